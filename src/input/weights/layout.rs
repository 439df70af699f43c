//! Guesses whether weights run down the rows, along the columns or through every cell.

use crate::input::grid::{Cell, Grid, SAMPLE};
use crate::input::names::{Role, role};
use crate::input::options::Layout;
use crate::input::table::profile::Profile;
use crate::input::value::Kind;

/// Guesses the layout, and says whether another one is plausible too.
pub(super) fn guess(grid: &Grid, has_header: bool) -> (Layout, bool) {
    let first = usize::from(has_header);
    let rows = grid.rows.len() - first;
    let width = grid.usual_width(first);
    let top = grid.row(0);
    let starts_with_text = |row: usize| grid.kind(grid.cell(row, 0)) == Kind::Text;
    if has_header && width > 1 {
        let names_a_weight = grid.names_values(top.get(1..).unwrap_or(top));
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
