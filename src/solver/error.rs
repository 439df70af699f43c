//! Why a problem has no answer, and what to do about it.

use std::fmt;

use crate::Number;
use crate::limits::{MAX_NODES, MAX_SYMBOLS};
use crate::phrase::{Phrase, ToPhrase, phrase};

/// A problem that cannot be solved. Its message names the cause and the remedy.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// There are no weights.
    NoSymbols,
    /// Every weight is zero.
    AllWeightsZero,
    /// A weight is negative, NaN or infinite.
    BadWeight {
        /// The weight's position, from 0.
        index: usize,
        /// The weight that was given.
        value: f64,
    },
    /// The radix is 0 or 1.
    RadixTooSmall {
        /// The radix asked for.
        radix: u32,
    },
    /// The radix is above the number of [`Digits`](crate::Digits) that were given.
    TooFewDigits {
        /// How many digits were given.
        digits: u32,
        /// The radix asked for.
        radix: u32,
    },
    /// The minimum length is above the maximum.
    BoundsCrossed {
        /// The minimum asked for.
        min_length: u32,
        /// The maximum asked for.
        max_length: u32,
    },
    /// There are more symbols than codewords of the maximum length, not counting a reserved one.
    Infeasible {
        /// The symbols that need a codeword.
        symbols: usize,
        /// The radix asked for.
        radix: u32,
        /// The maximum asked for.
        max_length: u32,
        /// The least maximum that would do.
        needed_length: u32,
        /// The least radix that would do, if there is one within the limit and the digits given.
        needed_radix: Option<u32>,
    },
    /// The `t` of an exponential penalty is not a positive, finite number.
    BadExponent {
        /// The value asked for.
        t: f64,
    },
    /// The cost of a length is NaN or infinite.
    PenaltyNotFinite {
        /// The length whose cost is not finite.
        length: u32,
    },
    /// A length costs less than the one before it.
    PenaltyFalls {
        /// The length that costs less than the one before.
        length: u32,
    },
    /// The cost rises less into a length than into the one before it.
    PenaltyNotConvex {
        /// The length into which the cost rises too little.
        length: u32,
    },
    /// A penalty table has no value for a length that is allowed or needed.
    TableTooShort {
        /// How many values the table has.
        values: usize,
        /// The length that the table's first value prices.
        min_length: u32,
        /// The longest length that the table has to price.
        max_length: u32,
    },
    /// The cost of a length is too large even for floating point.
    PenaltyOverflow {
        /// The length whose cost overflows.
        length: u32,
    },
    /// The total cost is too large even for floating point.
    CostOverflow,
    /// There are more than [`MAX_SYMBOLS`] weights.
    TooManySymbols,
    /// The grid would have more than [`MAX_NODES`] nodes.
    TooManyNodes {
        /// The greatest maximum length that keeps the grid within the limit.
        max_length: u32,
    },
    /// A setting is past its [limit](crate::limits).
    SettingTooLarge {
        /// The setting, in words.
        setting: &'static str,
        /// The value asked for.
        value: u32,
        /// The largest value allowed.
        limit: u32,
    },
    /// The buffer given to [`code_lengths_into`](crate::code_lengths_into) does not match the counts.
    WrongBufferSize {
        /// The number of counts.
        counts: usize,
        /// The number of lengths that the buffer holds.
        lengths: usize,
    },
    /// The rate given to [`least_delay`](crate::least_delay) or [`least_overflow`](crate::least_overflow) is not a
    /// positive, finite number.
    BadRate {
        /// Which rate it is, in words.
        name: &'static str,
        /// The value asked for.
        rate: f64,
    },
    /// Symbols arrive at least as fast as any code can send them, so the queue has no steady state.
    QueueGrows {
        /// The rate asked for.
        arrival_rate: f64,
        /// The least mean length within the bounds. The rate has to be below its inverse.
        mean_length: f64,
    },
    /// The channel is no faster than the shortest code on average, so the buffer has no steady state.
    BufferGrows {
        /// The rate asked for.
        channel_rate: f64,
        /// The least mean length within the bounds. The rate has to be above it.
        mean_length: f64,
    },
}

/// The three kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    /// The request is well formed, but no code meets it.
    Infeasible,
    /// The request makes no sense as it stands.
    Invalid,
    /// The request is past one of the [limits](crate::limits) or the range of numbers.
    Limit,
}

impl Error {
    /// Which kind of failure this is.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Infeasible { .. } | Self::QueueGrows { .. } | Self::BufferGrows { .. } => {
                ErrorKind::Infeasible
            }
            Self::PenaltyOverflow { .. }
            | Self::CostOverflow
            | Self::TooManySymbols
            | Self::TooManyNodes { .. }
            | Self::SettingTooLarge { .. } => ErrorKind::Limit,
            _ => ErrorKind::Invalid,
        }
    }
}

/// "binary", "ternary", "decimal" or "256-ary".
fn radix_name(radix: u32) -> String {
    match radix {
        2 => "binary".into(),
        3 => "ternary".into(),
        10 => "decimal".into(),
        _ => format!("{radix}-ary"),
    }
}

