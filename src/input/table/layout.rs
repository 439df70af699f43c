//! Decides whether the symbols run down the rows, along the columns or through every cell.

use super::frame::roles;
use super::profile::Profile;
use super::turned::transpose;
use crate::input::decisions::Decisions;
use crate::input::error::{InputError, check_limit};
use crate::input::grid::{Cell, Grid, SAMPLE};
use crate::input::names::{Role, role};
use crate::input::options::{FirstRow, Layout};
use crate::input::value::Kind;
use crate::limits::MAX_SYMBOLS;

/// Transposes the grid if its symbols are in columns. Returns whether it has a header, and whether it is a
/// bare list.
pub(super) fn arrange_in_rows(
    grid: &mut Grid,
    mut has_header: bool,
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
        grid.hints.layout.map_or_else(|| detect(grid, has_header), |layout| (layout, false));
    let is_plain = grid.hints.is_pairs
        || (detected == Layout::List && (grid.rows.len() == 1 || grid.usual_width(0) <= 1));
    let layout = match decisions.forced::<Layout>() {
        None if is_plain => detected,
        _ => decisions.decide(detected, in_doubt),
    };
    if in_doubt {
        decisions.note(
            match layout {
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

/// Guesses the layout, and says whether another one is plausible too.
fn detect(grid: &Grid, has_header: bool) -> (Layout, bool) {
    let first = usize::from(has_header);
    let rows = grid.rows.len() - first;
    let width = grid.usual_width(first);
    let top = grid.row(0);
    let starts_with_text = |row: usize| grid.kind(grid.cell(row, 0)) == Kind::Text;
    if has_header && width > 1 {
        let names_a_weight = roles(grid, top.get(1..).unwrap_or(top)).any(|role| role == Role::Weight);
        let is_letter = |&cell: &Cell| grid.text(cell).trim_ascii().chars().count() <= 1;
        let are_letters = width > (rows + 1).max(3) && top.iter().skip(1).all(is_letter);
        let is_one_row = rows == 1 && (width > 2 || !starts_with_text(1));
        let has_only_weights =
            grid.sample(1).all(|row| grid.census(&grid.full_row(row)[1..]).1 * 2 < width - 1);
        let is_wide = width > SAMPLE && width > rows;
        let are_columns =
            has_only_weights && (are_letters || is_wide || (is_one_row && (!names_a_weight || width > 8)));
        return (if are_columns { Layout::Columns } else { Layout::Rows }, false);
    }
    if rows == 1 && !has_header {
        // `4o` is a mistyped weight, not the name of the list.
        let is_numeral = grid
            .raw(grid.cell(0, 0))
            .trim_ascii()
            .starts_with(|sign: char| sign.is_ascii_digit() || sign == '.');
        return match (top.len(), starts_with_text(0) && !is_numeral, grid.census(top).1) {
            (2, _, 1) => (Layout::Rows, false),
            (3.., true, 1) => (Layout::Columns, false),
            _ => (Layout::List, false),
        };
    }
    let is_even =
        grid.sample(first).all(|row| grid.row(row).len() == width || grid.full_row(row).len() == width);
    if rows == 2 && width > 2 && is_even && grid.census(grid.row(1)).1 == 0 {
        let (values, texts) = grid.census(top);
        let profile = Profile::new(grid, top.iter().copied());
        // NumPy's `unique` returns the values in order, and then their counts.
        let are_labels = profile.is_index || (grid.hints.is_literal && profile.ascends);
        if texts > 1 || (texts == 0 && are_labels && values > 2) {
            return (Layout::Columns, texts == 0);
        }
    }
    // Textbooks print a row of symbols, `x 0 1 2`, above a row of probabilities, `p(x) 1/2 1/4 1/4`.
    if !has_header && rows < width && width > 2 && starts_with_text(0) && starts_with_text(1) {
        let has_role = |row: usize, wanted: Role| role(&grid.text(grid.cell(row, 0))) == Some(wanted);
        let are_named = has_role(0, Role::Label) && grid.sample(1).any(|row| has_role(row, Role::Weight));
        if are_named || (width > 3 && Profile::new(grid, top[1..].iter().copied()).is_index) {
            return (Layout::Columns, !are_named);
        }
    }
    let profile = |column| Profile::of_column(grid, first, column);
    let has_labels = grid.sample(first).any(starts_with_text)
        || (1..width.min(SAMPLE)).any(|column| profile(column).is_text());
    if width > 1 && (has_labels || grid.hints.weight_column.is_some()) {
        return (Layout::Rows, false);
    }
    let left = profile(0);
    let right = profile(width.max(1) - 1);
    let is_table = match width {
        0 | 1 => return (Layout::List, false),
        2 => (left.is_index && rows > 2) || (is_even && (left.could_be_labels || right.could_be_labels)),
        _ => (left.is_index && rows > 2) || (is_even && left.could_be_labels && right.has_fractions),
    };
    if is_table { (Layout::Rows, true) } else { (Layout::List, is_even || grid.hints.is_literal) }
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
