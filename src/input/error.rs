//! Why an input was refused.

use std::fmt;

use super::reading::Choice;
use crate::limits::MAX_INPUT_BYTES;
use crate::text::counted;

/// Why an input or an option was refused. It displays the line, the value and the remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputError(Box<Details>);

/// The contents of an error. They are boxed because moving them through every `?` makes the wasm file much
/// larger.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    message: String,
    line: Option<usize>,
    is_limit: bool,
    choices: Vec<Choice>,
}

impl InputError {
    /// The line at fault, from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    /// Whether the input is past one of the [`limits`](crate::limits).
    pub fn is_limit(&self) -> bool {
        self.0.is_limit
    }

    /// The decisions taken before the failure. Overruling one may make the input readable.
    pub fn choices(&self) -> &[Choice] {
        &self.0.choices
    }

    #[inline(never)]
    pub(super) fn new(message: String) -> Self {
        Self(Box::new(Details { message, line: None, is_limit: false, choices: Vec::new() }))
    }

    pub(super) fn into_limit(mut self) -> Self {
        self.0.is_limit = true;
        self
    }

    pub(super) fn on_line(mut self, line: usize) -> Self {
        self.0.line = Some(line);
        self
    }

    pub(super) fn offering(mut self, choices: Vec<Choice>) -> Self {
        self.0.choices = choices;
        self
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.0.line {
            write!(out, "Line {line}: ")?;
        }
        write!(out, "{}.", self.0.message)
    }
}

impl std::error::Error for InputError {}

/// Checks the size of an input, so that a file can be refused before it is loaded.
/// [`read`](super::read) and [`read_text`](super::read_text) make the same check themselves.
///
/// ```
/// use bounded_huffman::input::check_size;
/// use bounded_huffman::limits::MAX_INPUT_BYTES;
///
/// assert!(check_size(MAX_INPUT_BYTES).is_ok());
/// assert!(check_size(MAX_INPUT_BYTES + 1).unwrap_err().is_limit());
/// ```
///
/// # Errors
/// If `bytes` is past [`MAX_INPUT_BYTES`].
pub fn check_size(bytes: usize) -> Result<(), InputError> {
    if bytes <= MAX_INPUT_BYTES {
        return Ok(());
    }
    let limit = MAX_INPUT_BYTES >> 20;
    Err(InputError::new(format!("The input is past the limit of {limit} MB: use a part of it")).into_limit())
}

/// Fails if `count` is past `limit`. The message calls the things counted `noun`.
pub(super) fn check_limit(count: usize, limit: usize, noun: &str) -> Result<(), InputError> {
    if count <= limit { Ok(()) } else { Err(past_limit(limit, noun)) }
}

#[cold]
fn past_limit(limit: usize, noun: &str) -> InputError {
    let limit = counted(limit, noun);
    InputError::new(format!("The input is past the limit of {limit}: use a part of it")).into_limit()
}
