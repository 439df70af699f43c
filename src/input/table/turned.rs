//! Tables that have one symbol to a column.

use super::frame::leave_out_margin;
use super::profile::Profile;
use crate::input::decisions::{Decisions, TITLE};
use crate::input::error::{InputError, check_limit};
use crate::input::grid::{Cell, Grid, Hints};
use crate::input::names::{Role, role};
use crate::input::options::Layout;
use crate::input::value::Kind;
use crate::limits::MAX_CELLS;
use crate::phrase::phrase;

/// A table with one symbol to a column has no more rows than this.
const MOST_ROWS: usize = 12;

/// Gives each symbol a row of its own when the table is wrapped into strips, one below the other. R prints a
/// long table that way, and a table copied from a PDF often has one cell to a line.
pub(super) fn unwrap_strips(grid: &mut Grid, decisions: &mut Decisions) {
    // Records in YAML are strips too, with one symbol to each.
    let is_records = grid.hints.is_pairs && !grid.hints.is_literal;
    if decisions.forced::<Layout>().is_some() || (grid.hints.layout.is_some() && !is_records) {
        return;
    }
    if let Some(width) = lines_to_a_row(grid) {
        decisions.decide(Layout::Rows, false);
        let note = phrase!("Read every {width} lines as one row of a table.", width);
        decisions.note(note);
        grid.rows = grid.rows.chunks(width).map(|lines| lines[0].start..lines[width - 1].end).collect();
        grid.hints = Hints { layout: Some(Layout::Rows), has_header: Some(true), ..grid.hints };
        return;
    }
    let Some(Strips { first, height, has_titles }) = titled_strips(grid).or_else(|| bare_strips(grid)) else {
        return;
    };
    leave_out_margin(0..first, grid, TITLE, decisions);
    let values = if grid.sought.is_code() { "their entries" } else { "weights" };
    decisions.note(phrase!("Read the lines in turns as labels and as {values}.", values));
    let weight_column = (height == 2).then_some(1);
    let hints = Hints {
        layout: Some(Layout::Rows),
        has_header: Some(has_titles),
        weight_column,
        is_pairs: false,
        ..grid.hints
    };
    let mut unwrapped = Grid::new(grid.source, hints, grid.sought);
    for top in (first..grid.rows.len()).step_by(height) {
        for column in usize::from(has_titles && top > first)..grid.row(top).len() {
            unwrapped.cells.extend((top..top + height).map(|row| grid.cell(row, column)));
            unwrapped.end_row(unwrapped.cells.len() - height);
        }
    }
    *grid = unwrapped;
}

struct Strips {
    /// The row at which the first strip starts.
    first: usize,
    height: usize,
    /// Whether each row starts with a title, such as “Count”, that every strip repeats.
    has_titles: bool,
}

/// The width of a table that has one cell to a line, its headings included, as a copy from a PDF has. Titles
/// above a list look the same, so the first column has to be words or to count up, or all headings
/// have to be those of a code's table.
fn lines_to_a_row(grid: &Grid) -> Option<usize> {
    let lines = grid.rows.len();
    let words = grid.sample(0).take(MOST_ROWS).take_while(|&row| !grid.has_value(row)).count();
    if words < 2 || grid.cells.len() != lines {
        return None;
    }
    (2..=words).find(|&width| {
        let column = |column: usize| {
            Profile::new(grid, grid.cells.iter().copied().skip(width + column).step_by(width))
        };
        let labels = column(0);
        let is_known = |&cell: &Cell| role(grid.raw(cell)).is_some() || grid.names_values(&[cell]);
        let heads_a_code = grid.sought.is_code() && grid.cells[..width].iter().all(is_known);
        lines.is_multiple_of(width)
            && lines >= 3 * width
            && (labels.is_text() || (labels.is_index && labels.ascends) || (heads_a_code && words == width))
            && (1..width).any(|other| column(other).texts == 0)
            && (words == width || grid.names_values(&grid.cells[..width]))
    })
}

/// Lines of labels that alternate with lines of weights.
fn bare_strips(grid: &Grid) -> Option<Strips> {
    let rows = grid.rows.len();
    let first = grid.rows.len() % 2;
    let is_strip = |row: usize| {
        let labels = grid.row(row);
        let weights = grid.row(row + 1);
        let (values, texts) = grid.census(weights);
        labels.len() == weights.len() && grid.census(labels).1 > 0 && values > 0 && texts == 0
    };
    // In a table of characters, digits are labels too, and may happen to take turns with the letters.
    let is_row = |row: usize| grid.row(row).len() > 1 && grid.census(&grid.row(row)[1..]).1 == 0;
    let names_values = grid.row(first).len() == 2 && grid.names_values(grid.row(first));
    let is_table = grid.hints.weight_column.is_some()
        || names_values
        || (is_row(first) && grid.sample(first + 1).all(is_row));
    let fewest_rows = if grid.row(first).len() > 1 { 4 } else { 6 };
    let fits = !is_table
        && rows >= fewest_rows
        && (first == 0 || !grid.has_value(0))
        && (first..rows).step_by(2).all(is_strip);
    fits.then_some(Strips { first, height: 2, has_titles: false })
}

