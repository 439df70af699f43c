//! How labels become bytes, which are the values of a JPEG table's symbols.

use std::borrow::Cow;

use crate::text::visible;

/// A way in which labels become the values of a [`JpegTable`](crate::export::JpegTable).
///
/// The first three also know T.81's names `EOB` (0x00), `ZRL` (0xF0) and `EOB0` to `EOB14` (0x00 to 0xE0).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum ValueRule {
    /// A run of zeros and a size, as in T.81's tables of AC coefficients: `0/1`, `F/A`, `15/10` or `0/0 (EOB)`.
    RunSize,
    /// A hexadecimal number: `B`, `21` or `0xF0`.
    Hexadecimal,
    /// A decimal number such as `240`, unless it starts with `0x`.
    Decimal,
    /// A character up to U+00FF, or the name of a blank: `A`, `7` or `space`.
    Characters,
    /// A number as for `Decimal`, and any other label as for `Characters`.
    NumbersAndCharacters,
    /// The symbol's index, from 0, whatever its label.
    Position,
}

/// Why a rule gives some labels no values. Symbols are given by their indexes.
pub(crate) enum Misfit {
    NoValue { symbol: usize },
    SameValue { symbol: usize, earlier: usize },
}

impl ValueRule {
    /// Every rule, in the order in which they are tried.
    pub const ALL: &'static [Self] = &[
        Self::RunSize,
        Self::Hexadecimal,
        Self::Decimal,
        Self::Characters,
        Self::NumbersAndCharacters,
        Self::Position,
    ];

    /// The likeliest rule that gives each label a byte of its own.
    pub(crate) fn detect(labels: &[Cow<str>]) -> Self {
        let fits = |rule: &Self| {
            rule.bytes(labels).is_ok() && (*rule != Self::Hexadecimal || look_hexadecimal(labels))
        };
        Self::ALL.iter().copied().find(fits).filter(|_| !labels.is_empty()).unwrap_or(Self::Position)
    }

    /// The value of each label.
    pub(crate) fn bytes(self, labels: &[Cow<str>]) -> Result<Vec<u8>, Misfit> {
        let mut bytes = Vec::new();
        for (symbol, label) in labels.iter().enumerate() {
            let byte = self.value(symbol, label).and_then(|value| u8::try_from(value).ok());
            let byte = byte.ok_or(Misfit::NoValue { symbol })?;
            if let Some(earlier) = bytes.iter().position(|&other| other == byte) {
                return Err(Misfit::SameValue { symbol, earlier });
            }
            bytes.push(byte);
        }
        Ok(bytes)
    }

    fn value(self, symbol: usize, label: &str) -> Option<u32> {
        match self {
            Self::RunSize => run_and_size(label).or_else(|| special_symbol(label)),
            Self::Hexadecimal => {
                digits(without_prefix(label).unwrap_or(label), 16).or_else(|| special_symbol(label))
            }
            Self::Decimal => number(label).or_else(|| special_symbol(label)),
            Self::Characters => label_number(label, true),
            Self::NumbersAndCharacters => label_number(label, false),
            Self::Position => symbol.try_into().ok(),
        }
    }
}

/// The byte that each label names, if all name different ones. Those are then the symbols' values in JPEG.
pub(crate) fn named_bytes(labels: &[Cow<str>]) -> Option<Vec<u8>> {
    let rule = ValueRule::detect(labels);
    rule.bytes(labels).ok().filter(|_| rule != ValueRule::Position)
}

/// The number that a label spells, or else that of the one character which it is or names. `is_text` says
/// whether the labels [are characters](are_characters).
pub(crate) fn label_number(label: &str, is_text: bool) -> Option<u32> {
    let is_named = |blank: &&str| {
        visible(blank).trim_matches(['⟨', '⟩']).eq_ignore_ascii_case(label.trim_matches(['⟨', '⟩']))
    };
    let blank = [" ", "\n", "\t", "\r"].iter().copied().find(is_named);
    let mut letters = blank.unwrap_or(label).chars();
    let character = letters.next().filter(|_| letters.next().is_none());
    number(label).filter(|_| !is_text).or(character.map(u32::from))
}

/// Whether labels are the characters of a text. Among those, `7` is a character too, and not the number 7.
pub(crate) fn are_characters(labels: &[impl AsRef<str>]) -> bool {
    labels.iter().all(|label| label.as_ref().chars().count() == 1)
        && labels.iter().any(|label| number(label.as_ref()).is_none())
}

/// Whether labels that can be read as hexadecimal are meant so. `11` is also decimal, and `A` a character.
fn look_hexadecimal(labels: &[Cow<str>]) -> bool {
    let numerals: Vec<&str> =
        labels.iter().map(AsRef::as_ref).filter(|label| special_symbol(label).is_none()).collect();
    if numerals.iter().all(|numeral| without_prefix(numeral).is_some()) {
        return true;
    }
    let are_pairs = numerals.iter().all(|numeral| numeral.len() == 2);
    if numerals.iter().any(|numeral| number(numeral).is_none()) {
        return are_pairs || are_mostly_digits(&numerals);
    }
    // Decimal numbers are padded too, as in 09, 10, 11. But 0x10 would be a run with the size 0, which a
    // baseline table does not have.
    let has_sign = numerals.len() < labels.len() || numerals.iter().any(|numeral| numeral.starts_with('0'));
    are_pairs && has_sign && numerals.iter().all(|&numeral| numeral == "00" || !numeral.ends_with('0'))
}

/// Tells the categories `0 1 2 A B` from letters and words such as `A B C` and `a be 1`.
fn are_mostly_digits(numerals: &[&str]) -> bool {
    let count = |is_kind: fn(&u8) -> bool| {
        let bare = numerals.iter().map(|&numeral| without_prefix(numeral).unwrap_or(numeral));
        bare.filter(|numeral| numeral.as_bytes().iter().any(is_kind)).count()
    };
    let has_one_case = count(u8::is_ascii_lowercase) == 0 || count(u8::is_ascii_uppercase) == 0;
    has_one_case && 2 * count(u8::is_ascii_digit) >= numerals.len()
}

/// The run is the high half of the byte, and the size the low half (T.81, F.1.2.2.1).
fn run_and_size(label: &str) -> Option<u32> {
    let half = |text: &str| {
        let text = text.trim();
        digits(text, if text.len() == 1 { 16 } else { 10 }).filter(|&half| half < 16)
    };
    let named = label.strip_suffix(')').and_then(|rest| rest.split_once('('));
    let (run, size) = named.map_or(label, |(pair, _)| pair).split_once('/')?;
    let value = half(run)? << 4 | half(size)?;
    named.is_none_or(|(_, name)| special_symbol(name) == Some(value)).then_some(value)
}

/// The symbols of size 0: the end of a block, sixteen zeros, and the ends of bands in progressive JPEG.
fn special_symbol(label: &str) -> Option<u32> {
    match label.to_ascii_uppercase().as_str() {
        "EOB" => Some(0x00),
        "ZRL" => Some(0xF0),
        name => digits(name.strip_prefix("EOB")?, 10).filter(|&run| run < 15).map(|run| run << 4),
    }
}

/// A decimal number, or a hexadecimal one after `0x`.
pub(crate) fn number(text: &str) -> Option<u32> {
    without_prefix(text).map_or_else(|| digits(text, 10), |rest| digits(rest, 16))
}

fn without_prefix(text: &str) -> Option<&str> {
    text.strip_prefix("0x").or(text.strip_prefix("0X"))
}

fn digits(text: &str, base: u32) -> Option<u32> {
    u32::from_str_radix(text, base).ok().filter(|_| !text.starts_with('+'))
}
