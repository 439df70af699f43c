//! One weight or penalty value, kept exactly as it was written.

use std::fmt;
use std::str::FromStr;

use crate::limits::MAX_NUMBER_CHARS;
use crate::phrase::{Phrase, ToPhrase, phrase};

/// A count, decimal or fraction. It is exact wherever 128 bits hold its digits.
///
/// ```
/// use bounded_huffman::Number;
///
/// assert_eq!("0.10".parse(), Ok(Number::from(0.1)));
/// assert_eq!("2/6".parse::<Number>().unwrap().to_string(), "1/3");
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(into = "String", try_from = "String"))]
pub struct Number(Repr);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Repr {
    Exact(Ratio),
    Float(f64),
}

/// ± numerator / denominator × 10^exponent.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Ratio {
    pub negative: bool,
    pub numerator: u128,
    pub denominator: u128,
    pub exponent: i32,
}

/// Why a text is not a [`Number`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseNumberError {
    /// The text has none of the forms `12`, `0.25`, `1e-3` and `1/3`.
    Malformed,
    /// The text is a fraction over zero.
    ZeroDenominator,
    /// The value is too large or too near zero for a 64-bit float.
    OutOfRange,
    /// The text is longer than [`MAX_NUMBER_CHARS`].
    TooLong,
}

impl Number {
    /// The number 0, which is exact.
    pub const ZERO: Self = Self::whole(0);

    const fn whole(numerator: u128) -> Self {
        Self(Repr::Exact(Ratio { negative: false, numerator, denominator: 1, exponent: 0 }))
    }

    /// The outcome of a computation in floating point.
    pub(crate) fn inexact(value: f64) -> Self {
        if value == 0.0 { Self::ZERO } else { Self(Repr::Float(value)) }
    }

    /// The nearest floating-point value.
    pub fn to_f64(self) -> f64 {
        match self.0 {
            Repr::Exact(ratio) => ratio.to_f64(),
            Repr::Float(value) => value,
        }
    }

    /// Whether the number is zero.
    pub fn is_zero(self) -> bool {
        self.ratio().is_some_and(|ratio| ratio.numerator == 0)
    }

    /// Whether the number is below zero.
    pub fn is_negative(self) -> bool {
        match self.0 {
            Repr::Exact(ratio) => ratio.negative,
            Repr::Float(value) => value < 0.0,
        }
    }

    /// Whether the number is neither NaN nor infinite, as only one made from an `f64` can be.
    pub fn is_finite(self) -> bool {
        !matches!(self.0, Repr::Float(value) if !value.is_finite())
    }

    /// The denominator of a fraction such as 2/3. It is 1 for a whole number, a decimal or a float.
    pub fn denominator(self) -> u128 {
        self.ratio().map_or(1, |ratio| ratio.denominator)
    }

    /// The magnitude as a numerator and a denominator, if it is exact and 64 bits hold each.
    pub fn to_fraction(self) -> Option<(u64, u64)> {
        let ratio = self.ratio()?.without_exponent()?;
        Some((ratio.numerator.try_into().ok()?, ratio.denominator.try_into().ok()?))
    }

    pub(crate) fn ratio(self) -> Option<Ratio> {
        match self.0 {
            Repr::Exact(ratio) => Some(ratio),
            Repr::Float(_) => None,
        }
    }
}

impl Ratio {
    pub const ONE: Self = Self { negative: false, numerator: 1, denominator: 1, exponent: 0 };

    pub fn to_f64(self) -> f64 {
        let magnitude = if self.exponent == 0 {
            self.numerator as f64
        } else {
            // Parsing rounds once; multiplying by a power of ten would round twice.
            format!("{}e{}", self.numerator, self.exponent).parse().unwrap_or(f64::NAN)
        } / self.denominator as f64;
        if self.negative { -magnitude } else { magnitude }
    }

    pub fn checked_mul(self, other: Self) -> Option<Self> {
        Some(Self {
            negative: self.negative != other.negative,
            numerator: self.numerator.checked_mul(other.numerator)?,
            denominator: self.denominator.checked_mul(other.denominator)?,
            exponent: self.exponent + other.exponent,
        })
    }

    /// An equal ratio with the power of ten multiplied in, if that fits.
    fn without_exponent(self) -> Option<Self> {
        let power = 10u128.checked_pow(self.exponent.unsigned_abs())?;
        let factor = if self.exponent < 0 {
            Self { denominator: power, ..Self::ONE }
        } else {
            Self { numerator: power, ..Self::ONE }
        };
        Self { exponent: 0, ..self }.checked_mul(factor)
    }
}

impl From<Ratio> for Number {
    /// Brings the ratio to the one form in which it is written and compared.
    fn from(mut ratio: Ratio) -> Self {
        if ratio.numerator == 0 {
            return Self::ZERO;
        }
        if ratio.denominator != 1 {
            ratio = ratio.without_exponent().unwrap_or(ratio);
            let common = gcd(ratio.numerator, ratio.denominator);
            ratio.numerator /= common;
            ratio.denominator /= common;
        }
        if ratio.denominator == 1 && ratio.exponent != 0 {
            while ratio.numerator.is_multiple_of(10) {
                ratio.numerator /= 10;
                ratio.exponent += 1;
            }
            if ratio.exponent > 0 {
                ratio = ratio.without_exponent().unwrap_or(ratio);
            }
        }
        Self(Repr::Exact(ratio))
    }
}

pub(crate) fn gcd(mut a: u128, mut b: u128) -> u128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

impl From<u64> for Number {
    fn from(count: u64) -> Self {
        Self::whole(count.into())
    }
}

