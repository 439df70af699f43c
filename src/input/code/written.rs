//! A code that has been read, in the order in which it was written.

use std::borrow::Cow;
use std::fmt;

use super::entries::{EntryColumn, Form};
use super::{Entries, matching};
use crate::OwnCode;
use crate::code::Notation;
use crate::code::byte_values::{named_bytes, number};
use crate::input::interner::Interner;
use crate::input::labels::byte_label;
use crate::input::names::{CodeHeading, code_heading};
use crate::input::{Options, Source, read_code_once};
use crate::limits::MAX_SYMBOLS;
use crate::phrase::{Phrase, ToPhrase, phrase};
use crate::text::{counted, quoted};

/// A code as a text gives it.
///
/// ```
/// use bounded_huffman::OwnCode;
/// use bounded_huffman::code::Notation;
/// use bounded_huffman::code::own::{Form, WrittenCode};
///
/// let written = WrittenCode::read(r#"{"t": "10", "e": "0"}"#, Notation::new(2), None)?;
/// assert_eq!(written.form(), Form::Codewords);
/// assert_eq!(written.for_table(2, &["e".into(), "t".into()])?, OwnCode::from_codewords(&["0", "10"]));
/// # Ok::<(), bounded_huffman::code::own::ReadError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct WrittenCode {
    /// The lengths or codewords, in the text's order.
    pub code: OwnCode,
    /// A label for each entry, or none at all. A JPEG table has its values here, as in `0x0A`.
    pub labels: Vec<String>,
    /// Whether the text could well mean something else, as when its entries can be lengths or codewords, and the
    /// caller has not settled that. [`read_code`](crate::input::read_code) says why.
    pub is_in_doubt: bool,
    /// Whether the text is a Huffman table of JPEG.
    pub is_jpeg: bool,
    /// Whether further JPEG tables follow, which were not read.
    pub is_first_of_several: bool,
    entries: usize,
    /// The line of each entry. A column that was read elsewhere has none.
    lines: Vec<usize>,
}

/// A code in the order of a table, from [`WrittenCode::beside_table`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct MatchedCode {
    /// An entry for each symbol of the table, and then those of `absent`.
    pub code: OwnCode,
    /// The entries of the written code, by their indexes, that give a codeword to a symbol which the table lacks.
    pub absent: Vec<usize>,
}

impl WrittenCode {
    /// Reads lengths, or codewords in this notation or in the numerals of its radix, as
    /// [`read_code`](crate::input::read_code) does. `form` overrules the guess at which they are.
    ///
    /// # Errors
    /// If the text holds no code, or an entry that is neither.
    pub fn read(text: &str, notation: Notation, form: Option<Form>) -> Result<Self, ReadError> {
        let mut options = Options::default();
        options.set_form(form);
        let table = read_code_once(Source::Text(text), notation, &options);
        table
            .map(|table| table.code)
            .map_err(|error| ReadError { line: error.line(), message: error.clause().clone() })
    }

    /// Reads a column of a table, which has a cell for each symbol. Its title may say what they are.
    ///
    /// # Errors
    /// If the column is empty, or has a cell that is neither a length nor a codeword.
    pub fn of_column(
        title: &str,
        cells: &[Cow<str>],
        notation: Notation,
        form: Option<Form>,
    ) -> Result<Self, ReadError> {
        let refusal = |message: Phrase| ReadError { line: None, message };
        if !(1..=MAX_SYMBOLS).contains(&cells.len()) {
            let count = counted(cells.len(), "symbol");
            return Err(refusal(phrase!(
                "the code has {count}: give from 1 to {MAX_SYMBOLS}",
                count,
                MAX_SYMBOLS
            )));
        }
        let column = EntryColumn::new(cells, notation);
        let (guess, is_in_doubt) = column.guess(true);
        let known = form.or(code_heading(title).and_then(CodeHeading::form));
        let code = column.read(known.unwrap_or(guess)).map_err(|(row, complaint)| {
            let cell = quoted(&cells[row]);
            refusal(phrase!(
                "{cell}, the entry of symbol {symbol}, {complaint}",
                cell,
                symbol = row + 1,
                complaint
            ))
        })?;
        Ok(Self {
            code,
            labels: Vec::new(),
            is_in_doubt: is_in_doubt && known.is_none(),
            is_jpeg: false,
            is_first_of_several: false,
            entries: cells.len(),
            lines: Vec::new(),
        })
    }

    pub(in crate::input) fn new(entries: Entries, is_in_doubt: bool) -> Self {
        let Entries { labels, code, lines, is_jpeg, is_first_of_several, .. } = entries;
        let labels = if labels.are_given() { labels.iter().map(String::from).collect() } else { Vec::new() };
        Self { code, labels, is_in_doubt, is_jpeg, is_first_of_several, entries: lines.len(), lines }
    }

    /// What the entries were taken for.
    pub fn form(&self) -> Form {
        Form::of(&self.code)
    }

    /// The number of entries in the text.
    pub fn entries(&self) -> usize {
        self.entries
    }

    /// The code in the order of a table of `count` symbols. `labels` are the table's, or none if it has none.
    ///
    /// A code without labels is in that order already. Labels match as they are written, or else as the number
    /// of a character, so that `A`, `65` and `0x41` are one. The values of a JPEG table mean what they do in a
    /// [`JpegTable`](crate::export::JpegTable). Failing that, numbers count the symbols: from 0 in a JPEG table
    /// and where one of them is 0, and otherwise from 1.
    ///
    /// # Errors
    /// If a symbol with a codeword is not in the table, or is given twice.
    pub fn for_table(&self, count: usize, labels: &[Cow<str>]) -> Result<OwnCode, ReadError> {
        let Some(symbols) = self.symbols_in(count, labels) else { return Ok(self.code.clone()) };
        let MatchedCode { code, absent } = self.arranged(count, &symbols);
        absent.first().map_or(Ok(code), |&entry| Err(self.unmatched(entry)))
    }

