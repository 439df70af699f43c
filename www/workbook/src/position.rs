//! Where cells stand in a sheet.

use std::fmt;

/// The row and the column of a cell, from 0. Positions are ordered as a sheet is read, row by row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub row: u32,
    pub column: u32,
}

impl From<(u32, u32)> for Position {
    fn from((row, column): (u32, u32)) -> Self {
        Self { row, column }
    }
}

/// Writes the position as a spreadsheet names it, such as `AB12`.
impl fmt::Display for Position {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let places = std::iter::successors(Some(self.column), |rest| (rest / 26).checked_sub(1));
        let letters: Vec<char> = places.map(|place| char::from(b'A' + (place % 26) as u8)).collect();
        write!(out, "{}{}", String::from_iter(letters.iter().rev()), u64::from(self.row) + 1)
    }
}

/// The smallest rectangle around some cells, by its top left and bottom right corners.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent {
    pub first: Position,
    pub last: Position,
}

impl Extent {
    /// The extent of the cells so far, if there were any, and one more.
    pub fn including(extent: Option<Self>, cell: Position) -> Self {
        let Self { first, last } = extent.unwrap_or(Self { first: cell, last: cell });
        Self {
            first: Position { row: first.row.min(cell.row), column: first.column.min(cell.column) },
            last: Position { row: last.row.max(cell.row), column: last.column.max(cell.column) },
        }
    }

    pub fn cells(self) -> u64 {
        let rows = u64::from(self.last.row - self.first.row) + 1;
        rows.saturating_mul(u64::from(self.last.column - self.first.column) + 1)
    }
}
