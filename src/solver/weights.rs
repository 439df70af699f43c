//! The weights of a problem, brought to whole multiples of one unit so that ties stay ties.

use std::sync::Arc;

use super::error::Error;
use super::number::{Number, Ratio, gcd};
use crate::limits::MAX_SYMBOLS;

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
    pub(crate) values: Values,
    /// What a value of 1 stands for.
    pub(crate) unit: Ratio,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Values {
    Narrow(Arc<[u64]>),
    Wide(Arc<[u128]>),
    Float(Arc<[f64]>),
}

impl Weights {
    /// Takes counts, floats or [`Number`]s.
    ///
    /// # Errors
    /// If there are none or too many, if all are zero, or if one is negative, NaN or infinite.
    pub fn new<N: Into<Number>>(numbers: impl IntoIterator<Item = N>) -> Result<Self, Error> {
        Self::from_numbers(&numbers.into_iter().take(MAX_SYMBOLS + 1).map(Into::into).collect::<Vec<_>>())
    }

    /// Like [`new`](Self::new), without a copy of the numbers.
    ///
    /// # Errors
    /// As for [`new`](Self::new).
    pub fn from_numbers(numbers: &[Number]) -> Result<Self, Error> {
        if let Some(index) = numbers.iter().position(|number| number.is_negative() || !number.is_finite()) {
            return Err(Error::BadWeight { index, value: numbers[index].to_f64() });
        }
        check_size(numbers.len(), numbers.iter().all(|number| number.is_zero()))?;
        Ok(match whole_multiples(numbers) {
            Some((wide, unit)) if wide.iter().all(|&value| value <= u64::MAX.into()) => {
                Self { values: Values::Narrow(wide.iter().map(|&value| value as u64).collect()), unit }
            }
            Some((wide, unit)) => Self { values: Values::Wide(wide.into()), unit },
            None => Self {
                values: Values::Float(numbers.iter().map(|number| number.to_f64()).collect()),
                unit: Ratio::ONE,
            },
        })
    }

    /// Takes counts; this is the fastest way in.
    ///
    /// # Errors
    /// If there are none or too many, or if all are zero.
    pub fn from_counts(counts: &[u64]) -> Result<Self, Error> {
        check_size(counts.len(), counts.iter().all(|&count| count == 0))?;
        Ok(Self { values: Values::Narrow(counts.into()), unit: Ratio::ONE })
    }

    /// How many there are, zeros included.
    #[expect(clippy::len_without_is_empty, reason = "weights are never empty")]
    pub fn len(&self) -> usize {
        match &self.values {
            Values::Narrow(values) => values.len(),
            Values::Wide(values) => values.len(),
            Values::Float(values) => values.len(),
        }
    }

    /// Whether 128 bits hold them all over a common denominator.
    pub fn is_exact(&self) -> bool {
        !matches!(self.values, Values::Float(_))
    }

    /// The weight at `index`, as a float.
    ///
    /// # Panics
    /// If the index is out of range.
    pub fn to_f64(&self, index: usize) -> f64 {
        match &self.values {
            Values::Float(values) => values[index],
            _ => Ratio { numerator: self.multiple(index), ..self.unit }.to_f64(),
        }
    }

    /// The weight at `index` in units: exact, or cut to a whole number if the weights are floats.
    pub(crate) fn multiple(&self, index: usize) -> u128 {
        match &self.values {
            Values::Narrow(values) => values[index].into(),
            Values::Wide(values) => values[index],
            Values::Float(values) => values[index] as u128,
        }
    }

    /// The weight at `index` in units, as a float.
    pub(crate) fn float_multiple(&self, index: usize) -> f64 {
        match &self.values {
            Values::Narrow(values) => values[index] as f64,
            Values::Wide(values) => values[index] as f64,
            Values::Float(values) => values[index],
        }
    }

    /// The indexes from lightest to heaviest, which is the grid's columns from right to left.
    /// Among equals the later symbol comes first.
    pub(crate) fn lightest_first(&self, with_zeros: bool) -> Vec<u32> {
        fn ranked<K: Ord + Default>(keys: impl Iterator<Item = K>, with_zeros: bool) -> Vec<u32> {
            let keyed = keys.zip(0u32..).filter(|(key, _)| with_zeros || *key != K::default());
            let mut keyed: Vec<(K, u32)> = keyed.map(|(key, index)| (key, !index)).collect();
            keyed.sort_unstable();
            keyed.iter().map(|(_, index)| !index).collect()
        }
        match &self.values {
            Values::Wide(values) => ranked(values.iter().copied(), with_zeros),
            Values::Narrow(values) => ranked(values.iter().map(|&value| u128::from(value)), with_zeros),
            // The bits of a non-negative float rise with its value.
            Values::Float(values) => {
                ranked(values.iter().map(|value| u128::from(value.to_bits())), with_zeros)
            }
        }
    }
}

fn check_size(symbols: usize, all_zero: bool) -> Result<(), Error> {
    match symbols {
        0 => Err(Error::NoSymbols),
        _ if symbols > MAX_SYMBOLS => Err(Error::TooManySymbols),
        _ if all_zero => Err(Error::AllWeightsZero),
        _ => Ok(()),
    }
}

/// Like [`whole_multiples`], with their signs.
pub(crate) fn signed_multiples(numbers: &[Number]) -> Option<(Vec<i128>, Ratio)> {
    let (magnitudes, unit) = whole_multiples(numbers)?;
    let signed = magnitudes.into_iter().zip(numbers).map(|(magnitude, number)| {
        i128::try_from(magnitude)
            .ok()
            .map(|magnitude| if number.is_negative() { -magnitude } else { magnitude })
    });
    Some((signed.collect::<Option<_>>()?, unit))
}

/// The magnitudes of the numbers as whole multiples of a common unit, if 128 bits hold them.
fn whole_multiples(numbers: &[Number]) -> Option<(Vec<u128>, Ratio)> {
    let (mut denominator, mut exponent) = (1u128, None::<i32>);
    for number in numbers.iter().filter(|number| !number.is_zero()) {
        let ratio = number.ratio()?;
        if ratio.denominator != 1 {
            denominator = denominator.checked_mul(ratio.denominator / gcd(denominator, ratio.denominator))?;
        }
        exponent = Some(exponent.map_or(ratio.exponent, |lowest| lowest.min(ratio.exponent)));
    }
    let unit = Ratio { denominator, exponent: exponent.unwrap_or(0), ..Ratio::ONE };
    let multiple = |number: &Number| {
        let ratio = number.ratio()?;
        if ratio.numerator == 0 || (ratio.exponent, ratio.denominator) == (unit.exponent, denominator) {
            return Some(ratio.numerator);
        }
        let power = 10u128.checked_pow((ratio.exponent - unit.exponent) as u32)?;
        ratio.numerator.checked_mul(power)?.checked_mul(denominator / ratio.denominator)
    };
    Some((numbers.iter().map(multiple).collect::<Option<_>>()?, unit))
}
