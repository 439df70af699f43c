//! The Coin Collector table: what was typed, the puzzle that it makes, and attempts at it.

mod attempt;
pub mod draft;
mod presets;
mod puzzle;
#[cfg(test)]
mod tests;

pub use attempt::Attempt;
pub use draft::{Draft, RADIXES};
pub use presets::PRESETS;
pub use puzzle::{MOST_ROWS, Puzzle, TableCoin};
