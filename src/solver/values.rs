//! Weights as whole multiples of a unit, in the narrowest type that holds them, or else as floats.

use std::borrow::Cow;
use std::ops::Range;

use super::sort::rank;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Values {
    Narrow(Vec<u64>),
    Wide(Vec<u128>),
    Float(Vec<f64>),
}

/// Evaluates one expression for whichever vector there is.
macro_rules! with_vector {
    ($values:expr, $vector:ident => $expression:expr) => {
        match $values {
            Values::Narrow($vector) => $expression,
            Values::Wide($vector) => $expression,
            Values::Float($vector) => $expression,
        }
    };
}

impl Values {
    pub fn len(&self) -> usize {
        with_vector!(self, values => values.len())
    }

    /// Exact, or cut to a whole number if the values are floats.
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

    /// The exact sum of some of them, if there is one in 128 bits.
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
    pub fn leading_zeros(&self) -> usize {
        fn leading_zeros<T: Default + PartialEq>(values: &[T]) -> usize {
            values.partition_point(|value| *value == T::default())
        }
        with_vector!(self, values => leading_zeros(values))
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
