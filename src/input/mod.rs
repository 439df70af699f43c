//! Reads labelled weights, or a code, from whatever people paste: lists, literals, delimited tables, plain text.
//!
//! ```
//! use bounded_huffman::input::{Options, read_text};
//!
//! let table = read_text("e 12\nt 9", &Options::default())?;
//! assert_eq!(table.labels.get(1), "t");
//! assert_eq!(table.weights[1].to_string(), "9");
//! # Ok::<(), bounded_huffman::input::InputError>(())
//! ```

// An `attempt` at reading has four stages. `delimited`, `literal`, `html`, `sentence` or `numbers` cuts the text
// into a `Grid` of cells, each of which knows where it lies. `table` gives that grid a row for each symbol,
// `weights` or `code` interprets the rows, and `account` and `preview` show what became of the rest. `rivals`
// chooses between attempts. Exports have a fixed format, so `saved` reads them.
mod account;
mod attempt;
pub(crate) mod code;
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
mod numbering;
mod numbers;
mod options;
mod preview;
mod reading;
mod remedies;
mod rewrite;
mod rivals;
pub(crate) mod saved;
mod sentence;
mod shown;
mod table;
mod typeset;
mod value;
mod weights;

use std::borrow::Cow;
use std::ops::Range;

pub use count::suited_count;
pub use encoding::{Decoder, set_decoder};
pub use error::{InputError, check_size};
pub use labels::Labels;
pub use options::{Count, OptionKey, Options};
pub use reading::{Choice, ChoiceOption, Reading, Remedy};
pub use saved::is_export;
pub use shown::{Mark, Place, Preview, PreviewCell, PreviewRow, Switch};
pub use weights::CodeColumn;

pub use crate::text::visible;

use crate::Number;
use crate::code::Notation;
use crate::phrase::{Phrase, phrase};
use crate::text::{counted, quoted};
use attempt::{Attempt, Interpretation};
use code::{Entries, EntrySyntax, WrittenCode};
use decisions::Decisions;
use grid::Sought;
use options::ReadAs;
use weights::Symbols;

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
    /// The decimal mark of the weights as they are written.
    pub decimal_mark: char,
    places: Vec<Option<Range<usize>>>,
}

impl Table {
    /// The bytes that spell a symbol's weight, in the text or in what [`decoded`] gives for a file. It is `None`
    /// for a weight that was counted, summed or left empty, and in a text past
    /// [`MAX_LOCATED_BYTES`](crate::limits::MAX_LOCATED_BYTES).
    ///
    /// ```
    /// use bounded_huffman::input::{Options, read_text};
    ///
    /// let table = read_text("e;12,7 %\nt;9,1 %", &Options::default())?;
    /// assert_eq!((table.place_of(1), table.decimal_mark), (Some(11..14), ','));
    /// # Ok::<(), bounded_huffman::input::InputError>(())
    /// ```
    pub fn place_of(&self, symbol: usize) -> Option<Range<usize>> {
        self.places.get(symbol).cloned().flatten()
    }
}

/// A code, and the account of how it was read.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct CodeTable {
    /// The lengths or codewords, with their labels.
    pub code: WrittenCode,
    /// How the input was read.
    pub reading: Reading,
    /// The reading's [summary](Reading::summary), with its facts kept apart from its words.
    pub summary: Phrase,
    /// The reading's [notes](Reading::notes), with their facts kept apart from their words.
    pub notes: Vec<Phrase>,
    /// The input as it was split.
    pub preview: Preview,
}

/// Reads a file in UTF-8, UTF-16, Windows-1252 or [another encoding](set_decoder), or counts its bytes.
///
/// # Errors
/// If it holds no weights or a bad one, or is past one of the [`limits`](crate::limits).
pub fn read(bytes: &[u8], options: &Options) -> Result<Table, InputError> {
    read_weights(Source::File(bytes), options)
}

/// Reads text, or counts its characters, words or UTF-8 bytes.
///
/// # Errors
/// If the text holds no weights or a bad one, or is past one of the [`limits`](crate::limits).
pub fn read_text(text: &str, options: &Options) -> Result<Table, InputError> {
    read_weights(Source::Text(text), options)
}

/// Reads a file as a code: lengths, or codewords in this notation or in the numerals of its radix. They may be in
/// any form that weights may be in, or be a Huffman table of JPEG.
///
/// # Errors
/// If it holds no code or a bad entry, or is past one of the [`limits`](crate::limits).
pub fn read_code(bytes: &[u8], notation: Notation, options: &Options) -> Result<CodeTable, InputError> {
    read_entries(Source::File(bytes), notation, options)
}

/// Reads text [as a code](read_code).
///
/// ```
/// use bounded_huffman::code::Notation;
/// use bounded_huffman::input::{Options, read_code_text};
///
/// let text = "symbol,length,codeword\na,1,0\nb,2,10\nc,3,11";
/// let table = read_code_text(text, Notation::new(2), &Options::default())?;
/// assert_eq!(table.reading.summary, "3 codewords from the column “codeword”, with labels from “symbol”");
/// assert!(table.reading.notes[0].starts_with("On line 4, the codeword “11” has 2 digits"));
/// assert!(table.code.is_in_doubt);
/// # Ok::<(), bounded_huffman::input::InputError>(())
/// ```
///
/// # Errors
/// If the text holds no code or a bad entry, or is past one of the [`limits`](crate::limits).
pub fn read_code_text(text: &str, notation: Notation, options: &Options) -> Result<CodeTable, InputError> {
    read_entries(Source::Text(text), notation, options)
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

/// An input, which is text already or has to be decoded.
#[derive(Clone, Copy)]
enum Source<'a> {
    Text(&'a str),
    File(&'a [u8]),
}

impl<'a> Source<'a> {
    fn bytes(self) -> &'a [u8] {
        match self {
            Self::Text(text) => text.as_bytes(),
            Self::File(bytes) => bytes,
        }
    }

    fn text(self, decisions: &mut Decisions) -> Result<Cow<'a, str>, InputError> {
        match self {
            Self::Text(text) => Ok(text.into()),
            Self::File(bytes) => encoding::decode(bytes, decisions),
        }
    }
}

