//! The weights of a problem, brought to whole multiples of one unit so that ties stay ties.

use std::sync::Arc;

use crate::limits::MAX_SYMBOLS;
use crate::solver::arithmetic::{Multiples, Number, Ratio, whole_multiples};
use crate::solver::error::Error;

/// Non-negative weights in input order, not all zero. They need not sum to 1. Cloning is cheap.
///
/// ```
/// use bounded_huffman::{Number, Weights};
///
/// let counts = Weights::from_counts(&[40, 20, 14])?;
/// let decimals = Weights::new([0.8, 0.7, 0.1])?;
/// let fractions = Weights::new(["1/3", "1/6"].map(|text| text.parse::<Number>().unwrap()))?;
/// assert!(counts.is_exact() && decimals.is_exact() && fractions.is_exact());
/// # Ok::<(), bounded_huffman::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Weights {
    pub(crate) multiples: Arc<Multiples>,
    /// What a multiple of 1 stands for.
    pub(crate) unit: Ratio,
}

impl Weights {
    /// Takes counts, floats or [`Number`]s.
    ///
    /// # Errors
    /// If there are none or too many, if all are zero, or if one is negative, NaN or infinite.
    pub fn new<N: Into<Number>>(numbers: impl IntoIterator<Item = N>) -> Result<Self, Error> {
        Self::from_numbers(&numbers.into_iter().take(MAX_SYMBOLS + 1).map(Into::into).collect::<Vec<_>>())
    }

    /// Takes a slice of [`Number`]s, without the copy that [`new`](Self::new) makes.
    ///
    /// # Errors
    /// As for [`new`](Self::new).
    pub fn from_numbers(numbers: &[Number]) -> Result<Self, Error> {
        let mut counts = Vec::with_capacity(numbers.len().min(MAX_SYMBOLS));
        counts.extend(numbers.iter().map_while(as_count));
        if counts.len() == numbers.len() {
            check_size(counts.len(), counts.iter().all(|&count| count == 0))?;
            return Ok(Self { multiples: Multiples::Narrow(counts).into(), unit: Ratio::ONE });
        }
        drop(counts);
        if let Some(index) = numbers.iter().position(|number| number.is_negative() || !number.is_finite()) {
            return Err(Error::BadWeight { index, value: numbers[index].to_f64() });
        }
        check_size(numbers.len(), numbers.iter().all(|number| number.is_zero()))?;
        let (multiples, unit) = match whole_multiples(numbers) {
            Some((wide, unit)) if wide.iter().all(|&value| value <= u64::MAX.into()) => {
                (Multiples::Narrow(wide.iter().map(|&value| value as u64).collect()), unit)
            }
            Some((wide, unit)) => (Multiples::Wide(wide), unit),
            None => (Multiples::Float(numbers.iter().map(|number| number.to_f64()).collect()), Ratio::ONE),
        };
        Ok(Self { multiples: multiples.into(), unit })
    }

    /// Takes counts; this is the fastest way in.
    ///
    /// # Errors
    /// If there are none or too many, or if all are zero.
    pub fn from_counts(counts: &[u64]) -> Result<Self, Error> {
        check_size(counts.len(), counts.iter().all(|&count| count == 0))?;
        Ok(Self { multiples: Multiples::Narrow(counts.to_vec()).into(), unit: Ratio::ONE })
    }

    /// The number of weights, zeros included.
    #[expect(clippy::len_without_is_empty, reason = "weights are never empty")]
    pub fn len(&self) -> usize {
        self.multiples.len()
    }

    /// Whether 128 bits hold all the weights over a common denominator.
    pub fn is_exact(&self) -> bool {
        !matches!(*self.multiples, Multiples::Float(_))
    }

    /// The weight at `index`, as a float.
    ///
    /// # Panics
    /// If the index is out of range.
    pub fn to_f64(&self, index: usize) -> f64 {
        match *self.multiples {
            Multiples::Float(_) => self.float_multiple(index),
            _ => Ratio { numerator: self.multiple(index), ..self.unit }.to_f64(),
        }
    }

    /// The sum of the weights, as a float.
    pub fn total(&self) -> f64 {
        (0..self.len()).map(|index| self.float_multiple(index)).sum::<f64>() * self.unit.to_f64()
    }

    /// The denominator that the weights share if they are fractions, such as 6 for 1/2 and 1/3; otherwise 1.
    pub fn denominator(&self) -> u128 {
        if self.unit.exponent == 0 { self.unit.denominator } else { 1 }
    }

    /// Whether the weight at `index` is zero.
    pub(crate) fn is_zero(&self, index: usize) -> bool {
        self.float_multiple(index) == 0.0
    }

    /// The weight at `index` in units: exact, or cut to a whole number if the weights are floats.
    pub(crate) fn multiple(&self, index: usize) -> u128 {
        self.multiples.whole(index)
    }

    /// The weight at `index` in units, as a float.
    pub(crate) fn float_multiple(&self, index: usize) -> f64 {
        self.multiples.float(index)
    }

    /// The indexes from lightest to heaviest. Among equals the later symbol comes first.
    pub fn lightest_first(&self, with_zeros: bool) -> Vec<u32> {
        let (sorted, mut order) = self.multiples.ranked();
        order.drain(..if with_zeros { 0 } else { sorted.count_zeros() });
        order
    }
}

fn as_count(number: &Number) -> Option<u64> {
    let ratio = number.ratio()?;
    u64::try_from(ratio.numerator).ok().filter(|_| Ratio { numerator: 1, ..ratio } == Ratio::ONE)
}

fn check_size(symbols: usize, all_zero: bool) -> Result<(), Error> {
    match symbols {
        0 => Err(Error::NoSymbols),
        _ if symbols > MAX_SYMBOLS => Err(Error::TooManySymbols),
        _ if all_zero => Err(Error::AllWeightsZero),
        _ => Ok(()),
    }
}
