//! The D-ary Coin Collector's problem: pay a total width exactly, with coins of the least weight.
//!
//! ```
//! use bounded_huffman::Width;
//! use bounded_huffman::coin_collector::{Coin, collect};
//!
//! // Three half-dollars and a dollar; the weight is what a collector would give for each.
//! let coins = [Coin::new(3, -1), Coin::new(-1, -1), Coin::new(4, -1), Coin::new(5, 0)];
//! let paid = collect(&coins, &Width::new(2, 1, 0))?;
//! assert_eq!(paid.coins, [0, 1]);
//! assert_eq!(paid.weight.to_string(), "2");
//! # Ok::<(), bounded_huffman::coin_collector::CoinError>(())
//! ```

use std::fmt;

use super::arithmetic::{Number, Ratio, Width, signed_multiples};
use super::plain::{CoinSource, Item, Run};
use crate::phrase::{Phrase, ToPhrase, phrase};

/// A coin of width D^`exponent`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Coin {
    /// The weight μ, which may be negative.
    pub weight: Number,
    /// The width ρ is D to this power.
    pub exponent: i16,
}

impl Coin {
    /// A coin of this weight and of width D^`exponent`.
    pub fn new(weight: impl Into<Number>, exponent: i16) -> Self {
        Self { weight: weight.into(), exponent }
    }
}

/// A lightest set of coins that pays the total.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Collection {
    /// The indexes of the chosen coins, in rising order.
    pub coins: Vec<usize>,
    /// The total weight of the chosen coins.
    pub weight: Number,
    /// False if floating point had to be used.
    pub exact: bool,
}

/// Why no coins were collected.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum CoinError {
    /// No set of the coins has exactly the total width.
    NoSolution {
        /// The digit of the total that cannot be paid multiplies D^`exponent`.
        exponent: i32,
    },
    /// A weight is NaN or infinite.
    BadWeight {
        /// The coin's position, from 0.
        index: usize,
    },
    /// The weights add up to more than floating point holds.
    Overflow,
}

/// Finds a lightest set of coins whose widths sum to `total`, in the radix of `total`.
/// Among equal coins, the later one is preferred.
///
/// # Errors
/// If no set has that width, or the weights are not finite.
pub fn collect(coins: &[Coin], total: &Width) -> Result<Collection, CoinError> {
    Collector::new(coins, total)?.collection()
}

/// One run on a set of coins, kept so that it can be replayed.
pub(crate) struct Collector {
    pub run: Run,
    /// Indexes of the coins, by width and then lightest first.
    order: Vec<usize>,
    exponents: Vec<i32>,
    weights: Vec<Signed>,
    unit: Ratio,
}

/// A weight in units. The weights of one run are all exact or all floats.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Signed {
    Exact(i128),
    Float(f64),
}

impl Item for Signed {
    fn is_lighter(&self, other: &Self) -> bool {
        self < other
    }

    fn join(self, other: Self) -> Self {
        match (self, other) {
            (Self::Exact(left), Self::Exact(right)) => Self::Exact(left + right),
            (Self::Float(left), Self::Float(right)) => Self::Float(left + right),
            _ => unreachable!("the weights of one run are all exact or all floats"),
        }
    }
}

impl CoinSource for Collector {
    type Item = Signed;

    fn coins(&self, exponent: i32) -> impl Iterator<Item = Signed> {
        self.of_width(exponent).iter().map(|&coin| self.weights[coin])
    }
}

impl Collector {
    /// Sorts the coins and runs Package-Merge on them.
    pub fn new(coins: &[Coin], total: &Width) -> Result<Self, CoinError> {
        let (weights, unit) = signed_weights(coins)?;
        let exponents: Vec<i32> = coins.iter().map(|coin| coin.exponent.into()).collect();
        let mut order: Vec<usize> = (0..coins.len()).rev().collect();
        let key = |coin: usize| (exponents[coin], weights[coin]);
        order.sort_by(|&a, &b| key(a).partial_cmp(&key(b)).unwrap_or(std::cmp::Ordering::Equal));
        let narrowest = exponents.iter().copied().fold(total.exponents().start, i32::min);
        let empty = Run { total: total.clone(), rounds: Vec::new(), is_paid: false };
        let mut collector = Self { run: empty, order, exponents, weights, unit };
        collector.run = Run::record(&collector, total.clone(), narrowest..=total.exponents().end - 1);
        Ok(collector)
    }

    /// The indexes of the coins of one width, lightest first.
    pub fn of_width(&self, exponent: i32) -> &[usize] {
        let start = self.order.partition_point(|&coin| self.exponents[coin] < exponent);
        let end = self.order.partition_point(|&coin| self.exponents[coin] <= exponent);
        &self.order[start..end]
    }

    /// The sum of the weights of these coins, added before it is rounded.
    pub fn weight(&self, coins: impl Iterator<Item = usize>) -> Number {
        match coins.map(|coin| self.weights[coin]).reduce(Item::join) {
            None => Number::ZERO,
            Some(Signed::Float(sum)) => Number::inexact(sum),
            Some(Signed::Exact(sum)) => {
                Ratio { negative: sum < 0, numerator: sum.unsigned_abs(), ..self.unit }.into()
            }
        }
    }

    pub fn collection(&self) -> Result<Collection, CoinError> {
        if let Some(round) = self.run.rounds.last().filter(|round| !round.is_paid()) {
            return Err(CoinError::NoSolution { exponent: round.exponent });
        }
        let chosen = self.run.chosen_coins().flat_map(|(exponent, count)| &self.of_width(exponent)[..count]);
        let mut coins: Vec<usize> = chosen.copied().collect();
        coins.sort_unstable();
        let weight = self.weight(coins.iter().copied());
        Ok(Collection { coins, weight, exact: !matches!(self.weights.first(), Some(Signed::Float(_))) })
    }
}

/// Exact weights if no sum of them can overflow, and floats otherwise.
fn signed_weights(coins: &[Coin]) -> Result<(Vec<Signed>, Ratio), CoinError> {
    if let Some(index) = coins.iter().position(|coin| !coin.weight.is_finite()) {
        return Err(CoinError::BadWeight { index });
    }
    let numbers: Vec<Number> = coins.iter().map(|coin| coin.weight).collect();
    if let Some((multiples, unit)) = signed_multiples(&numbers)
        && multiples.iter().try_fold(0i128, |sum, multiple| sum.checked_add(multiple.abs())).is_some()
    {
        return Ok((multiples.into_iter().map(Signed::Exact).collect(), unit));
    }
    if !numbers.iter().map(|number| number.to_f64().abs()).sum::<f64>().is_finite() {
        return Err(CoinError::Overflow);
    }
    Ok((numbers.iter().map(|number| Signed::Float(number.to_f64())).collect(), Ratio::ONE))
}

impl ToPhrase for CoinError {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::NoSolution { exponent } => phrase!(
                "no solution: too few coins can make up the total's digit at width D^{exponent}; \
                 add coins of that width or less, or change the total",
                exponent = exponent.to_string()
            ),
            Self::BadWeight { index } => {
                phrase!("the weight of coin {coin} is NaN or infinite: use a finite number", coin = index + 1)
            }
            Self::Overflow => "the weights add up to more than 1e308: rescale them".into(),
        }
    }
}

impl fmt::Display for CoinError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
    }
}

impl std::error::Error for CoinError {}
