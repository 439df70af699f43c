//! Finds the labelled weights in a grid of cells.

mod columns;
mod count_line;
mod decimal;
mod extract;
mod frame;
mod groups;
mod label_column;
mod layout;
mod logarithms;
mod omitted;
mod profile;
mod repeats;
mod total;
mod turned;

use super::decisions::Decisions;
use super::error::{InputError, check_limit};
use super::grid::{Cell, Grid};
use super::options::OptionKey;
use super::symbols::Symbols;
use crate::limits::{MAX_COLUMNS, MAX_SYMBOLS};
use columns::Columns;
use omitted::Omitted;

/// What is known of a grid's columns. It is filled in as the reading goes, so a refusal leaves a part of it.
#[derive(Default)]
pub(super) struct Outline {
    /// The headings, each with the index of its column.
    pub header: Vec<(usize, Cell)>,
    pub columns: Option<Columns>,
}

/// Rearranges the grid until it has a row for each weight that was taken, and takes them.
pub(super) fn read(
    grid: &mut Grid,
    outline: &mut Outline,
    decisions: &mut Decisions,
) -> Result<Symbols, InputError> {
    let mut omitted = Omitted::new(grid, decisions);
    omitted.remove_lines(grid, decisions);
    if !(0..grid.rows.len()).any(|row| grid.has_value(row)) && grid.hints.layout.is_none()
        || grid.rows.is_empty()
    {
        return Err(no_weights(grid, decisions));
    }
    count_line::remove(grid, decisions);
    let (has_header, is_list) = if grid.hints.is_bare_list {
        (false, true)
    } else {
        turned::unwrap_strips(grid, decisions);
        turned::remove_merged_titles(grid, decisions);
        let has_header = frame::remove_surroundings(grid, decisions);
        layout::arrange_in_rows(grid, has_header, decisions)?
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
        return Err(no_weights(grid, decisions));
    }
    let columns =
        if is_list { Columns::of_list(&header) } else { Columns::choose(grid, &header, decisions)? };
    let columns = outline.columns.insert(columns);
    let mut symbols = extract::extract(grid, &header, columns, decisions)?;
    total::remove(&mut symbols, grid, decisions);
    symbols.code = columns.code_cells(grid);
    repeats::resolve(&mut symbols, decisions)?;
    check_limit(symbols.weights.len(), MAX_SYMBOLS, "symbol")?;
    Ok(symbols)
}

fn no_weights(grid: &Grid, decisions: &mut Decisions) -> InputError {
    if grid.source.trim().is_empty() {
        return InputError::new("The input is empty: give weights such as 40, 20, 14".into());
    }
    if decisions.omitted().len() == 0 {
        decisions.doubt(OptionKey::Count);
    }
    InputError::new("No weights were found: give numbers such as 40, 20, 14".into())
}
