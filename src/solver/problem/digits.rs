//! Characters of one's own to write codewords with.

use std::fmt;
use std::str::FromStr;

use crate::limits::MAX_OWN_DIGITS;
use crate::phrase::{Phrase, ToPhrase, phrase};
use crate::text::{quoted, visible};

/// These quote or escape codewords in files, so they cannot stand inside one.
const QUOTES: [char; 3] = ['"', '\'', '\\'];

/// Whether a character may stand between the digits of a message. It can then be no digit.
pub(crate) fn is_separator(mark: char) -> bool {
    mark.is_whitespace() || [',', '|', '·'].contains(&mark)
}

/// The characters that stand for the digits 0, 1, 2 and so on. They change no length and no cost.
///
/// ```
/// use bounded_huffman::{Problem, Weights, code::Code, solve};
///
/// let problem = Problem::new(Weights::from_counts(&[9, 5, 4, 2, 1])?).digits("ACGT".parse()?);
/// assert_eq!(Code::from(&solve(&problem)?).codeword_text(4).unwrap(), "TC");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(try_from = "String"))]
pub struct Digits(String);

/// Why a text makes no [`Digits`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DigitsError {
    /// There are fewer than two characters, or more than [`MAX_OWN_DIGITS`].
    Count(usize),
    /// This character is there twice.
    Repeated(char),
    /// This character is a blank, or parts or quotes codewords.
    Punctuation(char),
    /// This character is invisible, or only part of what is seen as one, such as a flag.
    Partial(char),
}

impl Digits {
    /// The characters, from that of 0 up.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The number of characters, which is the largest radix that they can write.
    pub fn count(&self) -> u32 {
        self.0.chars().count() as u32
    }
}

impl TryFrom<String> for Digits {
    type Error = DigitsError;

    fn try_from(text: String) -> Result<Self, DigitsError> {
        let count = text.chars().count();
        if !(2..=MAX_OWN_DIGITS).contains(&count) {
            return Err(DigitsError::Count(count));
        }
        for (at, digit) in text.char_indices() {
            let alone = &text[at..at + digit.len_utf8()];
            if is_separator(digit) || QUOTES.contains(&digit) {
                return Err(DigitsError::Punctuation(digit));
            }
            // The two ranges are the letters that make up flags, and the skin tones of emoji.
            if visible(alone) != alone
                || matches!(digit, '\u{1f1e6}'..='\u{1f1ff}' | '\u{1f3fb}'..='\u{1f3ff}')
            {
                return Err(DigitsError::Partial(digit));
            }
            if text[..at].contains(digit) {
                return Err(DigitsError::Repeated(digit));
            }
        }
        Ok(Self(text))
    }
}

impl FromStr for Digits {
    type Err = DigitsError;

    fn from_str(text: &str) -> Result<Self, DigitsError> {
        String::from(text).try_into()
    }
}

impl ToPhrase for DigitsError {
    fn to_phrase(&self) -> Phrase {
        let name = |digit: char| quoted(digit.encode_utf8(&mut [0; 4]));
        match *self {
            Self::Count(count) => {
                phrase!(
                    "a code takes from 2 to {MAX_OWN_DIGITS} digits of your own, not {count}: \
                     give one character for each, as in ACGT",
                    MAX_OWN_DIGITS,
                    count
                )
            }
            Self::Repeated(digit) => {
                phrase!("the digits have {digit} twice: give each once", digit = name(digit))
            }
            Self::Punctuation(digit) => phrase!(
                "{digit} cannot be a digit, because it parts or quotes codewords: \
                 leave it out, or use another",
                digit = name(digit)
            ),
            Self::Partial(digit) => phrase!(
                "{digit} cannot be a digit, because it does not stand on its own: \
                 use plain characters, not combined ones",
                digit = name(digit)
            ),
        }
    }
}

impl fmt::Display for DigitsError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
    }
}

impl std::error::Error for DigitsError {}