/// A mean length or a rate, to six decimals at most.
fn rounded(value: f64) -> String {
    ((value * 1e6).round() / 1e6).to_string()
}

impl ToPhrase for Error {
    fn to_phrase(&self) -> Phrase {
        match *self {
            Self::NoSymbols => "there are no symbols: give at least one weight".into(),
            Self::AllWeightsZero => "all weights are zero: give at least one a positive weight".into(),
            Self::BadWeight { index, value } => {
                let fault = match value {
                    _ if value.is_nan() => "NaN (not a number)".into(),
                    _ if value.is_infinite() => "infinite".into(),
                    _ => phrase!("negative ({value})", value = Number::from(value).to_string()),
                };
                phrase!(
                    "weight {position} is {fault}: use a finite number, zero or above",
                    position = index + 1,
                    fault
                )
            }
            Self::RadixTooSmall { radix } => phrase!("the radix is {radix}: use 2 or more", radix),
            Self::TooFewDigits { digits, radix } => phrase!(
                "the radix is {radix}, but only {digits} digits are given: \
                 add digits, or lower the radix to {digits}",
                radix,
                digits
            ),
            Self::BoundsCrossed { min_length, max_length } => phrase!(
                "the minimum length {min_length} is above the maximum length {max_length}: \
                 lower the minimum to {max_length}, or raise the maximum to {min_length}",
                min_length,
                max_length
            ),
            Self::Infeasible { symbols, radix, max_length, needed_length, needed_radix } => {
                // Symbols that fill the tree exactly can only have been refused for the reserved codeword.
                let fill_it = (radix as usize).checked_pow(max_length) == Some(symbols);
                let misfit = if symbols == 1 { "symbol does" } else { "symbols do" };
                let reserved = if fill_it { " with the last one reserved" } else { "" };
                let or_radix = needed_radix.map(|radix| phrase!(", or the radix to {radix}", radix));
                phrase!(
                    "{symbols} {misfit} not fit in {radix} codewords of length {max_length}{reserved}: \
                     raise the maximum to {needed_length}{or_radix}",
                    symbols,
                    misfit,
                    radix = radix_name(radix),
                    max_length,
                    reserved,
                    needed_length,
                    or_radix = or_radix.unwrap_or_default()
                )
            }
            Self::BadExponent { t } => {
                phrase!("the exponential penalty has t = {t}: use a finite t above 0", t = t.to_string())
            }
            Self::PenaltyNotFinite { length } => {
                phrase!("the penalty of length {length} is NaN or infinite: use a finite number", length)
            }
            Self::PenaltyFalls { length } => phrase!(
                "the penalty falls from length {before} to length {length}: \
                 make each value at least as large as the one before",
                before = length.saturating_sub(1),
                length
            ),
            Self::PenaltyNotConvex { length } => phrase!(
                "the penalty is not convex at length {before}: it rises less from there to length {length} \
                 than it did just before; make each rise at least as large as the last",
                before = length.saturating_sub(1),
                length
            ),
            Self::TableTooShort { values, min_length, max_length } => phrase!(
                "the penalty table has {values} of the {needed} values \
                 that lengths {min_length} to {max_length} need: give one value for each length",
                values,
                needed = max_length.saturating_sub(min_length) + 1,
                min_length,
                max_length
            ),
            Self::PenaltyOverflow { length } => phrase!(
                "the penalty overflows at length {length}, past the limit of 1e308: \
                 lower t or the maximum length",
                length
            ),
            Self::CostOverflow => phrase!(
                "the total cost overflows the limit of 1e308: \
                 divide the weights or the penalty by a common factor"
            ),
            Self::TooManySymbols => {
                phrase!(
                    "there are more symbols than the limit of {MAX_SYMBOLS}: leave out the rarest",
                    MAX_SYMBOLS
                )
            }
            Self::TooManyNodes { max_length } => phrase!(
                "symbols × levels is past the limit of {MAX_NODES} nodes: \
                 lower the maximum length to {max_length}",
                MAX_NODES,
                max_length
            ),
            Self::WrongBufferSize { counts, lengths } => {
                phrase!(
                    "there are {counts} counts and room for {lengths} lengths: give one for each count",
                    counts,
                    lengths
                )
            }
            Self::BadRate { name, rate } => {
                phrase!("the {name} is {rate}: use a finite number above 0", name, rate = rate.to_string())
            }
            Self::QueueGrows { arrival_rate, mean_length } => phrase!(
                "the queue grows for ever at an arrival rate of {rate}, since no code has a mean length \
                 below {mean}: lower the arrival rate below {most}",
                rate = arrival_rate.to_string(),
                mean = rounded(mean_length),
                most = rounded(mean_length.recip())
            ),
            Self::BufferGrows { channel_rate, mean_length } => phrase!(
                "the buffer grows for ever at a channel rate of {rate}, since no code has a mean length \
                 below that: raise the channel rate above {mean}",
                rate = channel_rate.to_string(),
                mean = rounded(mean_length)
            ),
            Self::SettingTooLarge { setting, value, limit } => {
                phrase!("the {setting} {value} is past the limit of {limit}: lower it", setting, value, limit)
            }
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
    }
}

impl std::error::Error for Error {}
