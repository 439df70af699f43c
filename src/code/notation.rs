//! How the digits of each radix are written.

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
    pub(super) radix: u32,
}

/// The largest radix whose digits are single characters: there are ten numerals and 26 letters.
pub(super) const CHARACTERS: u32 = 36;
pub(super) const BYTES: u32 = 256;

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
