//! Numbers as whole multiples of one unit, in which form they add and compare exactly.

use std::borrow::Cow;
use std::ops::Range;

use super::number::{Number, Ratio, gcd};
use crate::solver::sort::rank;

/// Weights in units, in the narrowest type that holds them all. They are floats only if 128 bits do not.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Multiples {
    Narrow(Vec<u64>),
    Wide(Vec<u128>),
    Float(Vec<f64>),
}

/// Evaluates one expression for whichever vector there is.
macro_rules! with_vector {
    ($values:expr, $vector:ident => $expression:expr) => {
        match $values {
            Multiples::Narrow($vector) => $expression,
            Multiples::Wide($vector) => $expression,
            Multiples::Float($vector) => $expression,
        }
    };
}

impl Multiples {
    pub fn len(&self) -> usize {
        with_vector!(self, values => values.len())
    }

    /// The value at `index`: exact, or cut to a whole number if the values are floats.
    pub fn whole(&self, index: usize) -> u128 {
        match self {
            Self::Narrow(values) => values[index].into(),
            Self::Wide(values) => values[index],
            Self::Float(values) => values[index] as u128,
        }
    }

    pub fn float(&self, index: usize) -> f64 {
        match self {
            Self::Narrow(values) => values[index] as f64,
            Self::Wide(values) => values[index] as f64,
            Self::Float(values) => values[index],
        }
    }

    pub fn wholes(&self) -> Cow<'_, [u128]> {
        match self {
            Self::Wide(values) => values.into(),
            _ => (0..self.len()).map(|index| self.whole(index)).collect(),
        }
    }

    pub fn floats(&self) -> Cow<'_, [f64]> {
        match self {
            Self::Float(values) => values.into(),
            _ => (0..self.len()).map(|index| self.float(index)).collect(),
        }
    }

    /// The exact sum of a range of values, if there is one in 128 bits.
    pub fn whole_sum(&self, range: Range<usize>) -> Option<u128> {
        match self {
            Self::Narrow(values) => Some(values[range].iter().map(|&value| u128::from(value)).sum()),
            Self::Wide(values) => values[range].iter().try_fold(0u128, |sum, &value| sum.checked_add(value)),
            Self::Float(_) => None,
        }
    }

    pub fn float_sum(&self, range: Range<usize>) -> f64 {
        self.whole_sum(range.clone()).map_or_else(|| range.map(|at| self.float(at)).sum(), |sum| sum as f64)
    }

    /// The values from lightest to heaviest, which is the grid's columns from right to left, and
    /// the index of each. Among equals the later symbol comes first.
    pub fn ranked(&self) -> (Self, Vec<u32>) {
        match self {
            Self::Narrow(values) => {
                let (sorted, order) = rank(values);
                (Self::Narrow(sorted), order)
            }
            Self::Wide(values) => {
                let (sorted, order) = rank(values);
                (Self::Wide(sorted), order)
            }
            // The bits of a non-negative float rise with its value.
            Self::Float(values) => {
                let (sorted, order) = rank(&values.iter().map(|value| value.to_bits()).collect::<Vec<_>>());
                (Self::Float(sorted.into_iter().map(f64::from_bits).collect()), order)
            }
        }
    }

    /// The values at these indexes.
    pub fn gathered(&self, indexes: &[u32]) -> Self {
        fn gather<T: Copy>(values: &[T], indexes: &[u32]) -> Vec<T> {
            indexes.iter().map(|&index| values[index as usize]).collect()
        }
        match self {
            Self::Narrow(values) => Self::Narrow(gather(values, indexes)),
            Self::Wide(values) => Self::Wide(gather(values, indexes)),
            Self::Float(values) => Self::Float(gather(values, indexes)),
        }
    }

    /// How many zeros sorted values begin with.
    pub fn count_zeros(&self) -> usize {
        fn count<T: Default + PartialEq>(values: &[T]) -> usize {
            values.partition_point(|value| *value == T::default())
        }
        with_vector!(self, values => count(values))
    }

    /// Adds or removes leading zeros until there are `len` values.
    pub fn resize_front(&mut self, len: usize) {
        fn resize<T: Copy + Default>(values: &mut Vec<T>, len: usize) {
            let old = values.len();
            if len > old {
                values.reserve_exact(len - old);
                values.resize(len, T::default());
                values.copy_within(..old, len - old);
                values[..len - old].fill(T::default());
            } else if len < old {
                values.copy_within(old - len.., 0);
                values.truncate(len);
            }
        }
        with_vector!(self, values => resize(values, len));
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

/// The numbers with their signs as whole multiples of a common unit, if 128 bits hold them.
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
pub(crate) fn whole_multiples(numbers: &[Number]) -> Option<(Vec<u128>, Ratio)> {
    let mut denominator = 1u128;
    let mut exponent = None::<i32>;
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

/// All the powers of ten that fit in 128 bits.
static POWERS_OF_TEN: [u128; 39] = {
    let mut powers = [1; 39];
    let mut exponent = 1;
    while exponent < powers.len() {
        powers[exponent] = 10 * powers[exponent - 1];
        exponent += 1;
    }
    powers
};
