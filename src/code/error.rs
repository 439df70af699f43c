//! Why lengths make no code, and why a message cannot be encoded or decoded.

use std::fmt;

use super::notation::Notation;
use crate::ErrorKind;
use crate::limits::{MAX_MIN_LENGTH, MAX_RADIX, MAX_SYMBOLS};
use crate::phrase::{Phrase, ToPhrase, phrase};
use crate::text::quoted;

/// The longest codeword that is accepted. No optimal code within the limits has a longer one, because
/// each level past the minimum length adds at least one symbol.
pub(super) const DEEPEST: u32 = MAX_MIN_LENGTH + MAX_SYMBOLS as u32;

/// Why a list of lengths makes no [`Code`](super::Code).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LengthsError {
    /// The radix is below 2 or past [`MAX_RADIX`].
    BadRadix {
        /// The radix asked for.
        radix: u32,
    },
    /// No symbol has a length.
    NoCodewords,
    /// The Kraft sum is above 1.
    OverSubscribed,
    /// There are more symbols, or longer codewords, than any solution has.
    TooLarge,
    /// A codeword is too long for the integers of [`codewords`](crate::codewords) or
    /// [`codewords_into`](crate::codewords_into).
    TooLongForInteger,
    /// The slice given to [`codewords_into`](crate::codewords_into) does not match the lengths.
    WrongBufferSize {
        /// The number of lengths.
        lengths: usize,
        /// The number of words that the slice holds.
        words: usize,
    },
}

impl LengthsError {
    /// Which kind of failure this is.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::OverSubscribed => ErrorKind::Infeasible,
            Self::TooLarge | Self::TooLongForInteger => ErrorKind::Limit,
            Self::BadRadix { .. } | Self::NoCodewords | Self::WrongBufferSize { .. } => ErrorKind::Invalid,
        }
    }
}

impl ToPhrase for LengthsError {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::BadRadix { radix } => {
                phrase!("the radix is {radix}: use one from 2 to {MAX_RADIX}", radix, MAX_RADIX)
            }
            Self::NoCodewords => "no symbol has a length: give at least one".into(),
            Self::OverSubscribed => {
                "the Kraft sum of the lengths is above 1: lengthen some, or raise the radix".into()
            }
            Self::TooLongForInteger => {
                "a length is over 32 bits, or over 16 for words of u16: lower the maximum length".into()
            }
            Self::WrongBufferSize { lengths, words } => phrase!(
                "there are {lengths} lengths and room for {words} codewords: give one for each length",
                lengths,
                words
            ),
            Self::TooLarge => phrase!(
                "the code is past the limit of {MAX_SYMBOLS} symbols or {DEEPEST} digits to a codeword: \
                 make it smaller",
                MAX_SYMBOLS,
                DEEPEST
            ),
        }
    }
}

impl fmt::Display for LengthsError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
    }
}

impl std::error::Error for LengthsError {}

/// What is wrong with a message or its digits, and where.
///
/// Positions count from 0, and from 1 in the text of the error.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MessageError {
    /// No label matches the typed text.
    UnknownText {
        /// Where in the text no label matches, counted in characters.
        position: usize,
        /// The character at which no label matches.
        character: char,
    },
    /// The typed text names a symbol that was skipped.
    SkippedLabel {
        /// Where in the text the label starts, counted in characters.
        position: usize,
        /// The label as it was typed.
        label: String,
    },
    /// A symbol to be encoded has no codeword.
    NoCodeword {
        /// The symbol's place in the message.
        position: usize,
        /// The symbol's index.
        symbol: usize,
    },
    /// Something is not a digit of this radix.
    BadDigit {
        /// The number of digits before the mistake.
        position: usize,
        /// What stands in place of a digit.
        text: String,
        /// The radix that the digits were read in.
        radix: u32,
    },
    /// Something is not among the [`Digits`](crate::Digits) of one's own.
    NotOwnDigit {
        /// The number of digits before the mistake.
        position: usize,
        /// What stands in place of a digit.
        text: String,
        /// The digits, [in words](Notation::description).
        expected: String,
    },
    /// The digits lead to an unused node of the tree.
    UnusedCodeword {
        /// Where the digits that start no codeword begin.
        position: usize,
        /// How many digits it takes to reach the unused node.
        length: usize,
    },
    /// The digits end before a codeword does.
    CutOff {
        /// The digit at which the unfinished codeword starts.
        position: usize,
    },
    /// Digits are left after the number of symbols asked for.
    LeftOver {
        /// The first digit that is left over.
        position: usize,
    },
    /// The only codeword is empty, so digits cannot tell how long the message is.
    /// [`Code::decode_exactly`](super::Code::decode_exactly) takes that number.
    CountNeeded,
}

impl MessageError {
    /// Where the fault starts: in characters, symbols or digits, whichever was being read.
    pub fn position(&self) -> usize {
        match *self {
            Self::UnknownText { position, .. }
            | Self::SkippedLabel { position, .. }
            | Self::NoCodeword { position, .. }
            | Self::BadDigit { position, .. }
            | Self::NotOwnDigit { position, .. }
            | Self::UnusedCodeword { position, .. }
            | Self::CutOff { position }
            | Self::LeftOver { position } => position,
            Self::CountNeeded => 0,
        }
    }
}

impl ToPhrase for MessageError {
    fn to_phrase(&self) -> Phrase {
        let place = self.position() + 1;
        match self {
            Self::UnknownText { character, .. } => phrase!(
                "no label matches at character {place}, {character}: remove it, or add it to the table",
                place,
                character = quoted(&character.to_string())
            ),
            Self::SkippedLabel { label, .. } => phrase!(
                "{label} at character {place} has weight 0 and so no codeword: \
                 remove it, or give codewords to symbols of weight 0",
                label = quoted(label),
                place
            ),
            Self::NoCodeword { symbol, .. } => phrase!(
                "item {place} of the message, the symbol of index {symbol}, has no codeword: \
                 remove it, or give it a weight",
                place,
                symbol
            ),
            Self::BadDigit { text, radix, .. } => {
                phrase!(
                    "digit {place} is {text}: use {expected}",
                    place,
                    text = quoted(text),
                    expected = Notation::new(*radix).to_phrase()
                )
            }
            Self::NotOwnDigit { text, expected, .. } => {
                phrase!("digit {place} is {text}: use {expected}", place, text = quoted(text), expected)
            }
            Self::UnusedCodeword { length: 1, .. } => {
                phrase!("digit {place} starts no codeword: change it", place)
            }
            Self::UnusedCodeword { position, length } => {
                phrase!(
                    "digits {place} to {last} start no codeword: change one of them",
                    place,
                    last = position + length
                )
            }
            Self::CutOff { .. } => {
                phrase!(
                    "the codeword that starts at digit {place} is cut off: add digits to finish it",
                    place
                )
            }
            Self::LeftOver { .. } => phrase!("the message ends before digit {place}: remove the rest", place),
            Self::CountNeeded => "the only codeword is empty, so digits cannot tell how often it was sent: \
                 raise the minimum length to 1"
                .into(),
        }
    }
}

impl fmt::Display for MessageError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
    }
}

impl std::error::Error for MessageError {}
