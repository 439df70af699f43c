//! What a length costs, and by how much the cost rises from level to level.

use std::fmt;
use std::sync::Arc;

use crate::solver::arithmetic::{Number, Ratio, signed_multiples};
use crate::solver::error::Error;

/// The cost of a codeword of length l. It has to be convex and must not fall.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Penalty {
    /// l, which minimises the mean length.
    #[default]
    Linear,
    /// l². The least delay takes a mix of l and l², which [`least_delay`](crate::least_delay) finds.
    Quadratic,
    /// (l − lmin)².
    ExcessQuadratic,
    /// D^(t·l). With the t that [`least_overflow`](crate::least_overflow) finds, a buffer overflows least often.
    Exponential {
        /// The rate t, which must be above zero.
        t: f64,
    },
    /// `values[l − lmin]`. Without a maximum length, the table's end is the maximum.
    Table(Vec<Number>),
    /// Any function of l; see [`Penalty::function`].
    #[cfg_attr(feature = "serde", serde(skip))]
    Function(CostFunction),
}

/// The function inside [`Penalty::Function`].
#[derive(Clone)]
pub struct CostFunction(Arc<dyn Fn(u32) -> f64 + Send + Sync>);

impl fmt::Debug for CostFunction {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("CostFunction")
    }
}

impl PartialEq for CostFunction {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// The rises φ(l) − φ(l − 1) for l = lmin + 1, lmin + 2, …, up to one positive factor.
pub(crate) struct Rises {
    /// The rises as whole numbers, if they are. One that does not fit is `u128::MAX`.
    pub exact: Option<Vec<u128>>,
    /// The rises in floating point, which every penalty has.
    pub float: Vec<f64>,
}

impl Penalty {
    /// Whether the cost of a length changes with lmin, so that codes with different minima cannot be compared.
    pub fn is_priced_from_minimum(&self) -> bool {
        matches!(self, Self::ExcessQuadratic | Self::Table(_))
    }

    /// A penalty given by the cost of each length. It is checked on the lengths that the solver visits.
    ///
    /// ```
    /// use bounded_huffman::{Penalty, Problem, Weights, solve};
    ///
    /// let cubic = Penalty::function(|length| f64::from(length).powi(3));
    /// let solution = solve(&Problem::new(Weights::from_counts(&[8, 4, 2, 1])?).penalty(cubic))?;
    /// assert_eq!(solution.cost(), 120.0);
    /// # Ok::<(), bounded_huffman::Error>(())
    /// ```
    pub fn function(cost: impl Fn(u32) -> f64 + Send + Sync + 'static) -> Self {
        Self::Function(CostFunction(Arc::new(cost)))
    }

    /// Checks that lengths up to `needed` have a price; returns the last that has one, if it ends.
    pub(crate) fn check(&self, min_length: u32, needed: u32) -> Result<Option<u32>, Error> {
        match *self {
            Self::Exponential { t } if !(t > 0.0 && t.is_finite()) => Err(Error::BadExponent { t }),
            Self::Table(ref values) if values.len() <= (needed - min_length) as usize => {
                Err(Error::TableTooShort { values: values.len(), min_length, max_length: needed })
            }
            Self::Table(ref values) => {
                table_rises(values, min_length)?;
                Ok(Some(min_length.saturating_add(values.len() as u32 - 1)))
            }
            _ => Ok(None),
        }
    }

    /// The cost of one length, which must be one that [`check`](Self::check) allows.
    pub(crate) fn cost(&self, radix: u32, min_length: u32, length: u32) -> Number {
        match self {
            Self::Linear => length.into(),
            Self::Quadratic => u64::from(length).pow(2).into(),
            Self::ExcessQuadratic => u64::from(length - min_length).pow(2).into(),
            Self::Exponential { t } => whole_power(radix, *t)
                .and_then(|base| base.checked_pow(length))
                .map_or_else(|| Number::inexact(f64::from(radix).powf(t * f64::from(length))), Number::from),
            Self::Table(values) => values[(length - min_length) as usize],
            Self::Function(function) => function.0(length).into(),
        }
    }

