//! Gathers the cells of a sheet, within the reader's limits, and writes them as CSV.

use std::ops::Range;

use bounded_huffman::limits::{MAX_CELLS, MAX_INPUT_BYTES};
use calamine::Data;

use crate::cell::{Extent, Position, cell_text};
use crate::refusal::SheetFault;

/// Only the cells that hold something are kept, so two that are far apart cost no memory.
#[derive(Default)]
pub struct Table {
    /// The fields of all cells, one after another.
    fields: String,
    cells: Vec<(Position, Range<usize>)>,
    extent: Option<Extent>,
    has_numbers: bool,
    /// A formula whose stored result may be only a placeholder.
    pub doubtful_result: Option<Position>,
}

pub struct Csv {
    pub text: String,
    pub has_numbers: bool,
    pub doubtful_result: Option<Position>,
}

impl Table {
    pub fn add(&mut self, position: Position, value: &Data) -> Result<(), SheetFault> {
        let text = cell_text(value);
        if text.is_empty() {
            return Ok(());
        }
        // Numbers that are stored as text count too.
        self.has_numbers = self.has_numbers || text.trim().parse().is_ok_and(f64::is_finite);
        let start = self.fields.len();
        self.fields += &if needs_quotes(&text) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text };
        self.cells.push((position, start..self.fields.len()));
        self.extent = Some(Extent::including(self.extent, position));
        if self.fields.len() > MAX_INPUT_BYTES { Err(SheetFault::TooMuchText) } else { Ok(()) }
    }

    /// RFC 4180, without the empty rows and columns around the table.
    pub fn into_csv(mut self) -> Result<Csv, SheetFault> {
        let extent = self.extent.ok_or(SheetFault::Empty)?;
        if extent.cells() > MAX_CELLS as u64 {
            return Err(SheetFault::TooManyCells(extent));
        }
        self.cells.sort_by_key(|&(position, _)| position);
        self.cells.dedup_by_key(|&mut (position, _)| position);
        let mut cells = self.cells.into_iter().peekable();
        let mut text = String::new();
        for row in extent.first.row..=extent.last.row {
            for column in extent.first.column..=extent.last.column {
                if let Some((_, field)) = cells.next_if(|&(next, _)| next == Position { row, column }) {
                    text += &self.fields[field];
                }
                text += if column == extent.last.column { "\r\n" } else { "," };
            }
        }
        if text.len() > MAX_INPUT_BYTES {
            return Err(SheetFault::TooMuchText);
        }
        Ok(Csv { text, has_numbers: self.has_numbers, doubtful_result: self.doubtful_result })
    }
}

/// Beyond what RFC 4180 asks, quotes keep the spaces around a label, and keep `#` or `[` from being read as
/// the start of a comment or of an array.
fn needs_quotes(text: &str) -> bool {
    text.contains([',', '"', '\r', '\n'])
        || !text.starts_with(char::is_alphanumeric)
        || text.ends_with(char::is_whitespace)
}
