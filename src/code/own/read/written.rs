//! A code that has been read, in the order in which it was written.

use std::borrow::Cow;

use super::entries::{Entries, Entry};
use super::error::ReadError;
use super::form::{Form, Heading};
use super::tokens::{Token, tokens};
use super::values::{self, number};
use super::{jpeg, lines, literal, matching};
use crate::code::notation::Notation;
use crate::code::own::OwnCode;
use crate::limits::{MAX_CELLS, MAX_SYMBOLS};
use crate::phrase::phrase;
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
    /// Whether the entries can be read as lengths or as codewords, and the choice was a guess.
    pub is_in_doubt: bool,
    /// Whether the text is a Huffman table of JPEG.
    pub is_jpeg: bool,
    /// Whether further JPEG tables follow, which were not read.
    pub is_first_of_several: bool,
    /// The line of each entry.
    lines: Vec<Option<usize>>,
}

impl WrittenCode {
    /// Reads lengths, or codewords in this notation or in the numerals of its radix: bare, with labels, as a
    /// literal, as a table with headings such as an [export](crate::export), or as a JPEG table. `form` overrules
    /// the guess at which they are.
    ///
    /// # Errors
    /// If the text holds no code, or an entry that is neither.
    pub fn read(text: &str, notation: Notation, form: Option<Form>) -> Result<Self, ReadError> {
        if let Some(table) = jpeg::read(text) {
            let jpeg::Table { entries, is_first_of_several } = table?;
            let written = Self::new(Entries { list: entries, form: None }, notation, Some(Form::Lengths))?;
            return Ok(Self { is_jpeg: true, is_first_of_several, ..written });
        }
        let text = text.trim_start_matches('\u{feff}');
        // Digits of one's own may be signs such as `;`. A literal that quotes its codewords needs its signs.
        let digits = notation.own_digits();
        let is_quoting = text.trim_start().starts_with(['[', '{', '(']) && text.contains(['"', '\'']);
        let source = all_tokens(text, true, if is_quoting { &[] } else { digits })?;
        let entries = if literal::is_literal(&source) {
            literal::entries(&source, form)?
        } else {
            drop(source);
            lines::entries(text, &all_tokens(text, false, digits)?, notation, form)?
        };
        Self::new(entries, notation, form)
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
        let list =
            cells.iter().map(|cell| Entry { label: None, value: Cow::Borrowed(cell), line: None }).collect();
        Self::new(Entries { list, form: Heading::of(title).and_then(Heading::form) }, notation, form)
    }

    fn new(
        Entries { list, form: titled }: Entries,
        notation: Notation,
        form: Option<Form>,
    ) -> Result<Self, ReadError> {
        if !(1..=MAX_SYMBOLS).contains(&list.len()) {
            let count = counted(list.len(), "symbol");
            return Err(ReadError::new(
                None,
                phrase!("the code has {count}: give from 1 to {MAX_SYMBOLS}", count, MAX_SYMBOLS),
            ));
        }
        let written_in = values::likelier_notation(&list, notation);
        let (guess, can_be_either) = values::guess(&list, written_in);
        let code = values::code(&list, form.or(titled).unwrap_or(guess), written_in, notation)?;
        let is_labelled = list[0].label.is_some();
        if let Some(odd) = list.iter().find(|entry| entry.label.is_some() != is_labelled) {
            let message = "only some entries have a label: give one to all, or to none";
            return Err(ReadError::new(odd.line, message.into()));
        }
        Ok(Self {
            code,
            is_in_doubt: can_be_either && form.or(titled).is_none(),
            is_jpeg: false,
            is_first_of_several: false,
            lines: list.iter().map(|entry| entry.line).collect(),
            labels: list.into_iter().filter_map(|entry| Some(entry.label?.into_owned())).collect(),
        })
    }

    /// What the entries were taken for.
    pub fn form(&self) -> Form {
        if matches!(self.code, OwnCode::Lengths(_)) { Form::Lengths } else { Form::Codewords }
    }

    /// The number of entries in the text.
    pub fn entries(&self) -> usize {
        self.lines.len()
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
        let are_numbers = self.labels.iter().all(|label| number(label).is_some());
        if self.labels.is_empty() || labels.is_empty() && !are_numbers && self.labels.len() == count {
            return Ok(self.code.clone());
        }
        let mut symbols = match self.is_jpeg {
            true => matching::by_jpeg_value(&self.labels, labels, count),
            false => matching::by_label(&self.labels, labels),
        };
        let found = |symbols: &[Option<usize>]| symbols.iter().flatten().count();
        if are_numbers && !labels.iter().any(|label| number(label).is_some()) {
            let is_from_zero = self.is_jpeg || self.labels.iter().any(|label| number(label) == Some(0));
            let numbered = matching::by_number(&self.labels, count, u32::from(!is_from_zero));
            if found(&numbered) > found(&symbols) {
                symbols = numbered;
            }
        }
        let mut entries = vec![None; count];
        for (entry, symbol) in symbols.into_iter().enumerate() {
            match symbol.and_then(|symbol| entries.get_mut(symbol)) {
                Some(place) => *place = Some(entry),
                None if self.is_used(entry) => return Err(self.unmatched(entry)),
                None => {}
            }
        }
        Ok(match &self.code {
            OwnCode::Lengths(all) => OwnCode::Lengths(entries.iter().map(|&entry| all[entry?]).collect()),
            OwnCode::Codewords(all) => {
                OwnCode::Codewords(entries.iter().map(|&entry| all[entry?].clone()).collect())
            }
        })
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
        ReadError::new(self.lines[entry], phrase!("{label} {why}", label = quoted(label), why))
    }
}

fn all_tokens<'a>(text: &'a str, is_source: bool, digits: &[char]) -> Result<Vec<Token<'a>>, ReadError> {
    let tokens: Vec<Token> = tokens(text, is_source, digits).take(MAX_CELLS + 1).collect();
    match tokens.get(MAX_CELLS) {
        Some(token) => Err(ReadError::new(
            Some(token.line),
            phrase!("the text is past the limit of {MAX_CELLS} cells: shorten it", MAX_CELLS),
        )),
        None => Ok(tokens),
    }
}
