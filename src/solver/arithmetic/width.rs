//! Exact widths. D^−l leaves every machine number, so a width is kept as base-D digits.

use std::cmp::Ordering;
use std::fmt;

use super::number::gcd;

/// A non-negative number with finitely many base-D digits: a sum of powers of D.
///
/// It prints as a fraction in lowest terms.
///
/// ```
/// use bounded_huffman::Width;
///
/// let width = Width::new(3, 4, -3).plus(&Width::new(3, 2, -4)); // 4·3⁻³ + 2·3⁻⁴
/// assert_eq!(width.to_string(), "14/81");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Width {
    radix: u32,
    /// The exponent of `digits[0]`.
    lowest: i32,
    /// The digits, least significant first, with no zero at either end.
    digits: Vec<u32>,
}

impl Width {
    /// `count × radix^exponent`.
    ///
    /// # Panics
    /// If the radix is below 2.
    pub fn new(radix: u32, count: u64, exponent: i16) -> Self {
        Self::from_counts(radix, exponent.into(), [count])
    }

    /// `numerator / denominator`, if that has finitely many digits in this radix.
    ///
    /// # Panics
    /// If the radix is below 2.
    pub fn from_fraction(radix: u32, numerator: u64, denominator: u64) -> Option<Self> {
        let mut digits = vec![numerator.checked_div(denominator)?];
        let mut remainder = u128::from(numerator % denominator);
        // Each digit of a finite expansion cancels a factor of the 64-bit denominator.
        while remainder != 0 && digits.len() <= u64::BITS as usize {
            remainder *= u128::from(radix);
            digits.push((remainder / u128::from(denominator)) as u64);
            remainder %= u128::from(denominator);
        }
        (remainder == 0).then(|| Self::from_counts(radix, 1 - digits.len() as i32, digits.into_iter().rev()))
    }

    /// No width at all.
    ///
    /// # Panics
    /// If the radix is below 2.
    pub fn zero(radix: u32) -> Self {
        Self::new(radix, 0, 0)
    }

    /// The width of `count` nodes on a level.
    ///
    /// # Panics
    /// If the radix is below 2.
    pub fn on_level(radix: u32, count: usize, level: u32) -> Self {
        Self::from_counts(radix, -(level as i32), [count as u64])
    }

    /// The sum of `counts[k] × radix^(lowest + k)`.
    ///
    /// # Panics
    /// If the radix is below 2.
    pub fn from_counts(radix: u32, lowest: i32, counts: impl IntoIterator<Item = u64>) -> Self {
        assert!(radix >= 2, "the radix of a width is at least 2");
        let mut counts = counts.into_iter().fuse();
        let mut digits = Vec::new();
        let mut carry = 0u128;
        while let Some(count) = counts.next().or((carry > 0).then_some(0)) {
            carry += u128::from(count);
            digits.push((carry % u128::from(radix)) as u32);
            carry /= u128::from(radix);
        }
        Self::trimmed(radix, lowest, digits)
    }

    fn trimmed(radix: u32, lowest: i32, mut digits: Vec<u32>) -> Self {
        digits.truncate(digits.iter().rposition(|&digit| digit != 0).map_or(0, |last| last + 1));
        let Some(zeros) = digits.iter().position(|&digit| digit != 0) else {
            return Self { radix, lowest: 0, digits };
        };
        digits.drain(..zeros);
        Self { radix, lowest: lowest + zeros as i32, digits }
    }

    /// The radix D.
    pub fn radix(&self) -> u32 {
        self.radix
    }

    /// Whether the width is zero.
    pub fn is_zero(&self) -> bool {
        self.digits.is_empty()
    }

    /// The digit that multiplies `radix^exponent`.
    pub fn digit(&self, exponent: i32) -> u32 {
        let index = usize::try_from(i64::from(exponent) - i64::from(self.lowest));
        index.ok().and_then(|index| self.digits.get(index)).copied().unwrap_or(0)
    }

    /// The exponents from the lowest to the highest digit that is not zero.
    pub fn exponents(&self) -> std::ops::Range<i32> {
        self.lowest..self.lowest + self.digits.len() as i32
    }