    /// As [`for_table`](Self::for_table), but a symbol that the table lacks is no mistake. Such symbols follow the
    /// table's, and can be given the weight 0. That is how a code that was made for other data is judged.
    ///
    /// A list of 256 entries without labels is taken for the bytes in order, if the table has fewer symbols and
    /// they are bytes. Any other list that is longer than a table with labels is left as it is.
    ///
    /// ```
    /// use bounded_huffman::OwnCode;
    /// use bounded_huffman::code::{Notation, own::WrittenCode};
    ///
    /// let written = WrittenCode::read("a 1\nb 2\nc 2", Notation::new(2), None)?;
    /// let matched = written.beside_table(2, &["c".into(), "a".into()])?;
    /// assert_eq!((matched.code, matched.absent), (OwnCode::from_lengths(&[2, 1, 2]), vec![1]));
    /// # Ok::<(), bounded_huffman::code::own::ReadError>(())
    /// ```
    ///
    /// # Errors
    /// If a symbol is given twice, or the table has none of the code's symbols.
    pub fn beside_table(&self, count: usize, labels: &[Cow<str>]) -> Result<MatchedCode, ReadError> {
        let in_order = || labels.is_empty().then(|| (0..self.entries).map(Some).collect());
        let as_bytes = || {
            let is_list_of_bytes = self.entries == 256 && count < 256 && named_bytes(labels).is_some();
            let bytes: Vec<String> = (0..256).map(byte_label).collect();
            is_list_of_bytes.then(|| matching::by_jpeg_value(&bytes, labels, count))
        };
        let Some(symbols) = self.symbols_in(count, labels).or_else(in_order).or_else(as_bytes) else {
            return Ok(MatchedCode { code: self.code.clone(), absent: Vec::new() });
        };
        let matched = self.arranged(count, &symbols);
        let mut seen = Interner::with_capacity(0);
        let repeats: Vec<bool> = self.labels.iter().map(|label| seen.len() > seen.intern(label)).collect();
        let is_stranger = symbols.iter().all(Option::is_none);
        match matched
            .absent
            .iter()
            .find(|&&entry| repeats.get(entry).is_some_and(|&repeats| repeats || is_stranger))
        {
            Some(&entry) => Err(self.unmatched(entry)),
            None => Ok(matched),
        }
    }

    /// The table's symbol for each entry, or `None` if the entries are in the table's order.
    fn symbols_in(&self, count: usize, labels: &[Cow<str>]) -> Option<Vec<Option<usize>>> {
        let are_numbers = self.labels.iter().all(|label| number(label).is_some());
        if self.labels.is_empty() || labels.is_empty() && !are_numbers && self.labels.len() == count {
            return None;
        }
        let symbols = match self.is_jpeg {
            true => matching::by_jpeg_value(&self.labels, labels, count),
            false => matching::by_label(&self.labels, labels),
        };
        let found = |symbols: &[Option<usize>]| symbols.iter().flatten().count();
        if are_numbers && !labels.iter().any(|label| number(label).is_some()) {
            let is_from_zero = self.is_jpeg || self.labels.iter().any(|label| number(label) == Some(0));
            let numbered = matching::by_number(&self.labels, count, u32::from(!is_from_zero));
            if found(&numbered) > found(&symbols) {
                return Some(numbered);
            }
        }
        Some(symbols)
    }

    fn arranged(&self, count: usize, symbols: &[Option<usize>]) -> MatchedCode {
        let mut entries = vec![None; count];
        let mut absent = Vec::new();
        for (entry, symbol) in symbols.iter().enumerate() {
            match symbol.and_then(|symbol| entries.get_mut(symbol)) {
                Some(place) => *place = Some(entry),
                None if self.is_used(entry) => absent.push(entry),
                None => {}
            }
        }
        let entries = entries.into_iter().chain(absent.iter().copied().map(Some));
        let code = match &self.code {
            OwnCode::Lengths(all) => OwnCode::Lengths(entries.map(|entry| all[entry?]).collect()),
            OwnCode::Codewords(all) => OwnCode::Codewords(entries.map(|entry| all[entry?].clone()).collect()),
        };
        MatchedCode { code, absent }
    }

    fn is_used(&self, entry: usize) -> bool {
        match &self.code {
            OwnCode::Lengths(lengths) => lengths[entry].is_some_and(|length| length > 0),
            OwnCode::Codewords(codewords) => codewords[entry].as_ref().is_some_and(|text| !text.is_empty()),
        }
    }

    fn unmatched(&self, entry: usize) -> ReadError {
        let label = &self.labels[entry];
        let why = if self.labels[..entry].contains(label) {
            "is given twice: give each symbol once"
        } else {
            "is not a symbol of the weights: correct it, or give it a weight, which may be 0"
        };
        ReadError {
            line: self.lines.get(entry).copied(),
            message: phrase!("{label} {why}", label = quoted(label), why),
        }
    }
}

/// A text that cannot be read as a code. Its message names the line, the cause and the remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    line: Option<usize>,
    message: Phrase,
}

impl ReadError {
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
