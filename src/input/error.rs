//! Why an input was refused.

use std::fmt;
use std::ops::Range;

use super::reading::{Choice, Remedy};
use super::shown::Preview;
use crate::ErrorKind;
use crate::limits::MAX_INPUT_BYTES;
use crate::phrase::{Phrase, ToPhrase, phrase};
use crate::text::counted;

/// Why an input or an option was refused. It displays the line, the value and the remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputError(Box<Details>);

/// The contents of an error. They are boxed, so that a `Result` in the reader's loops stays small.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Details {
    message: Phrase,
    line: Option<usize>,
    is_limit: bool,
    is_code: bool,
    /// The bytes at fault, while the text that they belong to is at hand.
    span: Option<Range<usize>>,
    choices: Vec<Choice>,
    remedies: Vec<Remedy>,
    preview: Preview,
}

impl InputError {
    /// Which kind of failure this is. No input is [infeasible](ErrorKind::Infeasible).
    pub fn kind(&self) -> ErrorKind {
        if self.is_limit() { ErrorKind::Limit } else { ErrorKind::Invalid }
    }

    /// The line at fault, from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    /// Whether the input is past one of the [`limits`](crate::limits).
    pub fn is_limit(&self) -> bool {
        self.0.is_limit
    }

    /// Whether the input holds a code, such as JPEG's BITS and HUFFVAL, and no weights.
    pub fn is_code(&self) -> bool {
        self.0.is_code
    }

    /// The decisions taken before the failure. One is in doubt only if it has a [remedy](Self::remedies).
    pub fn choices(&self) -> &[Choice] {
        &self.0.choices
    }

    /// Changes to the options, the likeliest first. Each has been tried, and makes the input readable.
    pub fn remedies(&self) -> &[Remedy] {
        &self.0.remedies
    }

    /// The input as it was split before the failure.
    pub fn preview(&self) -> &Preview {
        &self.0.preview
    }

    pub(super) fn new(message: Phrase) -> Self {
        Self(Box::new(Details { message, ..Details::default() }))
    }

    pub(super) fn into_limit(mut self) -> Self {
        self.0.is_limit = true;
        self
    }

    pub(super) fn on_line(mut self, line: usize) -> Self {
        self.0.line = Some(line);
        self
    }

    pub(super) fn into_code(mut self) -> Self {
        self.0.is_code = true;
        self
    }

    pub(super) fn at(mut self, span: Range<usize>) -> Self {
        self.0.span = Some(span);
        self
    }

    /// The message without its line and its full stop.
    pub(super) fn clause(&self) -> &Phrase {
        &self.0.message
    }

    pub(super) fn take_span(&mut self) -> Option<Range<usize>> {
        self.0.span.take()
    }

    pub(super) fn showing(mut self, choices: Vec<Choice>, preview: Preview) -> Self {
        self.0.choices = choices;
        self.0.preview = preview;
        self
    }

    pub(super) fn offering(mut self, remedies: Vec<Remedy>) -> Self {
        for choice in &mut self.0.choices {
            choice.in_doubt = remedies.iter().any(|remedy| remedy.key == choice.key);
        }
        self.0.remedies = remedies;
        self
    }
}

impl ToPhrase for InputError {
    fn to_phrase(&self) -> Phrase {
        let message = &self.0.message;
        match self.0.line {
            Some(line) => phrase!("Line {line}: {message}.", line, message),
            None => phrase!("{message}.", message),
        }
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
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
    Err(InputError::new(phrase!("The input is past the limit of {limit} MB: use a part of it", limit))
        .into_limit())
}

/// Fails if `count` is past `limit`. The message calls the things counted `noun`.
pub(super) fn check_limit(count: usize, limit: usize, noun: &str) -> Result<(), InputError> {
    if count <= limit { Ok(()) } else { Err(past_limit(limit, noun)) }
}

#[cold]
fn past_limit(limit: usize, noun: &str) -> InputError {
    let limit = counted(limit, noun);
    InputError::new(phrase!("The input is past the limit of {limit}: use a part of it", limit)).into_limit()
}
