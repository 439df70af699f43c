//! The coins of a run: what they weigh, and which symbols or coins of the input they stand for.

use std::ops::Range;

/// Neighbouring coins of one width. On a grid, the coins are its nodes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CoinRange {
    /// Each is D^`exponent` wide.
    pub exponent: i32,
    /// Their places among the run's coins of that width, lightest first.
    pub ranks: Range<usize>,
}

/// The nodes of some neighbouring columns of a grid.
pub(super) struct Nodes {
    /// The input index of the symbol of each rank; `None` for a dummy.
    pub symbols: Vec<Option<u32>>,
    /// The sums of the lightest weights, in units. Adding light to heavy keeps their differences accurate.
    pub sums: Vec<f64>,
    pub unit: f64,
    pub first_level: u32,
    /// The rise of the penalty into each level, from the first down.
    pub rises: Vec<f64>,
}

impl Nodes {
    pub fn weight(&self, CoinRange { exponent, ranks }: &CoinRange) -> f64 {
        let sum = (self.sums[ranks.end] - self.sums[ranks.start]) * self.unit;
        // A dummy weighs nothing even where the rise has overflowed.
        if sum == 0.0 { 0.0 } else { sum * self.rises[(exponent.unsigned_abs() - self.first_level) as usize] }
    }
}