    /// The rises into the lengths `min_length + 1 ..= last`.
    pub(crate) fn rises(&self, radix: u32, min_length: u32, last: u32) -> Result<Rises, Error> {
        let excesses = 0..last - min_length;
        let whole = |rises: Vec<u128>| Rises {
            float: rises.iter().map(|&rise| rise as f64).collect(),
            exact: Some(rises),
        };
        Ok(match self {
            Self::Linear => whole(excesses.map(|_| 1).collect()),
            Self::Quadratic => whole(excesses.map(|k| 2 * u128::from(min_length + k) + 1).collect()),
            Self::ExcessQuadratic => whole(excesses.map(|k| 2 * u128::from(k) + 1).collect()),
            // Dividing by the first rise keeps a large lmin, or a tiny t, from costing precision.
            Self::Exponential { t } => Rises {
                exact: whole_power(radix, *t)
                    .map(|base| excesses.clone().map(|k| base.saturating_pow(k)).collect()),
                float: never_falling(excesses.map(|k| f64::from(radix).powf(t * f64::from(k))).collect()),
            },
            // The whole table, so that the unit of the rises does not depend on `last`.
            Self::Table(values) => table_rises(values, min_length)?,
            Self::Function(_) => {
                let values = (min_length..=last).map(|length| self.cost(radix, min_length, length));
                table_rises(&values.collect::<Vec<_>>(), min_length)?
            }
        })
    }
}

/// D^t, where that is a whole number: t = 3, or D = 4 and t = 0.5.
fn whole_power(radix: u32, t: f64) -> Option<u128> {
    (1..=radix.ilog2()).find_map(|degree| {
        let root = f64::from(radix).powf(1.0 / f64::from(degree)).round() as u128;
        let exponent = t * f64::from(degree);
        let is_whole = root.checked_pow(degree) == Some(radix.into()) && exponent.fract() == 0.0;
        is_whole.then(|| root.checked_pow(exponent as u32))?
    })
}

/// Finds the first rise that is negative, or that even with its slack is below the one before.
fn check_rises<R: Copy + PartialOrd>(
    rises: &[R],
    min_length: u32,
    zero: R,
    with_slack: impl Fn(usize, R) -> R,
) -> Result<(), Error> {
    let length = |index: usize| min_length + index as u32 + 1;
    if let Some(index) = rises.iter().position(|&rise| rise < zero) {
        return Err(Error::PenaltyFalls { length: length(index) });
    }
    match (1..rises.len()).find(|&index| with_slack(index, rises[index]) < rises[index - 1]) {
        Some(index) => Err(Error::PenaltyNotConvex { length: length(index) }),
        None => Ok(()),
    }
}

fn exact_rises(values: &[Number]) -> Option<(Vec<i128>, Ratio)> {
    let (values, unit) = signed_multiples(values)?;
    let rises = values.windows(2).map(|pair| pair[1].checked_sub(pair[0]));
    Some((rises.collect::<Option<_>>()?, unit))
}

fn table_rises(values: &[Number], min_length: u32) -> Result<Rises, Error> {
    if let Some(index) = values.iter().position(|value| !value.is_finite()) {
        return Err(Error::PenaltyNotFinite { length: min_length + index as u32 });
    }
    if let Some((rises, unit)) = exact_rises(values) {
        match check_rises(&rises, min_length, 0, |_, rise| rise) {
            Ok(()) => {
                let exact = Some(rises.iter().map(|&rise| rise as u128).collect());
                return Ok(Rises { exact, float: rises.iter().map(|&rise| rise as f64).collect() });
            }
            // 0.1 × 3 is 0.30000000000000004: decimals computed in floats get a second hearing.
            Err(Error::PenaltyNotConvex { .. }) if unit.exponent < 0 => {}
            Err(error) => return Err(error),
        }
    }
    let values: Vec<f64> = values.iter().map(|value| value.to_f64()).collect();
    let float: Vec<f64> = values.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let rounding = |index: usize| 4.0 * f64::EPSILON * values[index - 1].abs().max(values[index + 1].abs());
    check_rises(&float, min_length, 0.0, |index, rise| rise + rounding(index))?;
    Ok(Rises { exact: None, float: never_falling(float) })
}

/// Evens out rounding, since only rises that never fall give a monotonic nodeset.
fn never_falling(mut rises: Vec<f64>) -> Vec<f64> {
    for index in 1..rises.len() {
        rises[index] = rises[index].max(rises[index - 1]);
    }
    rises
}
