//! The answer: a length for each symbol, and what the code costs.

use std::ops::Range;

use super::arithmetic::{Multiples, Number, Ratio, signed_multiples};
use super::codec::lengths_in_32_bits;
use super::error::Error;
use super::instance::{Instance, Optimum};
use super::plain::Nodeset;
use super::problem::{Digits, Problem, Settings};
use crate::limits::MAX_LENGTH;

/// Optimal codeword lengths: monotonic, and the lowest of the optimal codes.
#[derive(Clone, Debug, PartialEq)]
pub struct Solution {
    radix: u32,
    pub(crate) digits: Option<Digits>,
    lengths: Vec<Option<u32>>,
    cost: f64,
    exact: bool,
    shortest: u32,
    longest: u32,
}

impl Solution {
    pub(crate) fn new(instance: &Instance, optimum: &Optimum) -> Result<Self, Error> {
        let Optimum { nodeset, exact } = optimum;
        let symbols = instance.problem.weights.len();
        // Writing in input order is far faster, so the commonest length is written everywhere first.
        let commonest = groups(instance, nodeset).max_by_key(|(_, ranks)| ranks.len());
        let filler = commonest.filter(|_| instance.order.len() == symbols).map(|(length, _)| length);
        let mut lengths = vec![filler; symbols];
        for (length, ranks) in groups(instance, nodeset).filter(|&(length, _)| Some(length) != filler) {
            for &index in &instance.order[ranks.start - instance.dummies..ranks.end - instance.dummies] {
                lengths[index as usize] = Some(length);
            }
        }
        Ok(Self {
            radix: instance.radix(),
            digits: instance.problem.settings.digits.clone(),
            lengths,
            cost: cost(instance, nodeset)?,
            exact: *exact,
            shortest: nodeset.length(instance.columns() - 1),
            longest: nodeset.height(),
        })
    }

    /// The solution of a small binary problem with whole counts, if the route for codecs can find it.
    pub(crate) fn by_codec_route(Problem { weights, settings }: &Problem) -> Option<Self> {
        /// Beyond this many symbols the general sort is the faster.
        const MOST_SYMBOLS: usize = 1024;
        let Multiples::Narrow(counts) = &*weights.multiples else { return None };
        let has_default_settings =
            *settings == Settings { max_length: settings.max_length, ..Settings::default() };
        let max_length = settings.max_length.unwrap_or(MAX_LENGTH);
        if !has_default_settings
            || weights.unit != Ratio::ONE
            || counts.len() > MOST_SYMBOLS
            || max_length > MAX_LENGTH
        {
            return None;
        }
        let lengths = lengths_in_32_bits(counts, max_length)?;
        let cost: u64 = counts.iter().zip(&lengths).map(|(count, &length)| count * u64::from(length)).sum();
        // Wrapping puts the unused symbols last.
        let shortest = lengths.iter().map(|length| length.wrapping_sub(1)).min()? + 1;
        Some(Self {
            radix: 2,
            digits: None,
            cost: cost as f64,
            exact: true,
            shortest: shortest.into(),
            longest: lengths.iter().copied().max()?.into(),
            lengths: lengths.iter().map(|&length| (length > 0).then_some(length.into())).collect(),
        })
    }

    /// The radix D of the code.
    pub fn radix(&self) -> u32 {
        self.radix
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

/// Each length in use, with the ranks of its columns, dummies left out.
pub(crate) fn groups(instance: &Instance, nodeset: &Nodeset) -> impl Iterator<Item = (u32, Range<usize>)> {
    nodeset
        .ranks_by_length(instance.columns())
        .map(|(length, ranks)| (length, ranks.start.max(instance.dummies)..ranks.end))
        .filter(|(_, ranks)| !ranks.is_empty())
}

/// The cost of the code that a nodeset stands for, on the weights as given.
pub(crate) fn cost(instance: &Instance, nodeset: &Nodeset) -> Result<f64, Error> {
    cost_of_groups(&instance.problem, &instance.sorted, &groups(instance, nodeset).collect::<Vec<_>>())
}

/// The cost of a code in which each length goes to a range of `sorted`, the problem's weights in some order.
pub(super) fn cost_of_groups(
    Problem { weights, settings }: &Problem,
    sorted: &Multiples,
    groups: &[(u32, Range<usize>)],
) -> Result<f64, Error> {
    let price = |length: u32| settings.penalty.cost(settings.radix, settings.min_length, length);
    let prices: Vec<Number> = groups.iter().map(|&(length, _)| price(length)).collect();
    if let Some(index) = prices.iter().rposition(|price| !price.is_finite()) {
        return Err(Error::PenaltyOverflow { length: groups[index].0 });
    }
    let exact = || {
        let (prices, unit) = signed_multiples(&prices).filter(|_| weights.is_exact())?;
        let mut total = 0i128;
        for ((_, ranks), price) in groups.iter().zip(prices) {
            let sum = sorted.whole_sum(ranks.clone())?;
            total = total.checked_add(i128::try_from(sum).ok()?.checked_mul(price)?)?;
        }
        Ratio { negative: total < 0, numerator: total.unsigned_abs(), ..unit }.checked_mul(weights.unit)
    };
    let rounded = || {
        let weight = |ranks: &Range<usize>| sorted.float_sum(ranks.clone());
        let unit = weights.unit.to_f64();
        groups.iter().zip(&prices).map(|((_, ranks), price)| weight(ranks) * unit * price.to_f64()).sum()
    };
    Some(exact().map_or_else(rounded, Ratio::to_f64))
        .filter(|cost| cost.is_finite())
        .ok_or(Error::CostOverflow)
}
