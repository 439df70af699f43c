//! Opens the CSV and JSON tables that [`export`](crate::export) writes. Nothing in them is guessed.
//!
//! Lengths and codewords follow from the weights and the settings, so they are read only when a code is sought.

mod contents;
mod csv;
pub(crate) mod format;
mod json;

use super::decisions::Decisions;
use super::error::InputError;
use super::grid::{Cell, Grid, Hints};
use super::options::Layout;
use super::weights::Symbols;
use crate::escapes::unescape;
use format::FORMAT;

/// Reads the text if it is an export.
pub(super) fn read(text: &str, decisions: &mut Decisions) -> Option<Result<Symbols, InputError>> {
    let saved = json::read(text).or_else(|| csv::read(text, decisions))?;
    Some(saved.and_then(contents::Saved::into_symbols))
}

/// The cells of the text if it is an export, with its headings in the first row.
pub(super) fn cells<'a>(text: &'a str, decisions: &mut Decisions) -> Option<Result<Grid<'a>, InputError>> {
    let split = json::cells(text, decisions)
        .or_else(|| Some(csv::split(text, decisions)?.map(|table| table.grid)))?;
    Some(split.map(|mut grid| {
        grid.hints =
            Hints { is_export: true, layout: Some(Layout::Rows), has_header: Some(true), ..grid.hints };
        grid
    }))
}

/// The label in a cell of an export.
pub(super) fn label(grid: &Grid, cell: Cell) -> String {
    let text = grid.text(cell);
    if grid.hints.is_literal { text.into() } else { unescape(csv::unmarked(&text)).into() }
}

/// Whether the start of a file in UTF-8 names the format of an [export](crate::export), be it whole or damaged.
pub fn is_export(bytes: &[u8]) -> bool {
    const MOST_BYTES: usize = 4096;
    let head: String =
        String::from_utf8_lossy(&bytes[..bytes.len().min(MOST_BYTES)]).split_whitespace().collect();
    head.contains(&format!("{FORMAT}version=")) || head.contains(&format!(r#""format":"{FORMAT}""#))
}
