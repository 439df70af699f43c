//! The problem as it is given: [`Weights`], and the [`Settings`] that their code has to meet.
//!
//! Nothing here solves. Weights are checked when they are made. Whether the settings leave room for a code depends
//! on the number of symbols, so [`Settings::check`] is called when a problem is solved. A [`Penalty`] says what each
//! length costs, and [`Digits`] only change how codewords are written.

mod digits;
mod penalty;
mod weights;

pub(crate) use digits::is_separator;
pub use digits::{Digits, DigitsError};
pub(crate) use penalty::Rises;
pub use penalty::{CostFunction, Penalty};
pub use weights::Weights;

use super::arithmetic::Number;
use super::error::Error;
use crate::limits::{MAX_LENGTH, MAX_MIN_LENGTH, MAX_RADIX};

/// Weights and the [`Settings`] for their code.
///
/// ```
/// use bounded_huffman::{Penalty, Problem, Weights};
///
/// let weights = Weights::from_counts(&[40, 20, 14, 10, 8, 5, 3])?;
/// let problem = Problem::new(weights).radix(3).max_length(4).penalty(Penalty::ExcessQuadratic);
/// assert_eq!(problem.settings.min_length, 1);
/// # Ok::<(), bounded_huffman::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    /// The weight of each symbol.
    pub weights: Weights,
    /// The radix, the bounds and the penalty of the code.
    pub settings: Settings,
}

/// The alphabet, bounds and penalty of a code. The default is plain binary Huffman coding.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Settings {
    /// D, the number of digits that codewords are written with.
    pub radix: u32,
    /// lmin, the shortest length allowed.
    pub min_length: u32,
    /// lmax, the longest length allowed.
    pub max_length: Option<u32>,
    /// The most that the longest codeword may exceed the shortest.
    pub max_fringe: Option<u32>,
    /// What each length costs.
    pub penalty: Penalty,
    /// Whether symbols of weight 0 get codewords.
    pub zeros: Zeros,
    /// Whether the codeword whose digits are all D − 1 has to stay unused, at every length, as JPEG requires.
    #[cfg_attr(feature = "serde", serde(default))]
    pub reserve_last: bool,
    /// What codewords are written with, in place of numerals. The first D of them are used.
    #[cfg_attr(feature = "serde", serde(default))]
    pub digits: Option<Digits>,
}

/// The three settings that limit the lengths of a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Bounds {
    /// lmin, the shortest length allowed.
    pub min_length: u32,
    /// lmax, the longest length allowed.
    pub max_length: Option<u32>,
    /// The most that the longest codeword may exceed the shortest.
    pub max_fringe: Option<u32>,
}

/// What becomes of symbols of weight 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Zeros {
    /// Symbols of weight 0 get no codeword, as in DEFLATE.
    #[default]
    Skip,
    /// Symbols of weight 0 get codewords like any other symbol.
    Code,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            radix: 2,
            min_length: 1,
            max_length: None,
            max_fringe: None,
            penalty: Penalty::Linear,
            zeros: Zeros::Skip,
            reserve_last: false,
            digits: None,
        }
    }
}

impl Problem {
    /// A problem with the default settings.
    pub fn new(weights: Weights) -> Self {
        Self { weights, settings: Settings::default() }
    }

    /// Sets the radix D.
    #[must_use]
    pub fn radix(mut self, radix: u32) -> Self {
        self.settings.radix = radix;
        self
    }

    /// Sets the shortest length allowed.
    #[must_use]
    pub fn min_length(mut self, length: u32) -> Self {
        self.settings.min_length = length;
        self
    }

    /// Sets the longest length allowed, or with `None` lifts the bound.
    #[must_use]
    pub fn max_length(mut self, length: impl Into<Option<u32>>) -> Self {
        self.settings.max_length = length.into();
        self
    }

    /// Limits longest minus shortest length, or with `None` lifts the limit.
    #[must_use]
    pub fn max_fringe(mut self, fringe: impl Into<Option<u32>>) -> Self {
        self.settings.max_fringe = fringe.into();
        self
    }

    /// Sets what each length costs.
    #[must_use]
    pub fn penalty(mut self, penalty: Penalty) -> Self {
        self.settings.penalty = penalty;
        self
    }

    /// Sets whether symbols of weight 0 get codewords.
    #[must_use]
    pub fn zeros(mut self, zeros: Zeros) -> Self {
        self.settings.zeros = zeros;
        self
    }

