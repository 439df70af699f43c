//! Finds the table in a grid of cells, and gives it one row for each symbol. Weights and codes share all of this.

pub(super) mod columns;
mod count_line;
pub(super) mod frame;
mod groups;
pub(super) mod label_column;
mod layout;
mod omitted;
pub(super) mod profile;
pub(super) mod rows;
mod turned;

use super::decisions::Decisions;
use super::error::{InputError, check_limit};
use super::grid::{Cell, Grid};
use super::options::{Layout, OptionKey};
use crate::limits::MAX_COLUMNS;
use columns::Columns;
use omitted::Omitted;

/// What is known of a grid's columns. It is filled in as the reading goes, so a refusal leaves a part of it.
#[derive(Default)]
pub(super) struct Outline {
    /// The headings, each with the index of its column.
    pub header: Vec<(usize, Cell)>,
    pub columns: Option<Columns>,
}

/// Guesses the layout of a grid that has a header or none, and says whether another one is plausible too.
pub(super) type LayoutGuess = fn(grid: &Grid, has_header: bool) -> (Layout, bool);

/// Rearranges the grid until it has a row for each symbol. Returns the names of the columns, if it has any, and
/// whether it is a bare list.
pub(super) fn arrange(
    grid: &mut Grid,
    guess: LayoutGuess,
    outline: &mut Outline,
    decisions: &mut Decisions,
) -> Result<(Vec<String>, bool), InputError> {
    let mut omitted = Omitted::new(grid, decisions);
    omitted.remove_lines(grid, decisions);
    if !(0..grid.rows.len()).any(|row| grid.has_value(row)) && grid.hints.layout.is_none()
        || grid.rows.is_empty()
    {
        return Err(nothing_found(grid, decisions));
    }
    count_line::remove(grid, decisions);
    let (has_header, is_list) = if grid.hints.is_bare_list {
        (false, true)
    } else {
        turned::unwrap_strips(grid, decisions);
        turned::remove_merged_titles(grid, decisions);
        let has_header = frame::remove_surroundings(grid, decisions);
        layout::arrange_in_rows(grid, has_header, guess, decisions)?
    };
    let mut header =
        if has_header { frame::take_header(grid, &mut outline.header, decisions) } else { Vec::new() };
    if is_list {
        layout::flatten(grid)?;
    } else if !grid.rows.is_empty() {
        check_limit(grid.usual_width(0).max(header.len()), MAX_COLUMNS, "column")?;
        groups::join(grid, &mut header, decisions)?;
    }
    omitted.remove_symbols(grid, decisions);
    if grid.rows.is_empty() {
        return Err(nothing_found(grid, decisions));
    }
    Ok((header, is_list))
}

fn nothing_found(grid: &Grid, decisions: &mut Decisions) -> InputError {
    let is_empty = grid.source.trim().is_empty();
    let message = match (grid.sought.is_code(), is_empty) {
        (true, true) => "the code has 0 symbols: give lengths such as 2 2 3 3, or codewords such as 00 01 1",
        (true, false) => "No code was found: give lengths such as 2 2 3 3, or codewords such as 00 01 1",
        (false, true) => "The input is empty: give weights such as 40, 20, 14",
        (false, false) => "No weights were found: give numbers such as 40, 20, 14",
    };
    if !is_empty && decisions.omitted().len() == 0 {
        decisions.doubt(OptionKey::Count);
    }
    InputError::new(message.into())
}
