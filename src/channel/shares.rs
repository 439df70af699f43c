//! How often each length is sent, from which a code's delay and its chance of an overflow follow.

use std::collections::BTreeMap;

use super::ROUNDING;
use crate::{Error, Solution, Weights};

/// The share of the weight that has each codeword length. It is all that a channel sees of a code.
///
/// ```
/// use bounded_huffman::channel::LengthShares;
/// use bounded_huffman::{Problem, Weights, solve};
///
/// let problem = Problem::new(Weights::from_counts(&[2, 1, 1])?);
/// let huffman = LengthShares::new(&problem.weights, &solve(&problem)?)?;
/// assert_eq!(huffman.shares(), [(1, 0.5), (2, 0.5)]);
/// assert_eq!(huffman.delay(0.5), Some(4.0));
/// assert_eq!(huffman.exponent(2.0), Some(f64::INFINITY));
/// assert_eq!(huffman.exponent(1.5), None);
/// # Ok::<(), bounded_huffman::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct LengthShares {
    radix: u32,
    shares: Vec<(u32, f64)>,
}

impl LengthShares {
    /// The shares of a solution's lengths, when its symbols are sent as often as these weights say.
    ///
    /// # Errors
    /// As for [`of_lengths`](Self::of_lengths).
    pub fn new(weights: &Weights, solution: &Solution) -> Result<Self, Error> {
        Self::of_lengths(weights, solution.radix(), solution.lengths())
    }

    /// The shares of any lengths, one for each weight. A symbol without a length is never sent.
    ///
    /// # Errors
    /// If the radix is below 2, if the lengths are not as many as the weights, or if the weights of the symbols
    /// that are sent add up to 0 or overflow.
    pub fn of_lengths(weights: &Weights, radix: u32, lengths: &[Option<u32>]) -> Result<Self, Error> {
        if radix < 2 {
            return Err(Error::RadixTooSmall { radix });
        }
        if weights.len() != lengths.len() {
            return Err(Error::WrongBufferSize { counts: weights.len(), lengths: lengths.len() });
        }
        let weighed =
            |(symbol, length): (usize, &Option<u32>)| Some(((*length)?, weights.float_multiple(symbol)));
        Self::from_weights(radix, lengths.iter().enumerate().filter_map(weighed))
    }

    pub(super) fn from_weights(radix: u32, weights: impl Iterator<Item = (u32, f64)>) -> Result<Self, Error> {
        let mut sums = BTreeMap::new();
        for (length, weight) in weights {
            *sums.entry(length).or_insert(0.0) += weight;
        }
        let total: f64 = sums.values().sum();
        if total == 0.0 {
            return Err(Error::AllWeightsZero);
        }
        if !total.is_finite() {
            return Err(Error::CostOverflow);
        }
        // A length that is sent at all keeps a share, however far its weight lies below the others.
        let share = |(length, sum): (u32, f64)| (length, (sum / total).max(f64::MIN_POSITIVE));
        Ok(Self { radix, shares: sums.into_iter().filter(|&(_, sum)| sum > 0.0).map(share).collect() })
    }

    /// The radix D of the code.
    pub fn radix(&self) -> u32 {
        self.radix
    }

    /// Each length that is ever sent, from the shortest up, with its share. The shares add up to 1.
    pub fn shares(&self) -> &[(u32, f64)] {
        &self.shares
    }

    /// The longest length that is ever sent.
    pub fn longest(&self) -> u32 {
        self.shares.last().map_or(0, |&(length, _)| length)
    }

    /// The mean length, E\[l\].
    pub fn mean(&self) -> f64 {
        self.mean_of(|length| length)
    }

    /// The mean of the squared length, E\[l²\].
    pub fn mean_square(&self) -> f64 {
        self.mean_of(|length| length * length)
    }

    /// The mean time from a symbol's arrival until it has been sent, where a digit takes one unit of time and
    /// `arrival_rate` symbols arrive at random in that time. It is `None` if the queue grows for ever.
    pub fn delay(&self, arrival_rate: f64) -> Option<f64> {
        mean_delay(arrival_rate, self.mean(), self.mean_square())
    }

    /// The t > 0 for which E\[D^(t·(l − R))\] = 1, where one symbol arrives in each tick and the channel takes R =
    /// `channel_rate` digits. The chance that more than B digits are left waiting is at most D^(−t·B).
    ///
    /// It is infinite if nothing is ever left waiting, and `None` if the buffer grows for ever.
    pub fn exponent(&self, channel_rate: f64) -> Option<f64> {
        let &(longest, share) = self.shares.last()?;
        if f64::from(longest) <= channel_rate {
            return Some(f64::INFINITY);
        }
        if channel_rate.is_nan() || self.mean() >= channel_rate * (1.0 - ROUNDING) {
            return None;
        }
        // The root is bisected in base e. At the upper end the longest length alone brings the mean to 1.
        let mut low = 0.0;
        let mut high = -share.ln() / (f64::from(longest) - channel_rate);
        while high - low > high * f64::EPSILON {
            let middle = f64::midpoint(low, high);
            if self.mean_of(|length| (middle * (length - channel_rate)).exp_m1()) < 0.0 {
                low = middle;
            } else {
                high = middle;
            }
        }
        Some(high / f64::from(self.radix).ln())
    }

    fn mean_of(&self, value: impl Fn(f64) -> f64) -> f64 {
        self.shares.iter().map(|&(length, share)| share * value(length.into())).sum()
    }
}

/// The Pollaczek–Khinchine formula for the mean time in an M/G/1 queue.
pub(super) fn mean_delay(arrival_rate: f64, mean: f64, mean_square: f64) -> Option<f64> {
    let idle = 1.0 - arrival_rate * mean;
    (idle > ROUNDING).then(|| mean + arrival_rate * mean_square / (2.0 * idle))
}
