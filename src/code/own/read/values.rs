//! Decides whether entries are lengths or codewords, and reads them as such.

use std::collections::BTreeSet;

use super::entries::Entry;
use super::error::ReadError;
use super::form::Form;
use crate::phrase::{Phrase, phrase};

use crate::code::notation::Notation;
use crate::code::own::OwnCode;
use crate::limits::MAX_LENGTH;
use crate::text::quoted;

/// Whether a value says that its symbol has no codeword.
pub(super) fn is_unused(value: &str) -> bool {
    matches!(value, "" | "-" | "–" | "—" | "null" | "NULL" | "None" | "none" | "nil" | "NA")
}

/// A whole number in decimal, or in hexadecimal after `0x`.
pub(super) fn number(text: &str) -> Option<u32> {
    let (digits, base) =
        text.strip_prefix("0x").or(text.strip_prefix("0X")).map_or((text, 10), |digits| (digits, 16));
    u32::from_str_radix(digits, base).ok().filter(|_| !digits.starts_with('+'))
}

/// The value without the marks of a spreadsheet's text or a binary literal; `None` for an unused symbol.
fn bare<'a>(entry: &'a Entry, notation: Notation) -> Option<&'a str> {
    let value = entry.value.trim();
    let text = value.trim_start_matches('\'');
    let text = text.strip_prefix("0b").filter(|_| notation == Notation::new(2)).unwrap_or(text);
    // An empty string stays, since it is the codeword of a code for one symbol. So do `-` and `NA` where they
    // are codewords, but not the words with which JSON and Python mark an unused symbol.
    let is_codeword = || !matches!(text, "null" | "None") && notation.parse(text).is_ok();
    (!is_unused(text) || is_codeword()).then_some(text)
}

/// Digits of one's own, unless more of the entries are in the numerals that those stand for.
pub(super) fn likelier_notation(entries: &[Entry], notation: Notation) -> Notation {
    let fitting = |notation: Notation| {
        entries
            .iter()
            .filter(|entry| bare(entry, notation).is_some_and(|value| notation.parse(value).is_ok()))
            .count()
    };
    let numerals = Notation::new(notation.radix);
    if notation != numerals && fitting(numerals) > fitting(notation) { numerals } else { notation }
}

/// The likelier form, and whether the entries can be read in the other too.
pub(super) fn guess(entries: &[Entry], notation: Notation) -> (Form, bool) {
    let values: Vec<&str> =
        entries.iter().filter_map(|entry| bare(entry, notation)).filter(|value| !value.is_empty()).collect();
    let has_leading_zero =
        |value: &&str| value.len() > 1 && value.starts_with('0') && !value.starts_with("0x");
    let is_marked = entries.iter().any(|entry| entry.value.starts_with("0b"));
    let lengths = values.iter().filter(|value| number(value).is_some()).count();
    let can_be_lengths = lengths == values.len();
    let codewords = values.iter().filter(|value| notation.parse(value).is_ok()).count();
    let can_be_codewords = codewords == values.len();

    // Codewords differ, unless by mistake, whereas lengths repeat and are seldom in the hundreds.
    let repeats = values.len() - values.iter().collect::<BTreeSet<_>>().len();
    let longest =
        values.iter().filter(|value| !value.starts_with("0x")).map(|value| value.len()).max().unwrap_or(0);
    let mostly_differ = 2 * repeats < values.len();
    let is_codewords = match (can_be_lengths, can_be_codewords) {
        _ if is_marked || values.iter().any(has_leading_zero) => true,
        (false, true) => true,
        (true, true) => repeats == 0 || mostly_differ && longest > 1,
        // One mistake among codewords should be blamed on itself.
        (false, false) if codewords > lengths => true,
        (_, false) => mostly_differ && longest > 2 && 2 * codewords > values.len(),
    };
    let is_in_doubt =
        can_be_lengths && can_be_codewords && !is_marked && !values.iter().any(has_leading_zero);
    (if is_codewords { Form::Codewords } else { Form::Lengths }, is_in_doubt)
}

/// Codewords are read as `written_in`, and given in `notation`.
pub(super) fn code(
    entries: &[Entry],
    form: Form,
    written_in: Notation,
    notation: Notation,
) -> Result<OwnCode, ReadError> {
    let refuse = |index: usize, why: Phrase| {
        let Entry { value, line, .. } = &entries[index];
        let place = if line.is_some() {
            Phrase::default()
        } else {
            phrase!(", the entry of symbol {symbol},", symbol = index + 1)
        };
        ReadError::new(*line, phrase!("{value}{place} is not a {why}", value = quoted(value), place, why))
    };
    let written_in = if form == Form::Lengths { Notation::new(10) } else { written_in };
    let values = entries.iter().map(|entry| bare(entry, written_in)).enumerate();
    let length = |(index, value): (usize, Option<&str>)| match value.filter(|value| !value.is_empty()) {
        None => Ok(None),
        Some(value) => number(value).filter(|&length| length <= MAX_LENGTH).map(Some).ok_or_else(|| {
            refuse(
                index,
                phrase!(
                    "length: use a whole number up to {MAX_LENGTH}, or 0 for an unused symbol",
                    MAX_LENGTH
                ),
            )
        }),
    };
    let codeword = |(index, value): (usize, Option<&str>)| match value.map(|value| written_in.parse(value)) {
        Some(Err(_)) => {
            Err(refuse(index, phrase!("codeword: use {digits}, or change the radix", digits = written_in)))
        }
        Some(Ok(digits)) if written_in != notation => Ok(Some(notation.text(&digits))),
        _ => Ok(value.map(String::from)),
    };
    Ok(match form {
        Form::Lengths => OwnCode::Lengths(values.map(length).collect::<Result<_, _>>()?),
        Form::Codewords => OwnCode::Codewords(values.map(codeword).collect::<Result<_, _>>()?),
    })
}