fn titled_strips(grid: &Grid) -> Option<Strips> {
    let rows = grid.rows.len();
    let title = |row: usize| grid.raw(grid.cell(row, 0)).trim_ascii();
    let height_from = |first: usize| {
        (2..=MOST_ROWS).find(|height| first + height < rows && title(first + height) == title(first))
    };
    let (first, height) = (0..2).find_map(|first| Some((first, height_from(first)?)))?;
    let is_in_place = |row: usize| {
        let top = row - (row - first) % height;
        title(row) == title(first + row - top) && grid.row(row).len() == grid.row(top).len()
    };
    // A header that is repeated down a table has the same cells each time, and labels do not.
    let has_labels = (role(title(first)) == Some(Role::Label) || !grid.has_value(first))
        && grid.raw(grid.span(first)) != grid.raw(grid.span(first + height));
    let fits = (rows - first).is_multiple_of(height)
        && grid.row(first).len() > 1
        && title(first + 1) != title(first)
        && grid.kind(grid.cell(first + 1, 0)) == Kind::Text
        && (first + 1..first + height).any(|row| grid.has_value(row))
        && has_labels
        && (first..rows).all(is_in_place);
    fits.then_some(Strips { first, height, has_titles: true })
}

/// Removes the merged cells that stand before the titles of the rows, as “Input” does in
/// `Input | Symbol | a | b` above `Weight | 5 | 3`. A copy has them only in their first row, so the rows below
/// would otherwise be out of line.
pub(super) fn remove_merged_titles(grid: &mut Grid, decisions: &Decisions) {
    const FARTHEST_TITLE: usize = 3;
    let is_open = grid.hints.layout.is_none()
        && decisions.forced::<Layout>().is_none_or(|layout| layout == Layout::Columns);
    if !is_open || !(2..=MOST_ROWS).contains(&grid.rows.len()) {
        return;
    }
    let has_role = |cell: &Cell, wanted: Role| role(&grid.text(*cell)) == Some(wanted);
    let title = |row: usize, wanted: Role| {
        grid.row(row).iter().take(FARTHEST_TITLE).rposition(|cell| has_role(cell, wanted))
    };
    let (Some(labels), Some(weights)) = (title(0, Role::Label), title(1, Role::Weight)) else { return };
    let (values, texts) = grid.census(&grid.row(1)[weights + 1..]);
    let names_columns = grid.names_values(grid.row(0));
    if labels + weights == 0 || values < 2 || texts > 0 || names_columns {
        return;
    }
    for row in 0..grid.rows.len() {
        let cells = grid.full_row(row);
        let before_values = cells.iter().position(|&cell| grid.kind(cell).is_value()).unwrap_or(0);
        let own_title = cells[..before_values].iter().rposition(|&cell| !grid.is_blank(cell)).unwrap_or(0);
        grid.rows[row].start += if row == 0 { labels } else { own_title } as u32;
    }
    grid.hints = Hints { layout: Some(Layout::Columns), has_header: Some(true), ..grid.hints };
}

pub(super) fn transpose(grid: &mut Grid) -> Result<(), InputError> {
    let height = grid.rows.len();
    let width = (0..height).map(|row| grid.row(row).len()).max().unwrap_or(0);
    check_limit(width.saturating_mul(height), MAX_CELLS, "cell")?;
    if grid.hints.is_spaced
        && let Some(short) = (1..height).find(|&row| grid.row(row).len() < width)
    {
        return Err(grid.refuse(grid.span(short), "has too few cells: write 0 for each that is missing"));
    }
    let mut turned = Grid::new(grid.source, grid.hints, grid.sought);
    turned.hints.is_spaced = false;
    // A row of labels above named rows of weights may lack its corner cell.
    let lacks_corner = grid.full_row(0).len() + 1 == width && grid.kind(grid.cell(1, 0)) == Kind::Text;
    let shift = usize::from(lacks_corner && !grid.hints.is_literal);
    for column in 0..width {
        let first = turned.cells.len();
        turned.push(
            column.checked_sub(shift).map_or(grid.cell(0, 0).emptied(), |column| grid.cell(0, column)),
        )?;
        (1..height).try_for_each(|row| turned.push(grid.cell(row, column)))?;
        turned.end_row(first);
    }
    *grid = turned;
    Ok(())
}
