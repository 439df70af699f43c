//! Prices any lengths, and compares them with the optimum in the solver's own arithmetic.

use std::ops::Range;

use super::arithmetic::{Mass, Multiples};
use super::error::Error;
use super::problem::Problem;
use super::solution::{Solution, cost_of_groups};
use super::sort::rank;

/// Floating-point sums that differ by less than this share count as equal.
const ROUNDING: f64 = 1e-12;

/// The weights of a code's symbols, grouped by length. Those of weight 0 cost nothing, and are left out.
pub(crate) struct ByLength<'a> {
    problem: &'a Problem,
    weights: Multiples,
    /// Each length in use, shortest first, with its range of `weights`.
    groups: Vec<(u32, Range<usize>)>,
}

/// How a code compares with the optimum.
pub(crate) struct Comparison {
    pub is_as_cheap: bool,
    pub is_exact: bool,
}

impl<'a> ByLength<'a> {
    /// Every symbol that has a weight must have a length, and that length a price.
    pub fn new(problem: &'a Problem, lengths: &[Option<u32>]) -> Self {
        let key = |(symbol, length): (usize, &Option<u32>)| {
            length.filter(|_| !problem.weights.is_zero(symbol)).map_or(u64::MAX, u64::from)
        };
        let (keys, order) = rank(&lengths.iter().enumerate().map(key).collect::<Vec<_>>());
        let mut groups = Vec::new();
        let mut start = 0;
        for equals in keys.chunk_by(PartialEq::eq).take_while(|equals| equals[0] != u64::MAX) {
            groups.push((equals[0] as u32, start..start + equals.len()));
            start += equals.len();
        }
        Self { problem, weights: problem.weights.multiples.gathered(&order[..start]), groups }
    }

    /// The cost of the code, which is infinite if it overflows.
    pub fn cost(&self) -> f64 {
        cost_of_groups(self.problem, &self.weights, &self.groups).unwrap_or(f64::INFINITY)
    }

    /// Sets a valid code against the problem's solution.
    pub fn compare(&self, best: &Solution) -> Result<Comparison, Error> {
        let settings = &self.problem.settings;
        let optimum = ByLength::new(self.problem, best.lengths());
        // A valid code stays valid if it is cut off at this depth. So it can only afford to go deeper where
        // that is free, and the levels below need no look, though there may be a billion of them.
        let deepest = settings.min_length + best.lengths().len() as u32;
        let price = |length| settings.penalty.cost(settings.radix, settings.min_length, length);
        let (own_top, own_bottom) = self.ends();
        if own_bottom > deepest && (!price(own_bottom).is_finite() || price(own_bottom) != price(deepest)) {
            return Ok(Comparison { is_as_cheap: false, is_exact: best.is_exact() });
        }
        let (best_top, best_bottom) = optimum.ends();
        let top = own_top.min(best_top);
        let bottom = own_bottom.min(deepest).max(best_bottom);
        let rises = settings.penalty.rises(settings.radix, settings.min_length, bottom)?;
        let rows = (top - settings.min_length) as usize..(bottom - settings.min_length) as usize;

        if let Some(rises) = rises.exact.filter(|_| best.is_exact() && self.problem.weights.is_exact()) {
            let sum = |weights: &Multiples, range| weights.whole_sum(range).unwrap_or(u128::MAX);
            let [own, least] = [self, &optimum].map(|code| code.nodes_weight(top, &rises[rows.clone()], sum));
            if least.fits() {
                return Ok(Comparison { is_as_cheap: own <= least, is_exact: true });
            }
        }
        let rises = &rises.float[rows];
        let [own, least] = [self, &optimum].map(|code| code.nodes_weight(top, rises, Multiples::float_sum));
        Ok(Comparison { is_as_cheap: own.fits() && own - least <= least * ROUNDING, is_exact: false })
    }

    /// The shortest length and the longest. Some weight is above zero, so there is a group.
    fn ends(&self) -> (u32, u32) {
        (self.groups[0].0, self.groups[self.groups.len() - 1].0)
    }

    /// The weight μ of the code's nodes on the levels below `top`, for as many levels as there are rises.
    fn nodes_weight<M: Mass>(&self, top: u32, rises: &[M], sum: fn(&Multiples, Range<usize>) -> M) -> M {
        let mut rises = rises.iter();
        let mut level = top;
        let mut column = M::ZERO;
        let mut total = M::ZERO;
        for (length, range) in &self.groups {
            column = rises.by_ref().take((length - level) as usize).fold(column, |sum, &rise| sum.plus(rise));
            total = total.plus(sum(&self.weights, range.clone()).times(column));
            level = *length;
        }
        total
    }
}