fn read_weights(source: Source, options: &Options) -> Result<Table, InputError> {
    check_size(source.bytes().len())?;
    read_weights_once(source, options).map_err(|error| {
        let outcome = |options: &Options| {
            let Table { weights, reading, preview, .. } = read_weights_once(source, options).ok()?;
            Some(remedies::Outcome { symbols: weights.len(), reading, left_out: preview.left_out })
        };
        remedies::add(error, options, source.bytes(), &Sought::Weights, outcome)
    })
}

fn read_entries(source: Source, notation: Notation, options: &Options) -> Result<CodeTable, InputError> {
    check_size(source.bytes().len())?;
    read_code_once(source, notation, options).map_err(|error| {
        let outcome = |options: &Options| {
            let CodeTable { code, reading, preview, .. } = read_code_once(source, notation, options).ok()?;
            Some(remedies::Outcome { symbols: code.entries(), reading, left_out: preview.left_out })
        };
        remedies::add(
            error,
            options,
            source.bytes(),
            &Sought::Code(EntrySyntax::new("", notation, None)),
            outcome,
        )
    })
}

fn read_weights_once(source: Source, options: &Options) -> Result<Table, InputError> {
    let mut decisions = Decisions::new(options);
    let attempt = match decisions.decide(ReadAs::Table, false) {
        ReadAs::Bytes => Attempt::unsplit(count::bytes(source.bytes(), &mut decisions), decisions),
        read_as => match source.text(&mut decisions) {
            Err(error) => Attempt::unsplit(Err(error), decisions),
            Ok(text) => with_part(&text, decisions, |text, mut decisions| match read_as {
                ReadAs::Characters => Attempt::unsplit(count::characters(text), decisions),
                ReadAs::Words => Attempt::unsplit(count::words(text, &mut decisions), decisions),
                _ => rivals::best(text, &decisions),
            }),
        },
    };
    let (symbols, mut decisions, preview) = attempt.finish()?;
    let Symbols { mut labels, weights, origin, settings, code, places, decimal_mark } = symbols;
    numbering::apply(&mut labels, &mut decisions);
    let summary = phrase!("{symbols}; {origin}", symbols = counted(weights.len(), "symbol"), origin);
    let (reading, notes) = decisions.into_reading(&summary);
    let counted = options.count();
    Ok(Table {
        labels,
        weights,
        reading,
        summary,
        notes,
        settings,
        code,
        preview,
        counted,
        decimal_mark,
        places,
    })
}

fn read_code_once(source: Source, notation: Notation, options: &Options) -> Result<CodeTable, InputError> {
    let mut decisions = Decisions::new(options);
    decisions.sought = Sought::Code(EntrySyntax::new("", notation, None));
    let attempt: Attempt<Entries> = match source.text(&mut decisions) {
        Err(error) => Attempt::unsplit(Err(error), decisions),
        Ok(text) => with_part(&text, decisions, |text, mut decisions| {
            decisions.sought = Sought::Code(EntrySyntax::new(text, notation, options.form()));
            rivals::best(text, &decisions)
        }),
    };
    let (mut entries, mut decisions, preview) = attempt.finish()?;
    numbering::apply(&mut entries.labels, &mut decisions);
    let summary = entries.summary();
    let (reading, notes) = decisions.into_reading(&summary);
    let code = WrittenCode::new(entries, reading.open_doubts(options).next().is_some());
    Ok(CodeTable { code, reading, summary, notes, preview })
}

/// Reads the part of the text that the caller selected, or else all of it but a byte-order mark.
fn with_part<'a, Found: Interpretation>(
    whole: &str,
    mut decisions: Decisions<'a>,
    read: impl FnOnce(&str, Decisions<'a>) -> Attempt<'a, Found>,
) -> Attempt<'a, Found> {
    let text = whole.strip_prefix('\u{feff}').unwrap_or(whole);
    let mark = whole.len() - text.len();
    let Some(part) = decisions.options().part().map(|part| part.bytes(text)) else {
        let mut attempt = read(text, decisions);
        attempt.result.iter_mut().for_each(|found| found.trace_back(&rewrite::only(whole, mark..mark)));
        return attempt;
    };
    if text[part.clone()].trim().is_empty() {
        let error =
            InputError::new("The selected part is empty: select another, or read the whole text".into());
        return Attempt::unsplit(Err(error), decisions);
    }
    let outside = account::numbers_in(&text[..part.start]) + account::numbers_in(&text[part.end..]);
    let part_text = &text[part.clone()];
    let numbers = counted(outside, "number");
    decisions.note(phrase!(
        "Read only the selected part, {start}, and left out {numbers} around it.",
        start = quoted(part_text.trim()),
        numbers
    ));
    let mut attempt = match decisions.options().count() {
        Some(_) => read(part_text, decisions),
        None => Attempt::of_rewritten(&rewrite::only(whole, mark + part.start..mark + part.end), |text| {
            read(text, decisions)
        }),
    };
    attempt.preview.left_out += outside;
    attempt
}
