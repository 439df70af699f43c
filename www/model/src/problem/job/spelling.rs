//! How a weight is spelled in the user's text, so that another value can be spelled the same way.

/// More digits than this could overflow once a few are added.
const MOST_DIGITS: usize = 30;

/// A number as so many units of its last digit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Numeral {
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
    /// What stands between the groups of three digits, if they are grouped.
    pub separator: Option<char>,
    pub mark: char,
    pub places: u32,
    /// The power of ten that follows the digits. It is never rewritten.
    pub exponent: Option<i32>,
}

impl Numeral {
    /// Describes a text that the reader has taken for a number with this decimal mark. Also returns how many of its
    /// bytes another value replaces, which are all but the exponent. A typeset number such as `2⁻³` gives `None`.
    pub fn of(text: &str, mark: char) -> Option<(Self, usize)> {
        if let Some(digits) = text.strip_prefix("0x") {
            let is_lower_case = digits.contains(char::is_lowercase);
            let spelling = Spelling::Hexadecimal { digits: digits.len(), is_lower_case };
            return Some((Self { units: u128::from_str_radix(digits, 16).ok()?, spelling }, text.len()));
        }
        if let Some((top, bottom)) = text.split_once('/') {
            let spelling = Spelling::Fraction { denominator: whole_number(bottom)? };
            return Some((Self { units: whole_number(top)?, spelling }, text.len()));
        }
        let (digits, power) =
            text.split_once(['e', 'E']).map_or((text, None), |(digits, power)| (digits, Some(power)));
        let (whole, fraction) = digits.split_once(mark).unwrap_or((digits, ""));
        let decimal = Decimal {
            separator: whole.chars().skip(1).find(|sign| !sign.is_ascii_digit()),
            mark,
            places: fraction.len() as u32,
            exponent: power.map(str::parse).transpose().ok()?,
        };
        Some((Self { units: whole_number(digits)?, spelling: Spelling::Decimal(decimal) }, digits.len()))
    }

    pub fn value(self) -> f64 {
        self.units as f64 * self.spelling.unit()
    }
}

impl Spelling {
    /// The value of one unit.
    pub fn unit(self) -> f64 {
        match self {
            Self::Decimal(Decimal { places, exponent, .. }) => {
                10f64.powi(exponent.unwrap_or(0).saturating_sub_unsigned(places))
            }
            Self::Fraction { denominator } => (denominator as f64).recip(),
            Self::Hexadecimal { .. } => 1.0,
        }
    }

    pub fn separator(self) -> Option<char> {
        if let Self::Decimal(decimal) = self { decimal.separator } else { None }
    }

    pub fn write(self, units: u128) -> String {
        let Decimal { separator, mark, places, .. } = match self {
            Self::Decimal(decimal) => decimal,
            Self::Fraction { denominator } => return format!("{units}/{denominator}"),
            Self::Hexadecimal { digits, is_lower_case: true } => return format!("0x{units:0digits$x}"),
            Self::Hexadecimal { digits, .. } => return format!("0x{units:0digits$X}"),
        };
        let mut text = format!("{units:00$}", places as usize + 1);
        let whole = text.len() - places as usize;
        if places > 0 {
            text.insert(whole, mark);
        }
        if let Some(separator) = separator {
            (1..whole).rev().skip(2).step_by(3).for_each(|at| text.insert(at, separator));
        }
        text
    }
}

/// The number that the digits make, whatever stands between them.
fn whole_number(text: &str) -> Option<u128> {
    let digits: String = text.chars().filter(char::is_ascii_digit).collect();
    digits.parse().ok().filter(|_| digits.len() <= MOST_DIGITS)
}
