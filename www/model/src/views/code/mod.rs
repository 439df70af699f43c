//! The Code view, which shows the finished code.
//!
//! `statistics` has the numbers by which the code is judged, `table` has its codewords in any order, and `message`
//! tries it on a text, through `byte_message` if the symbols are bytes. `size` says what becomes of counted data.
//! Its tree is a figure, [`crate::figures::tree`].

mod byte_message;
mod message;
mod size;
mod statistics;
mod table;
#[cfg(test)]
mod tests;

pub use message::{Message, MessageFault, Transcript, TypedMessage, transcript_in_words};
pub use size::size_change_in_words;
pub use statistics::{GetStatistics, explained_statistics};
pub use table::{GetPlace, GetRows, Order, Scrolling, moved};
