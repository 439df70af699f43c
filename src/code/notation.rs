//! Digits as people read and type them.

use super::error::MessageError;

/// How the digits of one radix are written.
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
    radix: u32,
}

/// The ten numerals and the 26 letters.
const CHARACTERS: u32 = 36;
const BYTES: u32 = 256;

impl Notation {
    /// The notation of a radix.
    pub fn new(radix: u32) -> Self {
        Self { radix }
    }

    /// What stands between the digits of a codeword: nothing, or a space.
    pub fn separator(self) -> &'static str {
        if self.radix <= CHARACTERS { "" } else { " " }
    }

    /// Digits as text.
    pub fn text(self, digits: &[u32]) -> String {
        let mut text = String::with_capacity(digits.len());
        for &digit in digits {
            if !text.is_empty() {
                text.push_str(self.separator());
            }
            match self.radix {
                ..=CHARACTERS => text.push(character(digit)),
                BYTES => text.extend([digit / 16, digit % 16].map(character)),
                _ => text.push_str(&digit.to_string()),
            }
        }
        text
    }

    /// Reads digits in either case. Blanks, commas, `|` and `·` may stand between them.
    ///
    /// # Errors
    /// If something else is not a digit of this radix.
    pub fn parse(self, text: &str) -> Result<Vec<u32>, MessageError> {
        self.parse_each(text).collect()
    }

    /// Like [`parse`](Self::parse), one digit at a time.
    pub fn parse_each(self, text: &str) -> impl Iterator<Item = Result<u32, MessageError>> {
        let (width, base) = match self.radix {
            ..=CHARACTERS => (1, CHARACTERS),
            BYTES => (2, 16),
            _ => (usize::MAX, 10),
        };
        let runs = text.split(|mark: char| mark.is_whitespace() || [',', '|', '·'].contains(&mark));
        runs.flat_map(move |run| chunks(run, width)).enumerate().map(move |(position, text)| {
            let is_whole = !text.starts_with('+') && (self.radix != BYTES || text.len() == width);
            let digit = u32::from_str_radix(text, base).ok().filter(|&digit| is_whole && digit < self.radix);
            digit.ok_or_else(|| MessageError::BadDigit { position, text: text.into(), radix: self.radix })
        })
    }

    /// The digits in words, such as "the digits 0 to 9".
    pub fn description(self) -> String {
        let last = self.text(&[self.radix.saturating_sub(1)]);
        match self.radix {
            2 => "the digits 0 and 1".into(),
            ..=CHARACTERS => format!("the digits 0 to {last}"),
            BYTES => "bytes in hexadecimal, 00 to FF".into(),
            _ => format!("the numbers 0 to {last}, with spaces between them"),
        }
    }
}

fn character(digit: u32) -> char {
    char::from_digit(digit, CHARACTERS).unwrap_or('?').to_ascii_uppercase()
}

/// The text in pieces of `width` characters; the last may be shorter.
fn chunks(mut text: &str, width: usize) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let chunk;
        (chunk, text) = text.split_at(text.char_indices().nth(width).map_or(text.len(), |(at, _)| at));
        (!chunk.is_empty()).then_some(chunk)
    })
}
