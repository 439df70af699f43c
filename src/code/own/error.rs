//! Why a code cannot be judged at all. What is wrong with one that can is a fault, and no error.

use std::fmt;

use crate::phrase::{Phrase, ToPhrase, phrase};
use crate::text::{counted, quoted};
use crate::{Error, ErrorKind};

/// A request to [`check`](crate::check()) that makes no sense.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum CheckError {
    /// The settings are invalid, or the problem is past a [limit](crate::limits).
    Problem(Error),
    /// The code has no entries, and there are no weights either.
    Empty,
    /// A codeword is given past the last weight.
    TooManyEntries {
        /// How many entries the code has.
        entries: usize,
        /// How many weights there are.
        weights: usize,
    },
    /// A codeword is not written in the digits of the radix.
    BadCodeword {
        /// The index of the codeword's symbol, from 0.
        symbol: usize,
        /// The codeword as it was written.
        text: String,
        /// The digits, [in words](crate::code::Notation::description).
        expected: String,
    },
}

impl CheckError {
    /// Which kind of failure this is.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Problem(error) => error.kind(),
            _ => ErrorKind::Invalid,
        }
    }
}

impl From<Error> for CheckError {
    fn from(error: Error) -> Self {
        Self::Problem(error)
    }
}

impl ToPhrase for CheckError {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::Problem(error) => error.to_phrase(),
            Self::Empty => "the code is empty: give at least one length or codeword".into(),
            Self::TooManyEntries { entries, weights } => phrase!(
                "the code is for {entries}, but the weights are for {weights}: \
                 give each symbol a weight, or give no weights",
                entries = counted(*entries, "symbol"),
                weights = counted(*weights, "symbol")
            ),
            Self::BadCodeword { symbol, text, expected } => phrase!(
                "codeword {place} is {text}: use {expected}, or change the radix",
                place = symbol + 1,
                text = quoted(text),
                expected
            ),
        }
    }
}

impl fmt::Display for CheckError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
    }
}

impl std::error::Error for CheckError {}
