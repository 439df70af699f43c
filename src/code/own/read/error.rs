//! Why a text is no code.

use std::fmt;

use crate::phrase::{Phrase, ToPhrase, phrase};

/// A text that cannot be read as a code. Its message names the line, the cause and the remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    line: Option<usize>,
    message: Phrase,
}

impl ReadError {
    pub(super) fn new(line: Option<usize>, message: Phrase) -> Self {
        Self { line, message }
    }

    /// The line at fault, from 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl ToPhrase for ReadError {
    fn to_phrase(&self) -> Phrase {
        match self.line {
            Some(line) => phrase!("line {line}: {message}", line, message = self.message),
            None => self.message.clone(),
        }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
    }
}

impl std::error::Error for ReadError {}
