//! Why a code cannot be judged at all. What is wrong with one that can is a fault, and no error.

use std::fmt;

use crate::Error;
use crate::text::{counted, quoted};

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
        /// The entries of the code.
        entries: usize,
        /// The weights.
        weights: usize,
    },
    /// A codeword is not written in the digits of the radix.
    BadCodeword {
        /// Its index, from 0.
        symbol: usize,
        /// The codeword.
        text: String,
        /// The digits, [in words](crate::code::Notation::description).
        expected: String,
    },
}

impl From<Error> for CheckError {
    fn from(error: Error) -> Self {
        Self::Problem(error)
    }
}

impl fmt::Display for CheckError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Problem(error) => error.fmt(out),
            Self::Empty => out.write_str("the code is empty: give at least one length or codeword"),
            Self::TooManyEntries { entries, weights } => write!(
                out,
                "the code is for {}, but the weights are for {}: give each symbol a weight, or give no weights",
                counted(*entries, "symbol"),
                counted(*weights, "symbol")
            ),
            Self::BadCodeword { symbol, text, expected } => write!(
                out,
                "codeword {} is {}: use {expected}, or change the radix",
                symbol + 1,
                quoted(text)
            ),
        }
    }
}

impl std::error::Error for CheckError {}
