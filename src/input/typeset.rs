//! Numbers as mathematics prints them: `½`, `\frac{1}{3}`, `2^-3`, `2⁻³`, `1.5×10^{-3}`.

use crate::Number;
use crate::limits::MAX_NUMBER_CHARS;
use crate::solver::arithmetic::Ratio;

/// Each fraction that has a character of its own, with its numerator and denominator.
const VULGAR_FRACTIONS: [(char, u8, u8); 18] = [
    ('½', 1, 2),
    ('⅓', 1, 3),
    ('⅔', 2, 3),
    ('¼', 1, 4),
    ('¾', 3, 4),
    ('⅕', 1, 5),
    ('⅖', 2, 5),
    ('⅗', 3, 5),
    ('⅘', 4, 5),
    ('⅙', 1, 6),
    ('⅚', 5, 6),
    ('⅐', 1, 7),
    ('⅛', 1, 8),
    ('⅜', 3, 8),
    ('⅝', 5, 8),
    ('⅞', 7, 8),
    ('⅑', 1, 9),
    ('⅒', 1, 10),
];

pub(super) fn is_vulgar_fraction(sign: char) -> bool {
    matches!(sign, '¼'..='¾' | '⅐'..='⅞')
}

/// The value of the typeset number that starts the text, and its length in bytes. An ordinary number such
/// as `12` or `1/3` is not one.
pub(super) fn leading(text: &str) -> Option<(Number, usize)> {
    if !text.starts_with(|sign: char| {
        sign.is_ascii_digit() || matches!(sign, '.' | '\\') || is_vulgar_fraction(sign)
    }) {
        return None;
    }
    let end = (0..=text.len().min(MAX_NUMBER_CHARS)).rfind(|&end| text.is_char_boundary(end))?;
    let mut parser = Parser { rest: &text[..end], is_typeset: false };
    let value = parser.quotient().filter(|value| parser.is_typeset && value.is_finite())?;
    Some((value, end - parser.rest.len()))
}

/// The value, if the whole text is a typeset number.
pub(super) fn value(text: &str) -> Option<Number> {
    leading(text).filter(|&(_, length)| length == text.len()).map(|(value, _)| value)
}

#[derive(Clone, Copy)]
struct Parser<'a> {
    rest: &'a str,
    is_typeset: bool,
}

impl<'a> Parser<'a> {
    fn quotient(&mut self) -> Option<Number> {
        if !self.eat(&["\\frac", "\\dfrac", "\\tfrac", "\\nicefrac", "\\sfrac"]) {
            let top = self.scientific()?;
            self.is_typeset |= self.rest.starts_with('⁄');
            return if self.eat(&["/", "⁄"]) { divided(top, self.power()?) } else { Some(top) };
        }
        self.is_typeset = true;
        divided(self.argument()?, self.argument()?)
    }

    /// What TeX takes for an argument: a group in braces, or else a single digit.
    fn argument(&mut self) -> Option<Number> {
        self.rest = self.rest.trim_ascii_start();
        if self.eat(&["{"]) {
            self.rest = self.rest.trim_ascii_start();
            let value = self.power()?;
            return self.eat(&["}", " }"]).then_some(value);
        }
        let digit;
        (digit, self.rest) = self.rest.split_at_checked(1)?;
        digit.parse().ok()
    }

    /// A power, or a factor times a power. A product such as `2×3` is not a number.
    fn scientific(&mut self) -> Option<Number> {
        let factor = self.power()?;
        let mut ahead = Self { rest: self.rest.trim_ascii_start(), is_typeset: false };
        if ahead.eat(&["×", "·", "*", "x", "\\times", "\\cdot"]) {
            ahead.rest = ahead.rest.trim_ascii_start();
            if let Some(power) = ahead.power().filter(|_| ahead.is_typeset) {
                *self = ahead;
                return product(factor, power);
            }
        }
        Some(factor)
    }

    fn power(&mut self) -> Option<Number> {
        let digits = self.digits();
        if let Some(&(sign, top, bottom)) =
            VULGAR_FRACTIONS.iter().find(|known| self.rest.starts_with(known.0))
        {
            self.rest = &self.rest[sign.len_utf8()..];
            self.is_typeset = true;
            let whole: u32 = if digits.is_empty() { 0 } else { digits.parse().ok()? };
            let top = u64::from(whole) * u64::from(bottom) + u64::from(top);
            return divided(top.into(), u64::from(bottom).into());
        }
        let base: Number = digits.parse().ok()?;
        // Without a minus, a raised digit is more often the mark of a footnote.
        let (is_negative, exponent) = match () {
            () if self.eat(&["^", "**"]) => self.exponent()?,
            () if self.eat(&["⁻"]) => (true, self.raised_digits()?),
            () => return Some(base),
        };
        self.is_typeset = true;
        let exact = || {
            let Ratio { numerator, denominator, exponent: tens, .. } = base.ratio()?;
            let [numerator, denominator] =
                [numerator, denominator].map(|part| part.checked_pow(exponent.into()));
            let exponent = tens * i32::from(exponent);
            Some(Ratio { negative: false, numerator: numerator?, denominator: denominator?, exponent }.into())
        };
        let rounded = base.to_f64().powi(exponent.into());
        let power =
            (rounded.is_normal() || base.is_zero()).then(|| exact().unwrap_or_else(|| rounded.into()))?;
        if is_negative { divided(1u64.into(), power) } else { Some(power) }
    }

    /// Whether the exponent is negative, and its size.
    fn exponent(&mut self) -> Option<(bool, u16)> {
        let is_enclosed = self.eat(&["{", "("]);
        let is_negative = self.eat(&["-", "−"]);
        let size = self.digits().parse().ok()?;
        (!is_enclosed || self.eat(&["}", ")"])).then_some((is_negative, size))
    }

    fn raised_digits(&mut self) -> Option<u16> {
        let mut size = None;
        for _ in 0..3 {
            let raised = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip(0..).find(|&(sign, _)| self.rest.starts_with(sign));
            let Some((sign, digit)) = raised else { break };
            self.rest = &self.rest[sign.len_utf8()..];
            size = Some(size.unwrap_or(0) * 10 + digit);
        }
        size
    }

    /// Takes the digits that come next, and the points between them.
    fn digits(&mut self) -> &'a str {
        let length = self.rest.bytes().take_while(|byte| matches!(byte, b'0'..=b'9' | b'.')).count();
        let digits = self.rest[..length].trim_end_matches('.');
        self.rest = &self.rest[digits.len()..];
        digits
    }

    /// Takes the first of these that comes next, if any does.
    fn eat(&mut self, signs: &[&str]) -> bool {
        let rest = signs.iter().find_map(|sign| self.rest.strip_prefix(sign));
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }
}

/// The product is exact wherever 128 bits hold it, and `None` if it is out of the range of numbers.
fn product(left: Number, right: Number) -> Option<Number> {
    let rounded = left.to_f64() * right.to_f64();
    let is_in_range = rounded.is_finite() && (rounded != 0.0 || left.is_zero() || right.is_zero());
    let exact = || left.ratio()?.checked_mul(right.ratio()?).map(Number::from);
    is_in_range.then(|| exact().unwrap_or_else(|| rounded.into()))
}

fn divided(top: Number, bottom: Number) -> Option<Number> {
    let inverse = |Ratio { negative, numerator, denominator, exponent }| {
        Ratio { negative, numerator: denominator, denominator: numerator, exponent: -exponent }.into()
    };
    if bottom.is_zero() {
        return None;
    }
    product(top, bottom.ratio().map_or_else(|| (1.0 / bottom.to_f64()).into(), inverse))
}
