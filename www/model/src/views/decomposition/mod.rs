//! The O(n)-space algorithm, told step by step and showing only what it knows at each.
//!
//! `tour` has the steps and their pictures, and `words` has a sentence for each.

#[cfg(test)]
mod tests;
mod tour;
mod words;

pub use tour::{Programme, Tour, Visit};
