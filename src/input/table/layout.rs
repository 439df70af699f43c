//! Turns a grid whose symbols run along the columns, or through every cell, into one whose symbols are rows.

use super::LayoutGuess;
use super::turned::transpose;
use crate::input::decisions::Decisions;
use crate::input::error::{InputError, check_limit};
use crate::input::grid::Grid;
use crate::input::options::{FirstRow, Layout};
use crate::input::value::Kind;
use crate::limits::MAX_SYMBOLS;

/// Transposes the grid if its symbols are in columns. Returns whether it has a header, and whether it is a
/// bare list.
pub(super) fn arrange_in_rows(
    grid: &mut Grid,
    mut has_header: bool,
    guess: LayoutGuess,
    decisions: &mut Decisions,
) -> Result<(bool, bool), InputError> {
    if grid.rows.len() == 1
        && grid.alternates(grid.row(0))
        && decisions.forced::<Layout>().is_none_or(|layout| layout == Layout::Rows)
    {
        let start = grid.rows[0].start;
        let length = grid.row(0).len() as u32;
        grid.rows = (0..length).step_by(2).map(|at| start + at..start + length.min(at + 2)).collect();
        grid.hints.layout = Some(Layout::Rows);
    }
    let (detected, in_doubt) =
        grid.hints.layout.map_or_else(|| guess(grid, has_header), |layout| (layout, false));
    let is_plain = grid.hints.is_pairs
        || (detected == Layout::List && (grid.rows.len() == 1 || grid.usual_width(0) <= 1));
    let layout = match decisions.forced::<Layout>() {
        None if is_plain => detected,
        _ => decisions.decide(detected, in_doubt),
    };
    if in_doubt {
        decisions.note(
            match layout {
                Layout::List if grid.sought.is_code() => {
                    "Read every number as an entry, row by row; the rows could also be a table."
                }
                Layout::List => "Read every number as a weight, row by row; the rows could also be a table.",
                Layout::Rows => {
                    "Read the numbers as a table with one symbol to a row; they could also be one list."
                }
                Layout::Columns => "Read the first row as labels, with one symbol to a column.",
            }
            .into(),
        );
    }
    if layout == Layout::Columns {
        transpose(grid)?;
        let names = grid.full_row(0);
        let is_named =
            names.iter().skip(usize::from(names.len() > 1)).all(|&cell| grid.kind(cell) == Kind::Text);
        has_header = grid.hints.has_header.filter(|_| detected == Layout::Columns).unwrap_or(is_named);
        grid.hints.weight_column = None;
    }
    let is_settled = grid.hints.has_header.is_some() || (!has_header && grid.rows.len() == 1);
    if !is_settled || decisions.forced::<FirstRow>().is_some() {
        let first_row = if has_header { FirstRow::Header } else { FirstRow::Data };
        has_header = decisions.decide(first_row, false) == FirstRow::Header;
    }
    if layout == Layout::Columns {
        // These names came from a column, so there is no row to show as a doubtful header.
        grid.hints.has_header = Some(has_header);
    }
    Ok((has_header && !grid.rows.is_empty(), layout == Layout::List))
}

/// Gives each cell a row of its own. Separators at the end of a line make no cell.
pub(super) fn flatten(grid: &mut Grid) -> Result<(), InputError> {
    let mut rows = Vec::new();
    for row in 0..grid.rows.len() {
        let start = grid.rows[row].start;
        let length = grid.row(row).len();
        // One extra cell is allowed, because it may turn out to be the total and be removed.
        check_limit((rows.len() + length).saturating_sub(1), MAX_SYMBOLS, "symbol")?;
        rows.extend((start..start + length as u32).map(|cell| cell..cell + 1));
    }
    grid.rows = rows;
    Ok(())
}
