//! What a penalty buys: a shorter queue, or a buffer that overflows less often.
//!
//! The `queue` and the `buffer` are one figure with two sets of numbers, and [`Channel`] is what the figure needs of
//! either. Each sets the same `rivals` against each other, and sends the same `traffic` through all of them.

mod buffer;
mod queue;
mod rivals;
#[cfg(test)]
mod tests;
mod traffic;

use bounded_huffman::channel::LengthShares;

pub use self::buffer::{Buffer, GetBuffer, RARE};
pub use self::queue::{GetQueue, Queue};
pub use self::rivals::{Rival, Rivals, Standing};
pub use self::traffic::Backlog;
use super::csv::ChartNumbers;
use super::words::Commentary;

/// A queue or a buffer in front of a channel, with the codes that are tried on it. Its commentary and its numbers
/// are those of its curves. Sentences have markup.
pub trait Channel: Commentary + ChartNumbers {
    fn rivals(&self) -> &Rivals;

    /// How symbols arrive and leave.
    fn introduction(&self) -> String;

    fn handle(&self) -> Handle;

    /// What the best code gains, or that there is nothing to gain.
    fn verdict(&self) -> String;

    /// The two figures by which a code is judged here, each under its heading.
    fn merits(&self, code: &LengthShares) -> [(String, String); 2];

    fn backlog(&self) -> Backlog;
}

/// The slider for the load or for the channel's rate.
pub struct Handle {
    pub name: &'static str,
    pub value: f64,
    pub least: f64,
    pub most: f64,
    /// The value in words.
    pub reading: String,
}

impl Handle {
    pub const STEP: f64 = 0.01;
}
