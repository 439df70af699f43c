//! What a check finds.

use super::fault::Fault;
use crate::Solution;

/// The answer of [`check`](crate::check()).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Verdict {
    /// All that is wrong with the code, in the order prefix, Kraft, bounds, missing. Of the pairs in which
    /// one codeword begins another, the first 100 are listed.
    pub faults: Vec<Fault>,
    /// The code's length for each symbol, with `None` for every unused one.
    pub lengths: Vec<Option<u32>>,
    /// Whether the code's Kraft sum is exactly 1, so that no codeword could be added.
    pub is_complete: bool,
    /// Whether the code is valid and no valid code costs less. It is `None` without weights.
    pub is_optimal: Option<bool>,
    /// False if the costs had to be compared in floating point, where a difference of less than one part in
    /// 10¹² counts as none.
    pub is_exact: bool,
    /// Σ weight × cost of length, which is infinite if it overflows. It is `None` without weights, and if a
    /// codeword is missing or a length has no [price](crate::Settings::cost_of).
    pub cost: Option<f64>,
    /// What [`solve`](crate::solve) gives. It is `None` without weights, and if the settings leave room for no
    /// code.
    pub best: Option<Solution>,
}

impl Verdict {
    /// Whether the code is a prefix code for all of the symbols, within the bounds.
    pub fn is_valid(&self) -> bool {
        self.faults.is_empty()
    }

    /// Whether the code is optimal with other lengths than those of [`best`](Self::best).
    pub fn is_tie(&self) -> bool {
        self.is_optimal == Some(true) && self.best.as_ref().is_some_and(|best| best.lengths() != self.lengths)
    }
}
