//! Entries from plain text: a bare list, or a label and a value to a line.

use std::borrow::Cow;

use super::columns;
use super::entries::{Entries, Entry};
use super::error::ReadError;
use super::form::{Form, Heading};
use super::tokens::{Kind, Line, Token, cells, span};
use super::values::is_unused;
use crate::code::notation::Notation;
use crate::phrase::phrase;
use crate::text::quoted;

pub(super) fn entries<'a>(
    text: &'a str,
    tokens: &[Token<'a>],
    notation: Notation,
    form: Option<Form>,
) -> Result<Entries<'a>, ReadError> {
    let is_value = |cell: &Token| {
        let cell = cell.inner().trim_start_matches('\'');
        is_unused(cell)
            || cell.starts_with(|first: char| first.is_ascii_digit())
            || notation.parse(cell).is_ok()
    };
    let mut lines: Vec<Line> =
        tokens.chunk_by(|a, b| a.line == b.line).filter(|line| !is_rule(line, notation)).collect();
    let Some(&first) = lines.first() else { return Ok(Entries::default()) };
    if let Some(entries) = columns::entries(text, &lines, form) {
        return Ok(entries);
    }
    // A title may stand before the values, as in "Code lengths: 2 2 3".
    let words = first.iter().take_while(|token| !token.is_cell() || !is_value(token)).count();
    let title = Heading::of(span(text, &first[..words])).filter(|&title| title != Heading::Labels);
    let title = title.filter(|_| lines.len() == 1 || cells(&first[words..]).len() != 1);
    if title.is_some() {
        lines[0] = &first[words..];
    }

    let has_label = |line: &&Line| match cells(line)[..] {
        [label, _, ..] => !is_value(&label) || line.iter().any(|token| token.kind == Kind::Link),
        // The label may be a sign, as in `, 010`.
        [_] => !line[0].is_cell() && line[0].raw != "\t",
        [] => false,
    };
    let has_two_columns = lines.len() > 1 && lines.iter().all(|line| cells(line).len() == 2);
    let is_spaced = has_spaced_codewords(tokens, notation, form.or(title.and_then(Heading::form)));
    let is_labelled =
        has_two_columns && !is_spaced || 2 * lines.iter().filter(has_label).count() >= lines.len();
    let mut list = Vec::new();
    for line in lines {
        let values = cells(line);
        if is_labelled {
            labelled(text, line, is_spaced, &mut list)?;
        } else if is_spaced {
            let runs = line.split(|token| token.kind != Kind::Word).filter(|run| !run.is_empty());
            list.extend(runs.map(|run| entry(None, text, run)));
        } else {
            list.extend(values.iter().map(|&value| entry(None, text, &[value])));
        }
    }
    Ok(Entries { list, form: title.and_then(Heading::form).filter(|&form| form == Form::Lengths) })
}

/// Whether spaces part the digits of a codeword, as they do above radix 36, and not the entries.
fn has_spaced_codewords(tokens: &[Token], notation: Notation, form: Option<Form>) -> bool {
    let is_byte = |token: &Token| token.raw.len() == 2 && token.raw.starts_with('0');
    !notation.separator().is_empty()
        && tokens.iter().all(|token| token.kind != Kind::Quoted)
        && form.map_or_else(|| tokens.iter().any(is_byte), |form| form == Form::Codewords)
}

/// Reads a line such as `a 010`, `a 38 010`, `, 010` or `a=0 b=10`.
fn labelled<'a>(
    text: &'a str,
    line: Line<'_, 'a>,
    is_spaced: bool,
    list: &mut Vec<Entry<'a>>,
) -> Result<(), ReadError> {
    let cells = cells(line);
    let is_number = |cell: &Token| cell.inner().starts_with(|first: char| first.is_ascii_digit());
    let links = line.iter().filter(|token| token.kind == Kind::Link).count();
    let is_pair =
        |pair: &[Token]| pair.len() == 2 && (links > 1 || !is_number(&pair[0]) && is_number(&pair[1]));
    match cells[..] {
        [] => {}
        [label, _, ..] if is_spaced => list.push(entry(Some(label.text()), text, &cells[1..])),
        [_, _, _, ..] if cells.chunks(2).all(is_pair) => {
            list.extend(cells.chunks(2).map(|pair| entry(Some(pair[0].text()), text, &pair[1..])));
        }
        [label, second, .., value] if is_number(&second) => {
            list.push(entry(Some(label.text()), text, &[value]))
        }
        [label, value] if label.kind == Kind::Quoted => list.push(entry(Some(label.text()), text, &[value])),
        // The label may have several words, or brackets as `f(x)` has.
        [first, .., value] => {
            let before = &line[..line.iter().position(|token| token.at == value.at).unwrap_or(0)];
            let last = before.iter().rfind(|token| token.is_cell() || token.kind == Kind::Close);
            let label = &text[first.at..last.unwrap_or(&first).end()];
            list.push(entry(Some(label.into()), text, &[value]));
        }
        // The label is a sign or a space, and so is no cell.
        [value] => {
            let line_start = text[..value.at].rfind(['\n', '\r']).map_or(0, |end| end + 1);
            let Some(sign) = text[line_start..value.at].chars().next() else {
                let message = phrase!(
                    "{value} stands alone: give a label, and then its length or codeword",
                    value = quoted(value.raw)
                );
                return Err(ReadError::new(Some(value.line), message));
            };
            list.push(entry(Some(sign.to_string().into()), text, &[value]));
        }
    }
    Ok(())
}

fn entry<'a>(label: Option<Cow<'a, str>>, text: &'a str, value: Line<'_, 'a>) -> Entry<'a> {
    let line = Some(value[0].line);
    Entry { label, value: if let [value] = value { value.text() } else { span(text, value).into() }, line }
}

/// Whether a line only underlines the headings.
fn is_rule(line: Line, notation: Notation) -> bool {
    let is_codeword = |token: &Token| token.is_cell() && notation.parse(token.raw).is_ok();
    let is_stroke = |token: &Token| token.raw.bytes().all(|byte| b"-=+|:\t".contains(&byte));
    line.iter().all(is_stroke)
        && !line.iter().any(is_codeword)
        && line.iter().map(|token| token.raw.len()).sum::<usize>() > 2
}
