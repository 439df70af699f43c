//! The answer: a length for each symbol, and what the code costs.

use super::error::Error;
use super::instance::{Instance, Optimum};
use super::nodeset::Nodeset;
use super::number::{Number, Ratio};
use super::weights::signed_multiples;

/// Optimal codeword lengths: monotonic, and the lowest of the optimal codes.
#[derive(Clone, Debug, PartialEq)]
pub struct Solution {
    lengths: Vec<Option<u32>>,
    cost: f64,
    exact: bool,
    shortest: u32,
    longest: u32,
}

impl Solution {
    pub(crate) fn new(instance: &Instance, optimum: &Optimum) -> Result<Self, Error> {
        let Optimum { nodeset, exact } = optimum;
        let mut lengths = vec![None; instance.problem.weights.len()];
        for (length, symbols) in symbols_by_length(instance, nodeset) {
            symbols.iter().for_each(|&index| lengths[index as usize] = Some(length));
        }
        Ok(Self {
            lengths,
            cost: cost(instance, nodeset)?,
            exact: *exact,
            shortest: nodeset.length(instance.columns() - 1),
            longest: nodeset.height(),
        })
    }

    /// The length of each symbol's codeword, in input order; `None` for a skipped symbol.
    pub fn lengths(&self) -> &[Option<u32>] {
        &self.lengths
    }

    /// Σ weight × cost of length, on the weights as given.
    pub fn cost(&self) -> f64 {
        self.cost
    }

    /// False if floating point had to be used, so that rounding may have broken a near tie.
    pub fn is_exact(&self) -> bool {
        self.exact
    }

    /// The length of the shortest codeword.
    pub fn shortest(&self) -> u32 {
        self.shortest
    }

    /// The length of the longest codeword: the height of the code.
    pub fn longest(&self) -> u32 {
        self.longest
    }
}

/// Each length in use, with the input indexes of its symbols.
fn symbols_by_length<'a>(
    instance: &'a Instance,
    nodeset: &'a Nodeset,
) -> impl Iterator<Item = (u32, &'a [u32])> {
    let real = |rank: usize| rank.saturating_sub(instance.dummies);
    let runs = nodeset.runs(instance.columns());
    runs.map(move |(length, ranks)| (length, &instance.order[real(ranks.start)..real(ranks.end)]))
        .filter(|(_, symbols)| !symbols.is_empty())
}

pub(crate) fn cost(instance: &Instance, nodeset: &Nodeset) -> Result<f64, Error> {
    let (weights, settings) = (&instance.problem.weights, &instance.problem.settings);
    let groups: Vec<(u32, &[u32])> = symbols_by_length(instance, nodeset).collect();
    let price = |length: u32| settings.penalty.cost(settings.radix, settings.min_length, length);
    let prices: Vec<Number> = groups.iter().map(|&(length, _)| price(length)).collect();
    if let Some(index) = prices.iter().rposition(|price| !price.is_finite()) {
        return Err(Error::PenaltyOverflow { length: groups[index].0 });
    }
    let exact = || {
        let (prices, unit) = signed_multiples(&prices).filter(|_| weights.is_exact())?;
        let mut total = 0i128;
        for (&(_, symbols), price) in groups.iter().zip(prices) {
            let sum =
                symbols.iter().try_fold(0u128, |sum, &at| sum.checked_add(weights.multiple(at as usize)))?;
            total = total.checked_add(i128::try_from(sum).ok()?.checked_mul(price)?)?;
        }
        Ratio { negative: total < 0, numerator: total.unsigned_abs(), ..unit }.checked_mul(weights.unit)
    };
    let rounded = || {
        let weight =
            |symbols: &[u32]| symbols.iter().map(|&at| weights.float_multiple(at as usize)).sum::<f64>();
        let unit = weights.unit.to_f64();
        groups.iter().zip(&prices).map(|(&(_, symbols), price)| weight(symbols) * unit * price.to_f64()).sum()
    };
    Some(exact().map_or_else(rounded, Ratio::to_f64))
        .filter(|cost| cost.is_finite())
        .ok_or(Error::CostOverflow)
}
