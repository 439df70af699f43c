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

// An `attempt` at reading has three stages. `delimited`, `literal`, `html`, `sentence` or `numbers` cuts the
// text into a `Grid` of cells, `table` finds the symbols in that grid, and `account` and `preview` show what
// became of the rest. `rivals` chooses between attempts. Exports have a fixed format, so `saved` reads them.
mod account;
mod attempt;
mod count;
mod decisions;
mod delimited;
mod encoding;
mod error;
mod grid;
mod html;
mod html_text;
mod interner;
mod labels;
mod lines;
mod literal;
mod names;
mod normalise;
mod numbering;
mod numbers;
mod options;
mod preview;
mod reading;
mod remedies;
mod rivals;
pub(crate) mod saved;
mod sentence;
mod shown;
mod symbols;
mod table;
mod typeset;
mod value;

use std::borrow::Cow;

pub use encoding::{Decoder, set_decoder};
pub use error::{InputError, check_size};
pub use labels::Labels;
pub use options::{Count, OptionKey, Options};
pub use reading::{Choice, ChoiceOption, Reading, Remedy};
pub use shown::{Mark, Place, Preview, PreviewCell, PreviewRow, Switch};
pub use symbols::CodeColumn;

pub use crate::text::visible;

use crate::Number;
use crate::phrase::{Phrase, phrase};
use crate::text::counted;
use attempt::Attempt;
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
    /// The reading's [summary](Reading::summary), with its facts kept apart from its words.
    pub summary: Phrase,
    /// The reading's [notes](Reading::notes), with their facts kept apart from their words.
    pub notes: Vec<Phrase>,
    /// The settings, if the input is an [export](crate::export).
    pub settings: Option<crate::Settings>,
    /// The lengths or codewords that the table has beside its weights, if it has any.
    pub code: Option<CodeColumn>,
    /// The input as it was split.
    pub preview: Preview,
    /// What was counted, if the weights are counts and were not written in the input.
    pub counted: Option<Count>,
}

/// Reads a file in UTF-8, UTF-16, Windows-1252 or [another encoding](set_decoder), or counts its bytes.
///
/// # Errors
/// If it holds no weights or a bad one, or is past one of the [`limits`](crate::limits).
pub fn read(bytes: &[u8], options: &Options) -> Result<Table, InputError> {
    read_source(bytes, None, options)
}

/// Reads text, or counts its characters, words or UTF-8 bytes.
///
/// # Errors
/// If the text holds no weights or a bad one, or is past one of the [`limits`](crate::limits).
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
    read_once(bytes, text, options).map_err(|error| {
        let outcome = |options: &Options| {
            let Table { weights, reading, preview, .. } = read_once(bytes, text, options).ok()?;
            Some(remedies::Outcome { symbols: weights.len(), reading, left_out: preview.left_out })
        };
        remedies::add(error, options, bytes, outcome)
    })
}

fn read_once(bytes: &[u8], text: Option<&str>, options: &Options) -> Result<Table, InputError> {
    let Attempt { result, mut decisions, preview } = attempt(bytes, text, Decisions::new(options));
    match result {
        Ok(Symbols { mut labels, weights, origin, settings, code }) => {
            numbering::apply(&mut labels, &mut decisions);
            let summary = phrase!("{symbols}; {origin}", symbols = counted(weights.len(), "symbol"), origin);
            let (notes, choices) = decisions.finish();
            let reading = Reading {
                summary: summary.to_string(),
                notes: notes.iter().map(Phrase::to_string).collect(),
                choices,
            };
            Ok(Table {
                labels,
                weights,
                reading,
                summary,
                notes,
                settings,
                code,
                preview,
                counted: options.count(),
            })
        }
        Err(error) => {
            let (_, choices) = decisions.finish();
            Err(error.showing(choices, preview))
        }
    }
}

fn attempt<'a>(bytes: &[u8], text: Option<&str>, mut decisions: Decisions<'a>) -> Attempt<'a> {
    let read_as = decisions.decide(ReadAs::Table, false);
    if read_as == ReadAs::Bytes {
        return Attempt::unsplit(count::bytes(bytes, &mut decisions), decisions);
    }
    let text = match text.map_or_else(|| encoding::decode(bytes, &mut decisions), |text| Ok(text.into())) {
        Ok(text) => text,
        Err(error) => return Attempt::unsplit(Err(error), decisions),
    };
    let text = text.strip_prefix('\u{feff}').unwrap_or(&text);
    match read_as {
        ReadAs::Characters => Attempt::unsplit(count::characters(text), decisions),
        ReadAs::Words => Attempt::unsplit(count::words(text, &mut decisions), decisions),
        _ => rivals::best(text, &decisions),
    }
}
