//! Why a text is no code.

use std::fmt;

/// A text that cannot be read as a code. Its message names the line, the cause and the remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    line: Option<usize>,
    message: String,
}

impl ReadError {
    pub(super) fn new(line: Option<usize>, message: String) -> Self {
        Self { line, message }
    }

    /// The line at fault, from 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.line.map_or(Ok(()), |line| write!(out, "line {line}: "))?;
        out.write_str(&self.message)
    }
}

impl std::error::Error for ReadError {}
