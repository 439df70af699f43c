//! The O(n)-space algorithm, told step by step and showing only what it knows at each.

mod programme;
#[cfg(test)]
mod tests;
mod tour;
mod words;

pub use programme::Programme;
pub use tour::{Tour, Visit};
