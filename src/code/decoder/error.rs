//! Why a decoder cannot be built for a code.

use std::fmt;

use crate::ErrorKind;
use crate::limits::{MAX_PACKED_LENGTH, MAX_TABLE_ENTRIES};
use crate::phrase::{Phrase, ToPhrase, phrase};

/// Why there is no such decoder for a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecoderError {
    /// The tables would have more than [`MAX_TABLE_ENTRIES`] entries. [`Tables`](super::Tables) says how many.
    TooManyEntries,
    /// Only a binary code is packed into bytes.
    NotBinary {
        /// The code's radix.
        radix: u32,
    },
    /// A codeword is longer than [`MAX_PACKED_LENGTH`].
    TooLongToPack {
        /// The length of the longest codeword.
        longest: u32,
    },
}

impl DecoderError {
    /// Which kind of failure this is.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::TooManyEntries | Self::TooLongToPack { .. } => ErrorKind::Limit,
            Self::NotBinary { .. } => ErrorKind::Invalid,
        }
    }
}

impl ToPhrase for DecoderError {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::TooManyEntries => phrase!(
                "the decoder's tables are past the limit of {MAX_TABLE_ENTRIES} entries: \
                 lower the maximum length, or index the first table by about half the longest codeword",
                MAX_TABLE_ENTRIES
            ),
            Self::NotBinary { radix } => {
                phrase!("the radix is {radix}, and only bits are packed into bytes: use radix 2", radix)
            }
            Self::TooLongToPack { longest } => phrase!(
                "a codeword has {longest} bits, past the limit of {MAX_PACKED_LENGTH} for packed bytes: \
                 lower the maximum length",
                longest,
                MAX_PACKED_LENGTH
            ),
        }
    }
}

impl fmt::Display for DecoderError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
    }
}

impl std::error::Error for DecoderError {}
