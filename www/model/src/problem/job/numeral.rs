//! Numbers as they are spelled in the user's text, so that another value can be spelled the same way.

use std::cmp::Reverse;
use std::ops::Range;

/// What may stand between groups of three digits.
const SEPARATORS: [&str; 9] = [",", ".", " ", "'", "_", "’", "\u{a0}", "\u{2009}", "\u{202f}"];
/// More digits than this could overflow once a few are added.
const MOST_DIGITS: usize = 30;

/// One way to read a stretch of the text as a number: so many units of its last digit.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Numeral {
    pub bytes: Range<usize>,
    pub units: u128,
    pub spelling: Spelling,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Spelling {
    Decimal(Decimal),
    Fraction {
        denominator: u128,
    },
    /// The digits after `0x`, padded to this many.
    Hexadecimal {
        digits: usize,
        is_lower_case: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Decimal {
    /// What stands between the groups of digits; empty if they are not grouped.
    pub separator: &'static str,
    pub mark: char,
    pub places: u32,
    /// The power of ten that follows the digits. It is never rewritten.
    pub exponent: Option<i32>,
}

impl Spelling {
    /// The value of one unit.
    pub fn unit(self) -> f64 {
        match self {
            Self::Decimal(Decimal { places, exponent, .. }) => {
                10f64.powi(exponent.unwrap_or(0) - places as i32)
            }
            Self::Fraction { denominator } => (denominator as f64).recip(),
            Self::Hexadecimal { .. } => 1.0,
        }
    }

    pub fn write(self, units: u128) -> String {
        let Decimal { separator, mark, places, .. } = match self {
            Self::Decimal(decimal) => decimal,
            Self::Fraction { denominator } => return format!("{units}/{denominator}"),
            Self::Hexadecimal { digits, is_lower_case: true } => return format!("{units:0digits$x}"),
            Self::Hexadecimal { digits, .. } => return format!("{units:0digits$X}"),
        };
        let mut text = format!("{units:00$}", places as usize + 1);
        let whole = text.len() - places as usize;
        if places > 0 {
            text.insert(whole, mark);
        }
        (1..whole).rev().skip(2).step_by(3).for_each(|at| text.insert_str(at, separator));
        text
    }
}

impl Numeral {
    pub fn value(&self) -> f64 {
        self.units as f64 * self.spelling.unit()
    }

    /// What stands between the groups of digits; empty if they are not grouped.
    pub fn separator(&self) -> &'static str {
        if let Spelling::Decimal(decimal) = self.spelling { decimal.separator } else { "" }
    }

    /// This number, to be written with this separator; `None` unless that is a change.
    pub fn grouped_by(&self, separator: &'static str) -> Option<Self> {
        let Spelling::Decimal(decimal) = self.spelling else { return None };
        let spelling = Spelling::Decimal(Decimal { separator, ..decimal });
        (spelling != self.spelling).then(|| Self { spelling, ..self.clone() })
    }
}

/// Every reading of every number in the text. They overlap, as `1,234` may be one number or two, and of those
/// that start together the longest comes first.
pub(super) fn numerals(text: &[u8]) -> Vec<Numeral> {
    let mut found = Vec::new();
    for start in 0..text.len() {
        let is_in_word = start > 0 && text[start - 1].is_ascii_alphanumeric();
        if !is_in_word && (text[start].is_ascii_digit() || text[start] == b'.') {
            let first = found.len();
            found.extend(hexadecimal_at(text, start));
            read_from(text, start, &mut found);
            found[first..].sort_by_key(|numeral| Reverse(numeral.bytes.end));
        }
    }
    found
}

fn read_from(text: &[u8], start: usize, found: &mut Vec<Numeral>) {
    let digits_at = |at: usize| text[at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let follows = |at: usize, sign: &str| text[at..].starts_with(sign.as_bytes());
    let mut add = |end: usize, digits_end: usize, spelling: Spelling| {
        let units = whole_number(&text[start..digits_end]);
        found.extend(units.map(|units| Numeral { bytes: start..end, units, spelling }));
    };
    let head = start + digits_at(start);
    if follows(head, "/") {
        let end = head + 1 + digits_at(head + 1);
        if let Some(denominator @ 1..) = whole_number(&text[head + 1..end]) {
            add(end, head, Spelling::Fraction { denominator });
        }
    }
    let grouped =
        SEPARATORS.into_iter().filter(|_| (1..=3).contains(&(head - start))).flat_map(|separator| {
            let next = move |&end: &usize| {
                let group = end + separator.len();
                (follows(end, separator) && digits_at(group) == 3).then_some(group + 3)
            };
            std::iter::successors(next(&head), next).take(MOST_DIGITS / 3).map(move |end| (separator, end))
        });
    for (separator, whole_end) in [("", head)].into_iter().chain(grouped) {
        for mark in ['.', ','].into_iter().filter(|&mark| !separator.starts_with(mark)) {
            let written =
                if text.get(whole_end) == Some(&(mark as u8)) { digits_at(whole_end + 1) } else { 0 };
            let with_places = (written > 0).then_some((written as u32, whole_end + 1 + written));
            for (places, end) in with_places.into_iter().chain([(0, whole_end)]) {
                let decimal = Decimal { separator, mark, places, exponent: exponent_at(&text[end..]) };
                add(end, end, Spelling::Decimal(decimal));
            }
        }
    }
}

/// The number that the digits make, whatever stands between them.
fn whole_number(text: &[u8]) -> Option<u128> {
    let digits = text.iter().filter(|byte| byte.is_ascii_digit());
    (1..=MOST_DIGITS)
        .contains(&digits.clone().count())
        .then(|| digits.fold(0, |number, digit| 10 * number + u128::from(digit - b'0')))
}

fn hexadecimal_at(text: &[u8], start: usize) -> Option<Numeral> {
    let [b'0', b'x' | b'X', rest @ ..] = &text[start..] else { return None };
    let digits = rest.iter().take_while(|byte| byte.is_ascii_hexdigit()).count();
    let units = u64::from_str_radix(str::from_utf8(&rest[..digits]).ok()?, 16).ok()?.into();
    let is_lower_case = rest[..digits].iter().any(u8::is_ascii_lowercase);
    let spelling = Spelling::Hexadecimal { digits, is_lower_case };
    Some(Numeral { bytes: start + 2..start + 2 + digits, units, spelling })
}

/// The power in an exponent such as `e-3` at the start of the text.
fn exponent_at(text: &[u8]) -> Option<i32> {
    let [b'e' | b'E', power @ ..] = text else { return None };
    let sign = usize::from(matches!(power.first(), Some(b'-' | b'+')));
    let end = sign + power[sign..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    str::from_utf8(&power[..end]).ok()?.parse::<i16>().ok().map(i32::from)
}
