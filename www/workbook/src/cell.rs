//! The cells of a sheet: where they stand, and their values as text.

use std::fmt;

use calamine::{Data, ExcelDateTime};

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

/// Every whole number below this is exact as a float.
const EXACT_INTEGERS: f64 = (1_u64 << 53) as f64;
const SECONDS_PER_DAY: f64 = 86_400.0;

/// Dates, times, truth values and errors are numbers inside a workbook. Here they are not, so that none is
/// taken for a weight.
pub fn cell_text(value: &Data) -> String {
    match value {
        Data::Empty => String::new(),
        Data::Int(number) => number.to_string(),
        Data::Float(number) => number_text(*number),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => text.clone(),
        Data::Bool(truth) => if *truth { "TRUE" } else { "FALSE" }.into(),
        Data::DateTime(moment) => moment_text(moment),
        Data::Error(error) => error.to_string(),
    }
}

/// Spreadsheets show 15 significant digits. Any further digits of a fraction are the noise of binary arithmetic.
fn number_text(number: f64) -> String {
    if number.fract() == 0.0 && number.abs() < EXACT_INTEGERS {
        return (number as i64).to_string();
    }
    let shown: f64 = format!("{number:.14e}").parse().unwrap_or(number);
    if (1e-9..1e21).contains(&shown.abs()) { shown.to_string() } else { format!("{shown:e}") }
}

fn moment_text(moment: &ExcelDateTime) -> String {
    let days = moment.as_f64();
    if moment.is_duration() || days < 1.0 {
        let sign = if days < 0.0 { "-" } else { "" };
        let seconds = (days.abs() * SECONDS_PER_DAY).round() as u64;
        return format!("{sign}{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
    let date = format!("{year}-{month:02}-{day:02}");
    if days.fract() == 0.0 { date } else { format!("{date}T{hour:02}:{minute:02}:{second:02}") }
}
