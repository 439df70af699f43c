//! Reads labelled weights from whatever people paste: lists, literals, delimited tables, plain text.
//!
//! ```
//! use bounded_huffman::input::{Options, read_text};
//!
//! let table = read_text("e 12\nt 9", &Options::default())?;
//! assert_eq!(table.labels.get(1), "t");
//! assert_eq!(table.weights[1].to_string(), "9");
//! # Ok::<(), bounded_huffman::input::InputError>(())
//! ```

// Reading has two stages: `literal` or `delimited` cuts the text into a `Grid` of cells, and `table` finds
// the symbols in that grid. Exports have a fixed format, so `saved` reads them directly.
mod count;
mod decisions;
mod delimited;
mod encoding;
mod error;
mod escapes;
mod grid;
mod interner;
mod labels;
mod lines;
mod literal;
mod names;
mod normalise;
mod options;
mod reading;
pub(crate) mod saved;
mod symbols;
mod table;
mod value;

use std::borrow::Cow;

pub use error::{InputError, check_size};
pub use labels::Labels;
pub use options::{Count, OptionKey, Options};
pub use reading::{Choice, ChoiceOption, Reading};

pub use crate::text::visible;

use crate::Number;
use crate::text::counted;
use decisions::Decisions;
use options::ReadAs;
use symbols::Symbols;

/// Labelled weights, and the account of how they were read.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Table {
    /// One label to a weight.
    pub labels: Labels,
    /// At least one weight; all are finite and none is negative.
    pub weights: Vec<Number>,
    /// How the input was read.
    pub reading: Reading,
    /// The settings, if the input is an [export](crate::export).
    pub settings: Option<crate::Settings>,
}

/// Reads a file in UTF-8, UTF-16 or Windows-1252, or counts its bytes.
///
/// # Errors
/// If it holds no weights or a bad one, or is past one of the [`limits`](crate::limits).
pub fn read(bytes: &[u8], options: &Options) -> Result<Table, InputError> {
    read_source(bytes, None, options)
}

/// Reads text, or counts its characters, words or UTF-8 bytes.
///
/// # Errors
/// As for [`read`].
pub fn read_text(text: &str, options: &Options) -> Result<Table, InputError> {
    read_source(text.as_bytes(), Some(text), options)
}

/// The text of a file as [`read`] decodes it under these options, for showing it or editing it.
/// A byte-order mark is kept. Returns `None` if the bytes are not text, or not valid in their encoding.
///
/// ```
/// use bounded_huffman::input::{Options, decoded};
///
/// assert_eq!(decoded(b"\xe4 5", &Options::default()).as_deref(), Some("ä 5"));
/// assert_eq!(decoded(b"PK\x03\x04", &Options::default()), None);
/// ```
pub fn decoded<'a>(bytes: &'a [u8], options: &Options) -> Option<Cow<'a, str>> {
    encoding::decode(bytes, &mut Decisions::new(options)).ok()
}

fn read_source(bytes: &[u8], text: Option<&str>, options: &Options) -> Result<Table, InputError> {
    check_size(bytes.len())?;
    let mut decisions = Decisions::new(options);
    match find_symbols(bytes, text, &mut decisions) {
        Ok(Symbols { labels, weights, origin, settings }) => {
            let summary = format!("{}; {origin}", counted(weights.len(), "symbol"));
            Ok(Table { labels, weights, settings, reading: decisions.finish(summary) })
        }
        Err(error) => Err(error.offering(decisions.finish(String::new()).choices)),
    }
}

fn find_symbols(bytes: &[u8], text: Option<&str>, decisions: &mut Decisions) -> Result<Symbols, InputError> {
    let read_as = decisions.decide(ReadAs::Table, false);
    if read_as == ReadAs::Bytes {
        return count::bytes(bytes);
    }
    let text = match text {
        Some(text) => text.into(),
        None => encoding::decode(bytes, decisions)?,
    };
    let text = text.strip_prefix('\u{feff}').unwrap_or(&text);
    match read_as {
        ReadAs::Characters => count::characters(text),
        ReadAs::Words => count::words(text, decisions),
        _ => read_table_or_its_ascii(text, decisions),
    }
}

/// Reads a table, and if that fails tries again with ASCII punctuation. Wide punctuation can be a label or
/// part of a number, so it is treated as a separator only as a last resort.
fn read_table_or_its_ascii(text: &str, decisions: &mut Decisions) -> Result<Symbols, InputError> {
    let mut second_try = decisions.clone();
    let result = read_table(text, decisions);
    if result.as_ref().is_err_and(|error| !error.is_limit())
        && let Some(ascii) = normalise::ascii_punctuation(text)
        && let Ok(symbols) = read_table(&ascii, &mut second_try)
    {
        *decisions = second_try;
        decisions.note("Read wide punctuation and fixed spaces as ordinary ones.".into());
        return Ok(symbols);
    }
    result
}

fn read_table(text: &str, decisions: &mut Decisions) -> Result<Symbols, InputError> {
    if let Some(saved) = saved::read(text, decisions) {
        return saved;
    }
    if let Some(grid) = literal::read(text, decisions)? {
        return table::read(grid, decisions);
    }
    let plain = normalise::plain_table(text);
    let grid = delimited::read(plain.as_deref().unwrap_or(text), decisions)?;
    table::read(grid, decisions)
}