impl From<u128> for Number {
    fn from(count: u128) -> Self {
        Self::whole(count)
    }
}

impl From<u32> for Number {
    fn from(count: u32) -> Self {
        Self::whole(count.into())
    }
}

impl From<i32> for Number {
    fn from(value: i32) -> Self {
        Ratio { negative: value < 0, numerator: value.unsigned_abs().into(), ..Ratio::ONE }.into()
    }
}

impl From<f64> for Number {
    /// Takes the shortest decimal that names the float, so that `0.1` is one tenth.
    fn from(value: f64) -> Self {
        const LARGEST_SAFE_INTEGER: f64 = (1u64 << 53) as f64;
        if (0.0..=LARGEST_SAFE_INTEGER).contains(&value) && value.fract() == 0.0 {
            return (value as u64).into();
        }
        parse_decimal(&format!("{value:e}")).unwrap_or(Self(Repr::Float(value)))
    }
}

impl FromStr for Number {
    type Err = ParseNumberError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if text.len() > MAX_NUMBER_CHARS {
            return Err(ParseNumberError::TooLong);
        }
        if let Ok(count) = text.parse::<u64>() {
            return Ok(count.into());
        }
        let Some((top, bottom)) = text.split_once('/') else {
            return parse_decimal(text.trim());
        };
        let top = parse_decimal(top.trim())?;
        let bottom = parse_decimal(bottom.trim())?;
        if bottom.is_zero() {
            return Err(ParseNumberError::ZeroDenominator);
        }
        if top.is_zero() {
            return Ok(Self::ZERO);
        }
        let nearest = in_range(top.to_f64() / bottom.to_f64())?;
        Ok(match (top.ratio(), bottom.ratio()) {
            (Some(top), Some(bottom)) => Ratio {
                negative: top.negative != bottom.negative,
                numerator: top.numerator,
                denominator: bottom.numerator,
                exponent: top.exponent - bottom.exponent,
            }
            .into(),
            _ => Self(Repr::Float(nearest)),
        })
    }
}

fn in_range(nonzero: f64) -> Result<f64, ParseNumberError> {
    if nonzero.is_finite() && nonzero != 0.0 { Ok(nonzero) } else { Err(ParseNumberError::OutOfRange) }
}

fn parse_decimal(text: &str) -> Result<Number, ParseNumberError> {
    let nearest: f64 = text.parse().map_err(|_| ParseNumberError::Malformed)?;
    let unsigned = text.trim_start_matches(['+', '-']);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    // The float parser also takes "inf" and "NaN".
    if !mantissa.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
        return Err(ParseNumberError::Malformed);
    }
    let significant = mantissa.trim_end_matches(['0', '.']);
    if significant.is_empty() {
        return Ok(Number::ZERO);
    }
    let nearest = in_range(nearest)?;
    let exponent: i32 = exponent.parse().map_err(|_| ParseNumberError::OutOfRange)?;
    let digits = || significant.bytes().filter(u8::is_ascii_digit);
    let whole_digits = mantissa.find('.').unwrap_or(mantissa.len());
    let exponent = exponent + whole_digits as i32 - digits().count() as i32;
    let numerator =
        digits().try_fold(0u128, |sum, digit| sum.checked_mul(10)?.checked_add((digit - b'0').into()));
    Ok(match numerator {
        Some(numerator) => Ratio { negative: nearest < 0.0, numerator, denominator: 1, exponent }.into(),
        None => Number(Repr::Float(nearest)),
    })
}

impl fmt::Display for Number {
    /// Writes a form that parses back to an equal number.
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        /// More leading zeros than this are written with an exponent.
        const MOST_ZEROS: usize = 8;
        let ratio = match self.0 {
            Repr::Exact(ratio) => ratio,
            // Forty digits parse back as a float; the shortest form would pass for exact.
            Repr::Float(value) => return write!(out, "{value:.40e}"),
        };
        if ratio.negative {
            out.write_str("-")?;
        }
        let digits = ratio.numerator.to_string();
        let places = ratio.exponent.unsigned_abs() as usize;
        if ratio.exponent == 0 {
            out.write_str(&digits)?;
        } else if ratio.exponent > 0 || places > digits.len() + MOST_ZEROS {
            write!(out, "{digits}e{}", ratio.exponent)?;
        } else {
            let padded = format!("{digits:0>width$}", width = places + 1);
            let (whole, fraction) = padded.split_at(padded.len() - places);
            write!(out, "{whole}.{fraction}")?;
        }
        if ratio.denominator != 1 {
            write!(out, "/{}", ratio.denominator)?;
        }
        Ok(())
    }
}

impl From<Number> for String {
    fn from(number: Number) -> Self {
        number.to_string()
    }
}

impl TryFrom<String> for Number {
    type Error = ParseNumberError;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        text.parse()
    }
}

impl ToPhrase for ParseNumberError {
    /// Completes a sentence that starts with the offending text.
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::Malformed => "is not a number: write it like 12, 0.25, 1e-3 or 1/3".into(),
            Self::ZeroDenominator => "divides by zero: correct the denominator".into(),
            Self::OutOfRange => "is outside the range 1e-323 to 1e308: rescale the numbers".into(),
            Self::TooLong => {
                phrase!(
                    "is past the limit of {MAX_NUMBER_CHARS} characters in a number: round it",
                    MAX_NUMBER_CHARS
                )
            }
        }
    }
}

impl fmt::Display for ParseNumberError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
    }
}

impl std::error::Error for ParseNumberError {}
