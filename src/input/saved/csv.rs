//! An exported CSV table, as it was written or as a spreadsheet saved it again.

use std::borrow::Cow;

use super::contents::Saved;
use super::format::{FORMAT, TEXT_MARK, check_version, label_heading};
use crate::input::decisions::{Decisions, TITLE};
use crate::input::delimited::split_at;
use crate::input::error::InputError;
use crate::input::grid::{Grid, Style};
use crate::input::labels::Labels;
use crate::input::lines::line_end;

/// How many bytes are searched for the headings, since someone may have added a title above them.
const MOST_TITLE_BYTES: usize = 4096;

/// An export that has been split. Its headings are the first row.
pub(super) struct Split<'a> {
    pub grid: Grid<'a>,
    /// The version and the settings, from the last heading.
    settings: &'a str,
    sign: u8,
}

pub(super) fn read(text: &str, decisions: &mut Decisions) -> Option<Result<Saved, InputError>> {
    Some(split(text, decisions)?.and_then(|Split { grid, settings, sign }| {
        let mut row = 0;
        let saved = read_table(&grid, settings, sign, &mut row);
        saved.map_err(|error| error.on_line(grid.line(grid.cell(row, 0))))
    }))
}

pub(super) fn split<'a>(text: &'a str, decisions: &mut Decisions) -> Option<Result<Split<'a>, InputError>> {
    let marker = format!("{FORMAT} version=");
    let head = &text.as_bytes()[..text.len().min(MOST_TITLE_BYTES)];
    let at = head.windows(marker.len()).position(|bytes| bytes.eq_ignore_ascii_case(marker.as_bytes()))?;
    let start = head[..at].iter().rposition(|byte| matches!(byte, b'\n' | b'\r')).map_or(0, |end| end + 1);
    let headings = &text.as_bytes()[start..line_end(text.as_bytes(), at)];
    // The settings may hold such signs too, in quotes, and their column may have been moved to the front.
    let mut unquoted = headings.split(|&byte| byte == b'"').step_by(2).flatten();
    let is_sign = |byte: &&u8| matches!(byte, b',' | b';' | b'\t' | b'|');
    let sign = *unquoted.find(is_sign).or_else(|| headings.iter().find(is_sign))?;
    let mut grid = match split_at(text, sign, decisions.sought) {
        Ok(grid) => grid,
        Err(error) => return Some(Err(error)),
    };
    let title = grid.sample(0).take_while(|&row| grid.cell(row, 0).start() < start).count();
    let heading =
        grid.row(title).iter().find(|cell| cell.start() <= at && at + marker.len() <= cell.end())?;
    let settings = &text[at + marker.len()..heading.end()];
    decisions.report_rows(0..title, &grid, TITLE);
    grid.rows.drain(..title);
    Some(Ok(Split { grid, settings, sign }))
}

/// Reads the table whose headings are in `row`. On failure, `row` is left at the row that caused it.
fn read_table(grid: &Grid, settings: &str, sign: u8, row: &mut usize) -> Result<Saved, InputError> {
    let mut saved = Saved::default();
    let mut words = settings.split(' ').filter(|word| !word.is_empty());
    check_version(words.next().unwrap_or(""))?;
    for word in words {
        let (key, value) = word.split_once('=').unwrap_or((word, ""));
        saved.set(key, value.into())?;
    }
    saved.parse_settings()?;

    let headings = grid.full_row(*row);
    let column = |name| headings.iter().position(|&cell| grid.raw(cell).trim().eq_ignore_ascii_case(name));
    let given = column(label_heading(true));
    let numbered = column(label_heading(false));
    let (Some(label_column), Some(weight_column)) = (given.or(numbered), column("weight")) else {
        return Err(InputError::new("the headings “label” and “weight” are needed: put them back".into()));
    };
    while *row + 1 < grid.rows.len() {
        *row += 1;
        let cells = grid.full_row(*row);
        if cells.iter().any(|&cell| cell.has_style(Style::Plain) && grid.raw(cell).starts_with('"')) {
            let message = "a quoted cell does not end at its closing quote: check its quotes";
            return Err(InputError::new(message.into()));
        }
        if cells.len() > headings.len() {
            let message = "the row has more cells than there are headings: check its quotes";
            return Err(InputError::new(message.into()));
        }
        let [label, weight] = [label_column, weight_column].map(|column| grid.text(grid.cell(*row, column)));
        saved.push_label(unmarked(&label))?;
        // Exports have no thousands separators. Unless commas divide the cells, a comma in a weight is
        // therefore a decimal mark that a spreadsheet put there.
        let weight = unmarked(weight.trim());
        let has_decimal_comma = sign != b',' && weight.contains(',');
        saved.has_decimal_commas |= has_decimal_comma;
        let weight = if has_decimal_comma { Cow::from(weight.replace(",", ".")) } else { weight.into() };
        saved.push_weight(&weight, grid, grid.cell(*row, weight_column))?;
    }
    // Symbols numbered 1, 2, 3 in order need no labels. If the rows were sorted, the numbers are kept as
    // labels so that each stays with its weight.
    let numbers = Labels::default();
    if given.is_none() && (0..saved.labels.len()).all(|at| saved.labels.get(at) == numbers.get(at)) {
        saved.labels = numbers;
    }
    Ok(saved)
}

pub(super) fn unmarked(cell: &str) -> &str {
    cell.strip_prefix(TEXT_MARK).unwrap_or(cell)
}
