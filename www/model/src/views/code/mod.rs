//! The Code view: the numbers by which the code is judged, its table, and messages to try it on.

mod cursor;
mod figures;
mod message;
mod rows;
mod sample;
mod scrolling;
#[cfg(test)]
mod tests;
mod words;

pub use cursor::moved;
pub use figures::{GetStatistics, explained_statistics};
pub use message::{Fault, Message, Transcript};
pub use rows::{GetPlace, GetRows, Order};
pub use scrolling::Scrolling;
pub use words::transcript_in_words;