    /// Sets whether the last codeword, whose digits are all D − 1, stays unused.
    ///
    /// ```
    /// use bounded_huffman::{Problem, Weights, solve};
    ///
    /// let problem = Problem::new(Weights::from_counts(&[4, 2, 1])?).reserve_last(true);
    /// assert_eq!(solve(&problem)?.lengths(), [1, 2, 3].map(Some)); // 0, 10 and 110 leave 111 free.
    /// # Ok::<(), bounded_huffman::Error>(())
    /// ```
    #[must_use]
    pub fn reserve_last(mut self, is_reserved: bool) -> Self {
        self.settings.reserve_last = is_reserved;
        self
    }

    /// Sets the characters that codewords are written with, and the radix to their number.
    #[must_use]
    pub fn digits(mut self, digits: Digits) -> Self {
        self.settings.radix = digits.count();
        self.settings.digits = Some(digits);
        self
    }
}

impl Settings {
    /// The minimum, the maximum and the fringe limit.
    pub fn bounds(&self) -> Bounds {
        let Self { min_length, max_length, max_fringe, .. } = *self;
        Bounds { min_length, max_length, max_fringe }
    }

    /// A copy of these settings with other bounds.
    #[must_use]
    pub fn with_bounds(&self, Bounds { min_length, max_length, max_fringe }: Bounds) -> Self {
        Self { min_length, max_length, max_fringe, ..self.clone() }
    }

    /// The widest bounds under which every length costs what it does now. The minimum stays if the
    /// penalty [is priced from it](Penalty::is_priced_from_minimum).
    pub fn lifted_bounds(&self) -> Bounds {
        let keeps_minimum = self.penalty.is_priced_from_minimum();
        let min_length = if keeps_minimum { self.min_length } else { self.min_length.min(1) };
        Bounds { min_length, max_length: None, max_fringe: None }
    }

    /// What a codeword of this length costs for each unit of weight.
    /// It is `None` below the minimum length, and past the end of a penalty table.
    pub fn cost_of(&self, length: u32) -> Option<Number> {
        self.has_price(length).then(|| self.penalty.cost(self.radix, self.min_length, length))
    }

    /// Whether [`cost_of`](Self::cost_of) has an answer for this length.
    pub(crate) fn has_price(&self, length: u32) -> bool {
        let Some(excess) = length.checked_sub(self.min_length) else { return false };
        self.radix >= 2 && !matches!(&self.penalty, Penalty::Table(values) if excess as usize >= values.len())
    }

    /// The codewords that the tree needs room for: one for each symbol, and one more if the last is reserved.
    pub fn leaves_for(&self, symbols: usize) -> usize {
        symbols + usize::from(self.reserve_last)
    }

    /// Checks that a code for this many symbols exists, and returns the longest length allowed.
    pub(crate) fn check(&self, symbols: usize) -> Result<Option<u32>, Error> {
        let Self { radix, min_length, .. } = *self;
        if radix < 2 {
            return Err(Error::RadixTooSmall { radix });
        }
        for (setting, value, limit) in [
            ("radix", radix, MAX_RADIX),
            ("minimum length", min_length, MAX_MIN_LENGTH),
            ("maximum length", self.max_length.unwrap_or(0), MAX_LENGTH),
            ("fringe", self.max_fringe.unwrap_or(0), MAX_LENGTH),
        ] {
            if value > limit {
                return Err(Error::SettingTooLarge { setting, value, limit });
            }
        }
        check_digits_suffice(self.digits.as_ref(), radix)?;
        let leaves = self.leaves_for(symbols);
        let needed_length = needed_length_for(radix, leaves);
        if let Some(max_length) = self.max_length {
            if min_length > max_length {
                return Err(Error::BoundsCrossed { min_length, max_length });
            }
            if max_length < needed_length {
                let largest = self.digits.as_ref().map_or(MAX_RADIX, Digits::count);
                let needed_radix =
                    (radix..=largest).find(|&radix| needed_length_for(radix, leaves) <= max_length);
                return Err(Error::Infeasible { symbols, radix, max_length, needed_length, needed_radix });
            }
        }
        let priced =
            self.penalty.check(min_length, self.max_length.unwrap_or(needed_length.max(min_length)))?;
        Ok(self.max_length.or(priced))
    }
}

pub(crate) fn check_digits_suffice(digits: Option<&Digits>, radix: u32) -> Result<(), Error> {
    match digits.map(Digits::count) {
        Some(digits) if digits < radix => Err(Error::TooFewDigits { digits, radix }),
        _ => Ok(()),
    }
}

/// ⌈log_D n⌉: the least length at which there are `symbols` codewords.
///
/// # Panics
/// If the radix is below 2 and there is more than one symbol.
pub fn needed_length_for(radix: u32, symbols: usize) -> u32 {
    if symbols <= 1 { 0 } else { (symbols - 1).ilog(radix as usize) + 1 }
}
