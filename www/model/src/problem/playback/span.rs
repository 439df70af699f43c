//! Neighbouring coins or nodes, as drawings address them.

use std::ops::Range;

use serde::{Deserialize, Serialize};

/// Neighbouring coins or nodes of one width, as drawings address them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Span {
    pub exponent: i32,
    /// For nodes their columns, counted from 0, and for coins their ranks.
    pub positions: Range<usize>,
}

impl Span {
    pub fn on_level(level: u32, columns: Range<usize>) -> Self {
        Self { exponent: -(level as i32), positions: columns }
    }

    pub fn level(&self) -> u32 {
        self.exponent.unsigned_abs()
    }

    pub fn holds(&self, other: &Self) -> bool {
        let (outer, inner) = (&self.positions, &other.positions);
        self.exponent == other.exponent && outer.start <= inner.start && inner.end <= outer.end
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.exponent == other.exponent
            && self.positions.start.max(other.positions.start) < self.positions.end.min(other.positions.end)
    }
}