    /// How often `radix^exponent` goes into the width; `usize::MAX` when that does not fit.
    pub fn quotient(&self, exponent: i32) -> usize {
        (exponent..self.exponents().end).rev().fold(0, |sum: usize, exponent| {
            sum.saturating_mul(self.radix as usize).saturating_add(self.digit(exponent) as usize)
        })
    }

    fn shared_exponents(&self, other: &Self) -> std::ops::Range<i32> {
        assert_eq!(self.radix, other.radix, "widths are combined within one radix");
        self.lowest.min(other.lowest)..self.exponents().end.max(other.exponents().end)
    }

    /// The sum of two widths.
    ///
    /// # Panics
    /// If the radixes differ.
    #[must_use]
    pub fn plus(&self, other: &Self) -> Self {
        let span = self.shared_exponents(other);
        let sums = span.clone().map(|at| u64::from(self.digit(at)) + u64::from(other.digit(at)));
        Self::from_counts(self.radix, span.start, sums)
    }

    /// This width less the other, unless that is negative.
    ///
    /// # Panics
    /// If the radixes differ.
    pub fn minus(&self, other: &Self) -> Option<Self> {
        let span = self.shared_exponents(other);
        let mut borrow = 0;
        let digits = span.clone().map(|at| {
            let difference = i64::from(self.digit(at)) - i64::from(other.digit(at)) - borrow;
            borrow = i64::from(difference < 0);
            (difference + borrow * i64::from(self.radix)) as u32
        });
        let digits = digits.collect();
        (borrow == 0).then(|| Self::trimmed(self.radix, span.start, digits))
    }

    /// The nearest floating-point value, to within a few roundings.
    pub fn to_f64(&self) -> f64 {
        self.exponents().map(|at| f64::from(self.digit(at)) * f64::from(self.radix).powi(at)).sum()
    }

    /// Numerator and denominator in lowest terms.
    fn fraction(&self) -> (Natural, Natural) {
        let mut top = Natural(vec![0]);
        let mut bottom = Natural(vec![1]);
        for exponent in (self.lowest.min(0)..self.exponents().end).rev() {
            top.multiply_add(self.radix, self.digit(exponent));
        }
        for _ in self.lowest..0 {
            let common = gcd(top.divided(self.radix).1.into(), self.radix.into()) as u32;
            top = top.divided(common).0;
            bottom.multiply_add(self.radix / common, 0);
        }
        (top, bottom)
    }
}

impl PartialOrd for Width {
    /// Widths of different radixes are not compared.
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        (self.radix == other.radix).then(|| {
            let span = self.shared_exponents(other).rev();
            span.clone().map(|at| self.digit(at)).cmp(span.map(|at| other.digit(at)))
        })
    }
}

impl fmt::Display for Width {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (top, bottom) = self.fraction();
        if self.lowest >= 0 { write!(out, "{top}") } else { write!(out, "{top}/{bottom}") }
    }
}

/// A natural number in groups of nine decimal digits, least significant first.
/// The crate has no dependencies, and printing a width needs only these two operations.
struct Natural(Vec<u64>);

impl Natural {
    const GROUP: u64 = 1_000_000_000;

    fn multiply_add(&mut self, factor: u32, addend: u32) {
        let mut carry = u64::from(addend);
        for group in &mut self.0 {
            carry += *group * u64::from(factor);
            *group = carry % Self::GROUP;
            carry /= Self::GROUP;
        }
        while carry > 0 {
            self.0.push(carry % Self::GROUP);
            carry /= Self::GROUP;
        }
    }

    fn divided(&self, divisor: u32) -> (Self, u64) {
        let mut groups = self.0.clone();
        let mut remainder = 0;
        for group in groups.iter_mut().rev() {
            remainder = remainder * Self::GROUP + *group;
            *group = remainder / u64::from(divisor);
            remainder %= u64::from(divisor);
        }
        (Self(groups), remainder)
    }
}

impl fmt::Display for Natural {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut groups = self.0.iter().rev().skip_while(|&&group| group == 0);
        write!(out, "{}", groups.next().unwrap_or(&0))?;
        groups.try_for_each(|group| write!(out, "{group:09}"))
    }
}
