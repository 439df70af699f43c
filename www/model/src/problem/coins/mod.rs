//! The Coin Collector's problem: a table of coins as it was typed, and the puzzle that it makes.

mod draft;
mod presets;
mod puzzle;

pub use draft::{Draft, RADIXES};
pub use presets::PRESETS;
pub use puzzle::{MOST_ROWS, Puzzle, TableCoin};
