//! Optimal prefix codes with bounded lengths.

pub mod input;
pub mod limits;
mod solver;

pub use solver::number::{Number, ParseNumberError};
