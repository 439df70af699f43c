//! An exported CSV table, as it was written or as a spreadsheet saved it again.

use std::borrow::Cow;

use super::super::encoding::line_ends;
use super::super::error::InputError;
use super::{FORMAT, Labels, Saved, TEXT_MARK, check_version, label_heading, unescape};

pub(super) fn read(text: &str) -> Option<Result<Saved, InputError>> {
    let marker = format!("{FORMAT} version=");
    let first_line = text.trim_start().split(['\r', '\n']).next()?;
    if !first_line.contains(&marker) {
        return None;
    }
    let separator = first_line.chars().find(|mark| [',', ';', '\t'].contains(mark))?;
    let mut rows = Rows { rest: text.trim_start(), row: text.trim_start(), separator };
    let headings = rows.next_row().ok()?;
    let settings = headings.iter().find_map(|heading| heading.strip_prefix(&marker))?;
    let saved = read_table(&headings, settings, &mut rows);
    Some(saved.map_err(|error| error.on_line(line_ends(&text.as_bytes()[..text.len() - rows.row.len()]) + 1)))
}

fn read_table(headings: &[Cow<'_, str>], settings: &str, rows: &mut Rows<'_>) -> Result<Saved, InputError> {
    let mut saved = Saved::default();
    let mut words = settings.split_whitespace();
    check_version(words.next().unwrap_or(""))?;
    let pairs = words.map(|word| word.split_once('=').unwrap_or((word, "")));
    saved.set_settings(&pairs.map(|(key, value)| (key.into(), value.into())).collect::<Vec<_>>())?;

    let column = |name: &str| headings.iter().position(|heading| heading.trim().eq_ignore_ascii_case(name));
    let (given, numbered) = (column(label_heading(true)), column(label_heading(false)));
    let (Some(label_column), Some(weight_column)) = (given.or(numbered), column("weight")) else {
        return Err(InputError::new("the headings “label” and “weight” are needed: put them back".into()));
    };
    while !rows.rest.is_empty() {
        let cells = rows.next_row()?;
        if cells.iter().all(|cell| cell.trim().is_empty()) {
            continue;
        }
        if cells.len() > headings.len() {
            return Err(InputError::new(
                "the row has more cells than there are headings: check its quotes".into(),
            ));
        }
        let cell =
            |column: usize| cells.get(column).map_or("", |cell| cell.strip_prefix(TEXT_MARK).unwrap_or(cell));
        saved.labels.push(&unescape(cell(label_column))?);
        // Exports have no thousands separators, so away from commas a comma is the decimal mark.
        let weight = cell(weight_column).trim();
        saved.push_weight(&if rows.separator == ',' { weight.into() } else { weight.replace(',', ".") })?;
    }
    // Numbers that were sorted into another order have to stay with their weights.
    if given.is_none() && saved.labels.iter().eq(Labels::numbered(saved.labels.len()).iter()) {
        saved.labels = Labels::default();
    }
    Ok(saved)
}

/// The rows of RFC 4180, with any line end.
struct Rows<'a> {
    rest: &'a str,
    /// The text from the start of the last row read.
    row: &'a str,
    separator: char,
}

impl<'a> Rows<'a> {
    fn next_row(&mut self) -> Result<Vec<Cow<'a, str>>, InputError> {
        self.row = self.rest;
        let mut cells = vec![self.next_cell()?];
        while let Some(rest) = self.rest.strip_prefix(self.separator) {
            self.rest = rest;
            cells.push(self.next_cell()?);
        }
        self.rest = self.rest.trim_start_matches(['\r', '\n']);
        Ok(cells)
    }

    fn next_cell(&mut self) -> Result<Cow<'a, str>, InputError> {
        let ends = [self.separator, '\r', '\n'];
        if !self.rest.starts_with('"') {
            let cell;
            (cell, self.rest) = self.rest.split_at(self.rest.find(ends).unwrap_or(self.rest.len()));
            return Ok(cell.into());
        }
        let unclosed =
            || InputError::new("a quoted cell does not end at its closing quote: check its quotes".into());
        let mut parts = Vec::new();
        while let Some(inside) = self.rest.strip_prefix('"') {
            let (part, rest) = inside.split_once('"').ok_or_else(unclosed)?;
            parts.push(part);
            self.rest = rest;
        }
        if self.rest.is_empty() || self.rest.starts_with(ends) {
            Ok(parts.join("\"").into())
        } else {
            Err(unclosed())
        }
    }
}
