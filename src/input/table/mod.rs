//! Finds the labelled weights in a grid of cells.

mod columns;
mod decimal;
mod extract;
mod frame;
mod groups;
mod label_column;
mod layout;
mod repeats;
mod total;

use super::decisions::Decisions;
use super::error::{InputError, check_limit};
use super::grid::Grid;
use super::options::OptionKey;
use super::symbols::Symbols;
use crate::limits::{MAX_COLUMNS, MAX_SYMBOLS};
use columns::Columns;

pub(super) fn read(mut grid: Grid, decisions: &mut Decisions) -> Result<Symbols, InputError> {
    if !(0..grid.rows.len()).any(|row| grid.has_value(row)) && grid.hints.layout.is_none()
        || grid.rows.is_empty()
    {
        return Err(no_weights(&grid, decisions));
    }
    layout::unwrap_strips(&mut grid, decisions);
    let has_header = frame::remove_surroundings(&mut grid, decisions);
    let (has_header, is_list) = layout::arrange_in_rows(&mut grid, has_header, decisions)?;
    let mut header = if has_header { frame::take_header(&mut grid, decisions) } else { Vec::new() };
    if grid.rows.is_empty() {
        return Err(no_weights(&grid, decisions));
    }
    let columns = if is_list {
        layout::flatten(&mut grid)?;
        Columns::of_list(&header)
    } else {
        check_limit(grid.usual_width(0).max(header.len()), MAX_COLUMNS, "column")?;
        groups::join(&mut grid, &mut header, decisions)?;
        Columns::choose(&grid, &header, decisions)?
    };
    let mut symbols = extract::extract(&grid, &header, columns, decisions)?;
    total::remove(&mut symbols, decisions);
    repeats::resolve(&mut symbols, decisions)?;
    check_limit(symbols.weights.len(), MAX_SYMBOLS, "symbol")?;
    Ok(symbols)
}

fn no_weights(grid: &Grid, decisions: &mut Decisions) -> InputError {
    if grid.source.trim().is_empty() {
        return InputError::new("The input is empty: give weights such as 40, 20, 14".into());
    }
    decisions.doubt(OptionKey::Count);
    InputError::new(
        "No weights were found: give numbers, or count the characters or words of this text".into(),
    )
}
