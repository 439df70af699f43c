//! The Code view, which shows the finished code.
//!
//! `statistics` has the numbers by which the code is judged, `table` has its codewords in any order, and `message`
//! tries it on a text. Its tree is a figure, [`crate::figures::tree`].

mod message;
mod statistics;
mod table;
#[cfg(test)]
mod tests;

pub use message::{Message, MessageFault, Transcript, transcript_in_words};
pub use statistics::{GetStatistics, explained_statistics};
pub use table::{GetPlace, GetRows, Order, Scrolling, moved};
