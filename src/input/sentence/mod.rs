//! Weights in running text: a series of numbers, each perhaps with a name.
//!
//! It does not matter whether the text is English, LaTeX or Lisp. What makes a series is that the same kind
//! of thing stands in every gap between its numbers.

mod gaps;
mod series;

use super::decisions::Decisions;
use super::error::{InputError, check_limit};
use super::grid::{Cell, Grid, Hints};
use super::numbers::Numbers;
use crate::limits::MAX_SYMBOLS;
use series::Series;

/// Splits the longest series of a text. If `is_guess`, the text must plainly be that series and little else.
pub(super) fn read<'a>(
    text: &'a str,
    is_guess: bool,
    decisions: &mut Decisions,
) -> Result<Grid<'a>, InputError> {
    let numbers: Vec<_> = Numbers::new(text, decisions).take(MAX_SYMBOLS + 1).collect();
    check_limit(numbers.len(), MAX_SYMBOLS, "symbol")?;
    let Some(Series { names, weights, .. }) =
        Series::longest(text, numbers).filter(|found| !is_guess || found.is_plain(text))
    else {
        return Err(InputError::new("No series such as “0.5, 0.3 and 0.2” was found in the text".into()));
    };
    if names.is_empty() {
        let mut grid = Grid::new(text, Hints { is_bare_list: true, ..Hints::default() }, decisions.sought);
        grid.cells = weights.into_iter().map(Cell::plain).collect();
        grid.end_row(0);
        return Ok(grid);
    }
    let mut grid = Grid::new(text, Hints { has_header: Some(false), ..Hints::pairs() }, decisions.sought);
    for (name, weight) in names.into_iter().zip(weights) {
        grid.cells.extend([name, weight].map(Cell::plain));
        grid.end_row(grid.cells.len() - 2);
    }
    Ok(grid)
}

/// Whether a label starts with words of the sentence around it, as “and c” does.
pub(super) fn has_stray_words(label: &str, is_first: bool) -> bool {
    if is_first && label.contains(' ') {
        return gaps::after_lead_in(&format!("{label} ")).len() <= label.len();
    }
    gaps::after_conjunction(label).len() < label.len()
}
