//! Checks that a row has the shape of the table, before its symbol is taken.

use super::columns::Columns;
use crate::input::decisions::{Decisions, Tally};
use crate::input::error::InputError;
use crate::input::grid::Grid;
use crate::input::value::Kind;

/// The rows that were kept though they are too long or too short.
#[derive(Default)]
pub(in crate::input) struct OddRows {
    long: Tally,
    short: Tally,
}

impl OddRows {
    /// Refuses a row whose cells may have slipped into the wrong columns.
    #[inline]
    pub fn check(&mut self, grid: &Grid, row: usize, columns: &Columns) -> Result<(), InputError> {
        if grid.full_row(row).len() == columns.width { Ok(()) } else { self.check_odd(grid, row, columns) }
    }

    fn check_odd(&mut self, grid: &Grid, row: usize, columns: &Columns) -> Result<(), InputError> {
        let cells = grid.row(row);
        let is_alone = grid.full_row(row).len() == 1;
        let complaint = match (cells, cells.get(columns.width..)) {
            (_, Some([])) => return Ok(()),
            (_, Some(extra)) if grid.census(extra).0 == 0 => {
                self.long.add(grid.span(row));
                return Ok(());
            }
            (_, Some(_)) => "has more cells than the table has columns: write all rows alike",
            ([_, _, ..], None) if grid.hints.is_spaced => "has too few cells: write all rows alike",
            ([_, _, ..], None) if grid.full_row(row).len() < columns.width => {
                self.short.add(grid.span(row));
                return Ok(());
            }
            (&[only], None) if is_alone && ends_in_value(grid, grid.raw(only), b" \t,;:=") => {
                "lacks the separator of the other rows: write all rows alike"
            }
            _ if is_alone && grid.sought.is_code() => {
                "stands alone: give a label, and then its length or codeword"
            }
            _ => return Ok(()),
        };
        Err(grid.refuse(grid.span(row), complaint))
    }

    pub fn report(&self, grid: &Grid, decisions: &mut Decisions) {
        decisions.report(&self.long, grid, ["Ignored the text past the last column in", "row", ""]);
        decisions.report(&self.short, grid, ["Kept", "row", " with fewer cells than the others"]);
    }
}

/// Whether a value follows the last of these signs in the text.
pub(in crate::input) fn ends_in_value(grid: &Grid, text: &str, breaks: &[u8]) -> bool {
    let last_break = text.bytes().rposition(|byte| breaks.contains(&byte));
    last_break.is_some_and(|at| grid.sought.kind(&text[at + 1..], false) == Kind::Number)
}

/// Refuses a row without a value that only has dots, as pandas, NumPy and books print for what they leave out.
pub(in crate::input) fn refuse_if_cut_off(grid: &Grid, row: usize) -> Result<(), InputError> {
    let is_dots = |text: &str| {
        let is_run = text.len() > 1 && text.chars().all(|sign| matches!(sign, '.' | '…' | '⋮' | '⋯'));
        is_run || text.is_empty()
    };
    if grid.row(row).iter().all(|&cell| is_dots(grid.text(cell).trim())) && !grid.row(row).is_empty() {
        return Err(grid.refuse(grid.span(row), "shows that the print is cut off: print all of it"));
    }
    Ok(())
}
