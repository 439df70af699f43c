//! Reads the digits that someone typed.

use super::error::MessageError;
use super::notation::{BYTES, CHARACTERS, Notation};
use crate::solver::problem::is_separator;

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
