//! Numbers in words, and the markup that sentences carry.
//!
//! In a sentence, `{lmin}` is a term of the glossary, `{2/3}` a fraction, `{2^-5}` a power and
//! `{*text}` emphasis. Text from users goes in through [`literal`].

use serde::{Deserialize, Serialize};

use crate::Width;
use crate::solver::number::gcd;

/// How the weights of one problem are written: as fractions if they were given so.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Notation {
    denominator: Option<u16>,
}

impl Notation {
    pub fn over(denominator: u128) -> Self {
        Self {
            denominator: u16::try_from(denominator)
                .ok()
                .filter(|denominator| (2..1000).contains(denominator)),
        }
    }

    /// With every digit that can be trusted.
    pub fn full(self, value: f64) -> String {
        if value.fract() == 0.0 && value.abs() < 1e15 {
            return with_separators(value as i64);
        }
        self.fraction(value).unwrap_or_else(|| significant(value, 10))
    }

    /// In at most `room` characters, rounded if need be; empty if even that does not fit.
    pub fn short(self, value: f64, room: usize) -> String {
        let fits = |text: &String| text.chars().count() <= room;
        let plain = self.fraction(value).filter(fits).unwrap_or_else(|| significant(value, 10));
        if fits(&plain) {
            return plain;
        }
        let rounded = (1..=room.min(4)).rev().map(|digits| abbreviated(value, digits));
        rounded.chain((0.0..1.0).contains(&value).then(|| "<1".into())).find(fits).unwrap_or_default()
    }

    fn fraction(self, value: f64) -> Option<String> {
        let denominator = self.denominator?;
        let scaled = value.abs() * f64::from(denominator);
        let (top, bottom) = (scaled.round() as u128, u128::from(denominator));
        let common = gcd(top, bottom);
        ((scaled - scaled.round()).abs() < 1e-7 && scaled < 1e6 && common != bottom)
            .then(|| format!("{}{}/{}", if value < 0.0 { "−" } else { "" }, top / common, bottom / common))
    }
}

/// Rounded to this many significant digits.
pub fn significant(value: f64, digits: usize) -> String {
    let scientific = format!("{:.*e}", digits - 1, value);
    let rounded: f64 = scientific.parse().unwrap_or(value);
    let text = match rounded.abs() {
        0.0 => "0".into(),
        f64::INFINITY => "∞".into(),
        1e-5..1e15 => rounded.to_string(),
        _ => format!("{rounded:e}"),
    };
    text.replace('-', "−")
}

fn abbreviated(value: f64, digits: usize) -> String {
    let rounded: f64 = format!("{:.*e}", digits - 1, value).parse().unwrap_or(value);
    let suffixes = [(1e12, "T"), (1e9, "G"), (1e6, "M"), (1e3, "k")];
    match suffixes.iter().find(|(size, _)| rounded.abs() >= *size) {
        Some((size, suffix)) if rounded.abs() < 1e15 => significant(rounded / size, digits) + suffix,
        _ if (0.001..1.0).contains(&rounded) => significant(rounded, digits)[1..].into(),
        _ if rounded.abs() < 0.001 => format!("{rounded:e}").replace('-', "−"),
        _ => significant(rounded, digits),
    }
}

/// Groups of three digits from 10 000 up, set off by narrow spaces so that lists can use commas.
fn with_separators(value: i64) -> String {
    let digits = value.unsigned_abs().to_string();
    let mut text = String::from(if value < 0 { "−" } else { "" });
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && digits.len() > 4 && (digits.len() - index).is_multiple_of(3) {
            text.push('\u{202f}');
        }
        text.push(digit);
    }
    text
}

pub fn grouped(count: usize) -> String {
    with_separators(count as i64)
}

/// "1 node", "12 nodes".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// "1, 2 and 3".
pub fn listed(mut texts: Vec<String>) -> String {
    let last = texts.pop().unwrap_or_default();
    if texts.is_empty() { last } else { format!("{} and {last}", texts.join(", ")) }
}

/// Text that is to appear in a sentence exactly as it is.
pub fn literal(text: &str) -> String {
    text.replace('{', "{{")
}

/// A fraction, or a multiple of a power of D where that is shorter to read. Either is exact.
pub fn width_markup(width: &Width) -> String {
    const LONGEST_FRACTION: usize = 17;
    let (fraction, lowest) = (width.to_string(), width.exponents().start);
    match width.quotient(lowest) {
        _ if !fraction.contains('/') => fraction,
        count if fraction.len() <= LONGEST_FRACTION || count == usize::MAX => format!("{{{fraction}}}"),
        1 => format!("{{{}^{lowest}}}", width.radix()),
        count => format!("{count}·{{{}^{lowest}}}", width.radix()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn weights_shrink_to_the_room_they_have() {
        let plain = Notation::default();
        for (value, room, text) in [
            (295793.0, 6, "295793"),
            (295793.0, 5, "296k"),
            (999999.0, 4, "1M"),
            (0.1 + 0.2, 5, "0.3"),
            (0.13614198, 4, ".136"),
            (0.00001234, 5, "1e−5"),
            (2.3e40, 6, "2.3e40"),
            (295793.0, 2, ""),
            (0.04, 2, "<1"),
            (-2.5, 4, "−2.5"),
        ] {
            assert_eq!(plain.short(value, room), text);
        }
        assert_eq!(plain.full(14979197.0), "14\u{202f}979\u{202f}197");
        assert_eq!(Notation::over(6).full(1.0 / 6.0 + 0.5), "2/3");
    }

    #[test]
    fn long_fractions_become_powers() {
        assert_eq!(width_markup(&Width::new(3, 14, -4)), "{14/81}");
        assert_eq!(width_markup(&Width::new(256, 5, -32)), "5·{256^-32}");
    }
}
