//! The weights of a problem, brought to whole multiples of one unit so that ties stay ties.

use std::sync::Arc;

use super::error::Error;
use super::number::{Number, Ratio, gcd};
use super::values::Values;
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
    pub(crate) values: Arc<Values>,
    /// What a value of 1 stands for.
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

    /// Like [`new`](Self::new), without a copy of the numbers.
    ///
    /// # Errors
    /// As for [`new`](Self::new).
    pub fn from_numbers(numbers: &[Number]) -> Result<Self, Error> {
        let mut counts = Vec::with_capacity(numbers.len().min(MAX_SYMBOLS));
        counts.extend(numbers.iter().map_while(as_count));
        if counts.len() == numbers.len() {
            check_size(counts.len(), counts.iter().all(|&count| count == 0))?;
            return Ok(Self { values: Values::Narrow(counts).into(), unit: Ratio::ONE });
        }
        drop(counts);
        if let Some(index) = numbers.iter().position(|number| number.is_negative() || !number.is_finite()) {
            return Err(Error::BadWeight { index, value: numbers[index].to_f64() });
        }
        check_size(numbers.len(), numbers.iter().all(|number| number.is_zero()))?;
        let (values, unit) = match whole_multiples(numbers) {
            Some((wide, unit)) if wide.iter().all(|&value| value <= u64::MAX.into()) => {
                (Values::Narrow(wide.iter().map(|&value| value as u64).collect()), unit)
            }
            Some((wide, unit)) => (Values::Wide(wide), unit),
            None => (Values::Float(numbers.iter().map(|number| number.to_f64()).collect()), Ratio::ONE),
        };
        Ok(Self { values: values.into(), unit })
    }

    /// Takes counts; this is the fastest way in.
    ///
    /// # Errors
    /// If there are none or too many, or if all are zero.
    pub fn from_counts(counts: &[u64]) -> Result<Self, Error> {
        check_size(counts.len(), counts.iter().all(|&count| count == 0))?;
        Ok(Self { values: Values::Narrow(counts.to_vec()).into(), unit: Ratio::ONE })
    }

    /// How many there are, zeros included.
    #[expect(clippy::len_without_is_empty, reason = "weights are never empty")]
    pub fn len(&self) -> usize {
        self.values.len()
    }

    /// Whether 128 bits hold them all over a common denominator.
    pub fn is_exact(&self) -> bool {
        !matches!(*self.values, Values::Float(_))
    }

    /// The weight at `index`, as a float.
    ///
    /// # Panics
    /// If the index is out of range.
    pub fn to_f64(&self, index: usize) -> f64 {
        match *self.values {
            Values::Float(_) => self.float_multiple(index),
            _ => Ratio { numerator: self.multiple(index), ..self.unit }.to_f64(),
        }
    }

    /// Their sum, as a float.
    pub fn total(&self) -> f64 {
        (0..self.len()).map(|index| self.float_multiple(index)).sum::<f64>() * self.unit.to_f64()
    }

    /// The denominator that they share if they are fractions, such as 6 for 1/2 and 1/3; otherwise 1.
    pub fn denominator(&self) -> u128 {
        if self.unit.exponent == 0 { self.unit.denominator } else { 1 }
    }

    /// Whether the weight at `index` is zero.
    pub(crate) fn is_zero(&self, index: usize) -> bool {
        self.float_multiple(index) == 0.0
    }

    /// The weight at `index` in units: exact, or cut to a whole number if the weights are floats.
    pub(crate) fn multiple(&self, index: usize) -> u128 {
        self.values.whole(index)
    }

    /// The weight at `index` in units, as a float.
    pub(crate) fn float_multiple(&self, index: usize) -> f64 {
        self.values.float(index)
    }

    /// The indexes from lightest to heaviest. Among equals the later symbol comes first.
    pub fn lightest_first(&self, with_zeros: bool) -> Vec<u32> {
        let (sorted, mut order) = self.values.ranked();
        order.drain(..if with_zeros { 0 } else { sorted.leading_zeros() });
        order
    }
}

impl Number {
    /// The numbers as whole multiples of one unit, and that unit, so that they can be added and compared
    /// exactly. It is `None` if one is not exact, or if 128 bits do not hold the multiples.
    ///
    /// ```
    /// use bounded_huffman::Number;
    ///
    /// let (multiples, unit) = Number::common_multiples(&[0.1.into(), (-0.25).into()]).unwrap();
    /// assert_eq!((multiples, unit.to_string()), (vec![10, -25], "0.01".into()));
    /// ```
    pub fn common_multiples(numbers: &[Self]) -> Option<(Vec<i128>, Self)> {
        signed_multiples(numbers).map(|(multiples, unit)| (multiples, unit.into()))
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
        let power = *POWERS_OF_TEN.get((ratio.exponent - unit.exponent) as usize)?;
        let scaled = ratio.numerator.checked_mul(power)?;
        if denominator == 1 { Some(scaled) } else { scaled.checked_mul(denominator / ratio.denominator) }
    };
    let mut multiples = Vec::with_capacity(numbers.len());
    multiples.extend(numbers.iter().map_while(multiple));
    (multiples.len() == numbers.len()).then_some((multiples, unit))
}

/// All that fit in 128 bits.
static POWERS_OF_TEN: [u128; 39] = {
    let (mut powers, mut exponent) = ([1; 39], 1);
    while exponent < powers.len() {
        powers[exponent] = 10 * powers[exponent - 1];
        exponent += 1;
    }
    powers
};
