//! How the digits of each radix are written, and how typed digits are read.

use super::error::MessageError;
use crate::limits::MAX_OWN_DIGITS;
use crate::phrase::{Part, Phrase, ToPhrase, phrase};
use crate::solver::problem::is_separator;
use crate::{Digits, Settings};

/// How the digits of one radix are written: with [`Digits`] of one's own, or else as follows.
///
/// | Radix | A digit | A codeword |
/// |---|---|---|
/// | 2 to 36 | one of 0–9 and A–Z | `0110`, `9F` |
/// | 256 | a byte in hexadecimal | `00 FF` |
/// | any other | a decimal number | `12 0 99` |
///
/// ```
/// use bounded_huffman::code::Notation;
///
/// assert_eq!(Notation::new(256).text(&[0, 255]), "00 FF");
/// assert_eq!(Notation::new(16).parse("9f 0"), Ok(vec![9, 15, 0]));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Notation {
    pub(crate) radix: u32,
    /// An array, so that a notation can be copied. Only the first `radix` entries count.
    own: Option<[char; MAX_OWN_DIGITS]>,
}

/// The largest radix whose digits are single characters: there are ten numerals and 26 letters.
const CHARACTERS: u32 = 36;
const BYTES: u32 = 256;

impl Notation {
    /// The notation of a radix.
    pub fn new(radix: u32) -> Self {
        Self { radix, own: None }
    }

    /// Has the radix written in these digits. Digits that are too few for it change nothing.
    pub(super) fn with_digits(mut self, digits: Option<&Digits>) -> Self {
        if let Some(digits) = digits.filter(|digits| digits.count() >= self.radix) {
            let given = digits.as_str().chars().take(self.radix as usize);
            self.own
                .insert(['?'; MAX_OWN_DIGITS])
                .iter_mut()
                .zip(given)
                .for_each(|(own, given)| *own = given);
        }
        self
    }

    /// The character of each digit if they are one's own, and otherwise none.
    pub fn own_digits(&self) -> &[char] {
        self.own.as_ref().map_or(&[], |own| &own[..self.radix as usize])
    }

    /// What stands between the digits of a codeword: nothing, or a space.
    pub fn separator(self) -> &'static str {
        if self.radix <= CHARACTERS || self.own.is_some() { "" } else { " " }
    }

    /// Digits as text.
    pub fn text(self, digits: &[u32]) -> String {
        let mut text = String::with_capacity(digits.len());
        for &digit in digits {
            if !text.is_empty() {
                text.push_str(self.separator());
            }
            match self.radix {
                _ if self.own.is_some() => text.push(*self.own_digits().get(digit as usize).unwrap_or(&'?')),
                ..=CHARACTERS => text.push(character(digit)),
                BYTES => text.extend([digit / 16, digit % 16].map(character)),
                _ => text.push_str(&digit.to_string()),
            }
        }
        text
    }

    /// The digits in words, such as "the digits 0 to 9".
    pub fn description(self) -> String {
        self.to_phrase().to_string()
    }
}

impl ToPhrase for Notation {
    /// The parts of the [`description`](Self::description).
    fn to_phrase(&self) -> Phrase {
        let last = self.radix.saturating_sub(1);
        match self.radix {
            _ if self.own.is_some() => {
                let digits = Part::Excerpt(String::from_iter(self.own_digits()));
                phrase!("the digits “{digits}”", digits)
            }
            2 => "the digits 0 and 1".into(),
            ..=CHARACTERS => phrase!("the digits 0 to {last}", last = self.text(&[last])),
            BYTES => "bytes in hexadecimal, 00 to FF".into(),
            _ => phrase!("the numbers 0 to {last}, with spaces between them", last),
        }
    }
}

impl From<&Settings> for Notation {
    /// The notation of the settings' radix, in their digits if they have any.
    fn from(settings: &Settings) -> Self {
        Self::new(settings.radix).with_digits(settings.digits.as_ref())
    }
}

fn character(digit: u32) -> char {
    char::from_digit(digit, CHARACTERS).unwrap_or('?').to_ascii_uppercase()
}

impl Notation {
    /// Reads digits in either case, unless both cases are digits. Blanks, commas, `|` and `·` may stand between them.
    ///
    /// # Errors
    /// If something else is not a digit of this radix.
    pub fn parse(self, text: &str) -> Result<Vec<u32>, MessageError> {
        self.parse_each(text).collect()
    }

    /// [Reads](Self::parse) the digits of a text one at a time.
    pub fn parse_each(self, text: &str) -> impl Iterator<Item = Result<u32, MessageError>> {
        let (width, base) = match self.radix {
            _ if self.separator().is_empty() => (1, CHARACTERS),
            BYTES => (2, 16),
            _ => (usize::MAX, 10),
        };
        let runs = text.split(is_separator);
        runs.flat_map(move |run| chunks(run, width)).enumerate().map(move |(position, text)| {
            if !self.own_digits().is_empty() {
                return self.own_digit(position, text);
            }
            let is_whole = !text.starts_with('+') && (self.radix != BYTES || text.len() == width);
            let digit = u32::from_str_radix(text, base).ok().filter(|&digit| is_whole && digit < self.radix);
            digit.ok_or_else(|| MessageError::BadDigit { position, text: text.into(), radix: self.radix })
        })
    }

    /// Reads one character as a digit of one's own.
    fn own_digit(&self, position: usize, text: &str) -> Result<u32, MessageError> {
        let own = self.own_digits();
        let typed = text.chars().next().unwrap_or_default();
        let exact = own.iter().position(|&digit| digit == typed);
        let digit = exact.or_else(|| own.iter().position(|digit| digit.eq_ignore_ascii_case(&typed)));
        digit.map(|digit| digit as u32).ok_or_else(|| MessageError::NotOwnDigit {
            position,
            text: text.into(),
            expected: self.description(),
        })
    }
}

/// The text in pieces of `width` characters; the last may be shorter.
fn chunks(mut text: &str, width: usize) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let chunk;
        (chunk, text) = text.split_at(text.char_indices().nth(width).map_or(text.len(), |(at, _)| at));
        (!chunk.is_empty()).then_some(chunk)
    })
}
