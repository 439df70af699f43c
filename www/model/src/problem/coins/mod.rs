//! The Coin Collector's problem: the `draft` of a table as it was typed, and the `puzzle` that it makes.

mod draft;
mod puzzle;

pub use draft::{Draft, PRESETS, RADIXES};
pub use puzzle::{MOST_ROWS, Puzzle, TableCoin};
