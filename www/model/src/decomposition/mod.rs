//! The O(n)-space algorithm, told step by step and showing only what it knows at each.

mod programme;
mod sentences;
#[cfg(test)]
mod tests;
mod tour;

pub use programme::Programme;
pub use tour::{Tour, Visit};
