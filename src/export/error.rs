//! Why a code is not exported.

use std::fmt;

use crate::ErrorKind;
use crate::code::Code;
use crate::limits::MAX_EXPORT_DIGITS;
use crate::phrase::{Phrase, ToPhrase, phrase};

/// Why an [`Export`](super::Export) was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExportError {
    /// The labels, weights, settings and code differ in their number of symbols or their radix, or the code uses a
    /// codeword that the settings reserve.
    Mismatch,
    /// The codewords have more than [`MAX_EXPORT_DIGITS`] digits in all.
    TooManyDigits,
}

impl ExportError {
    /// Which kind of failure this is.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Mismatch => ErrorKind::Invalid,
            Self::TooManyDigits => ErrorKind::Limit,
        }
    }
}

impl ToPhrase for ExportError {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::Mismatch => {
                "the labels, weights, settings and code do not match: take all four from one problem".into()
            }
            Self::TooManyDigits => phrase!(
                "the codewords are past the limit of {MAX_EXPORT_DIGITS} digits in all: \
                 shorten them, or use fewer symbols",
                MAX_EXPORT_DIGITS
            ),
        }
    }
}

impl fmt::Display for ExportError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
    }
}

impl std::error::Error for ExportError {}

/// Checks that all the codewords can be written out at once.
pub(crate) fn check_digits(code: &Code) -> Result<(), ExportError> {
    let digits =
        (0..=code.longest()).map(|length| u64::from(length) * code.ranks_of_length(length).len() as u64);
    if digits.sum::<u64>() <= MAX_EXPORT_DIGITS { Ok(()) } else { Err(ExportError::TooManyDigits) }
}
