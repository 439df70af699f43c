//! Tells the table from what stands around it: titles, the header, units and footnotes.

use super::columns::Profile;
use crate::input::decisions::{Decisions, TITLE};
use crate::input::grid::{Cell, Grid};
use crate::input::names::{Role, mentions, role};
use crate::input::options::OptionKey;
use crate::input::value::Kind;

/// How far down a header may stand below rows that hold numbers.
const MOST_TITLE_ROWS: usize = 20;

/// Removes titles and footers, and says whether the row that is now first looks like a header.
pub(super) fn remove_surroundings(grid: &mut Grid, decisions: &mut Decisions) -> bool {
    if let Some(has_header) = grid.hints.has_header {
        return has_header;
    }
    let Some(first_value) = (0..grid.rows.len()).find(|&row| grid.has_value(row)) else { return false };
    let width = grid.usual_width(first_value);
    if grid.hints.is_literal {
        return is_header(grid, 0, width);
    }
    let header = named_header(grid, first_value, width).or_else(|| unnamed_header(grid, first_value, width));
    let start = header.unwrap_or_else(|| first_data_row(grid, first_value, width));
    let end =
        (start + 1..grid.rows.len()).rev().find(|&row| !is_footer(grid, row, width)).unwrap_or(start) + 1;
    decisions.report_rows(0..start, grid, TITLE);
    decisions.report_rows(end..grid.rows.len(), grid, &["Left out", "line", " below the table"]);
    grid.rows.truncate(end);
    grid.rows.drain(..start);
    header.is_some()
}

pub(super) fn roles(grid: &Grid, cells: &[Cell]) -> impl Iterator<Item = Role> {
    const MOST_NAMES: usize = 64;
    cells.iter().take(MOST_NAMES).filter_map(|&cell| role(&grid.text(cell)))
}

/// Whether a row has the shape of a header over `width` columns.
fn is_header(grid: &Grid, row: usize, width: usize) -> bool {
    let cells = grid.row(row);
    let Some(&last) = cells.last() else { return false };
    // R and pandas leave out the name of the first column.
    let lacks_corner = cells.len() + 1 == width && has_row_names(grid, row + 1);
    let fits = cells.len() == width
        || (cells.len() >= 2
            && (lacks_corner || (cells.len() > width && width > 1 && !grid.hints.is_spaced)));
    let is_typo = width <= 2
        && grid.text(last).trim_ascii().starts_with(|sign: char| sign.is_ascii_digit() || sign == '<');
    let is_named = || roles(grid, cells).any(|role| role == Role::Weight);
    fits && !grid.has_value(row) && (grid.kind(last) == Kind::Text || width > 2) && (!is_typo || is_named())
}

/// Whether the rows from `from` on start with a name. Only then can a row above them that is one cell short
/// be a header without its corner cell. Otherwise that row is a title, or a heading that spans several
/// columns.
fn has_row_names(grid: &Grid, from: usize) -> bool {
    let from = from + usize::from(is_units(grid, from));
    let is_table = || from + 1 < grid.rows.len() && Profile::of_column(grid, from, 0).could_be_labels;
    let cells = grid.row(from);
    let (values, texts) = grid.census(cells);
    if values == 0 { texts < 2 } else { texts > 0 || is_table() }
}

/// Finds a header that has a name such as "count" in it. It may stand below rows with numbers, because some
/// programs print details above the table.
fn named_header(grid: &Grid, first_value: usize, width: usize) -> Option<usize> {
    let mut found = None;
    let mut has_gap = false;
    for row in 0..(grid.rows.len() - 1).min(first_value + MOST_TITLE_ROWS) {
        has_gap |= row > first_value && grid.follows_blank_line(row);
        let is_placed = row < first_value || (width > 1 && (has_gap || row == 1));
        let names_weights = || roles(grid, grid.row(row)).any(|role| role == Role::Weight);
        if is_placed && is_header(grid, row, width) && names_weights() && !is_units(grid, row) {
            let repeats = |earlier: usize| grid.text(grid.span(earlier)) == grid.text(grid.span(row));
            found = found.filter(|&earlier| repeats(earlier)).or(Some(row));
        }
    }
    found
}

fn unnamed_header(grid: &Grid, first_value: usize, width: usize) -> Option<usize> {
    if is_years(grid, first_value) && first_value + 1 < grid.rows.len() {
        return Some(first_value);
    }
    // The topmost candidate is taken, so that a bad first row of data is refused instead of being taken for
    // the header.
    let mut found = None;
    for row in (0..first_value).rev() {
        if is_header(grid, row, width) {
            found = Some(row);
        }
        if found.is_some() && (width == 1 || grid.follows_blank_line(row)) {
            break;
        }
    }
    found
}

/// Whether the row is a header whose columns are years, such as `Word,1990,2020`.
fn is_years(grid: &Grid, row: usize) -> bool {
    let is_year = |&cell: &Cell| {
        grid.text(cell).trim_ascii().parse().is_ok_and(|year: u64| (1800..2100).contains(&year))
    };
    let [corner, years @ ..] = grid.row(row) else { return false };
    let is_corner = grid.is_blank(*corner) || role(&grid.text(*corner)) == Some(Role::Label);
    is_corner && years.len() > 1 && years.iter().all(is_year)
}

/// Where a table without a header starts.
fn first_data_row(grid: &Grid, first_value: usize, width: usize) -> usize {
    let mut later = grid.sample(first_value + 1);
    let is_list = !later.is_empty() && later.all(|row| grid.census(grid.row(row)).1 == 0);
    let cells = grid.row(first_value);
    let is_dated_title = grid.kind(cells[0]) == Kind::Text && grid.census(cells).0 == 1;
    if is_list && is_dated_title && cells.len() != grid.usual_width(first_value + 1) {
        return first_value + 1;
    }
    // Rows such as `a,` and `4o` are data with a missing or mistyped weight.
    let longest = grid.sample(first_value).map(|row| grid.text(grid.cell(row, 0)).len()).max().unwrap_or(0);
    let has_labels = width == 2 || grid.sample(first_value).any(|row| grid.census(grid.row(row)).1 > 0);
    let is_data = |row: usize| {
        let first = grid.text(grid.cell(row, 0));
        let is_short = first.len() <= longest + 1 && role(&first).is_none();
        let is_like = if width == 1 {
            Kind::of(&first) == Kind::Empty
                || first.starts_with(|sign: char| sign.is_ascii_digit() || sign == '<')
                    && !first.contains(' ')
        } else {
            (is_short && has_labels && grid.row(row).len() <= width) || grid.row(row).len() == width
        };
        is_like && !grid.follows_blank_line(row + 1)
    };
    (0..first_value).rev().find(|&row| !is_data(row)).map_or(0, |title| title + 1)
}

fn is_footer(grid: &Grid, row: usize, width: usize) -> bool {
    const OPENINGS: [&str; 6] = ["Source", "Note", "Quelle", "* ", "† ", "Name:"];
    let text = grid.text(grid.span(row));
    let text = text.trim_ascii();
    let is_trailer = text.ends_with(" rows)") || text.ends_with(" columns]") || text.contains("dtype: ");
    let is_prose = text.contains(' ') && !grid.has_value(row);
    let is_apart = width > 1 && grid.row(row).len() != width && grid.follows_blank_line(row);
    is_trailer || (is_prose && (is_apart || OPENINGS.iter().any(|opening| text.starts_with(opening))))
}

/// Whether the row gives units, such as `,(per cent)`, or the column types that R, Polars and DuckDB print
/// below a header.
fn is_units(grid: &Grid, row: usize) -> bool {
    let is_unit = |&cell: &Cell| {
        let text = grid.text(cell);
        let text = text.trim_ascii();
        matches!(text.as_bytes(), [] | [b'-' | b'%'] | [b'(' | b'[' | b'<', .., b')' | b']' | b'>'])
            || mentions(text, "str varchar i64 u32 f64 int32 int64")
    };
    let cells = grid.row(row);
    cells.len() > 1 && !grid.has_value(row) && cells.iter().all(is_unit) && grid.census(&cells[1..]).1 > 0
}

/// Removes the first row, and any units below it, and returns the names of the columns.
pub(super) fn take_header(grid: &mut Grid, decisions: &mut Decisions) -> Vec<String> {
    let name = |&cell: &Cell| grid.text(cell).trim().trim_matches(['"', '*', '`']).to_string();
    let mut names: Vec<String> = grid.full_row(0).iter().map(name).collect();
    let width = grid.usual_width(1);
    let lacks_corner = names.len() + 1 == width
        && grid.sample(1).all(|row| grid.full_row(row).len() >= width)
        && grid.kind(grid.cell(1, width - 1)).is_value();
    if lacks_corner
        && (grid.kind(grid.cell(1, 1)) == Kind::Text
            || names.first().and_then(|name| role(name)) != Some(Role::Label))
    {
        names.insert(0, String::new());
    }
    // A row such as `a,oops` could be bad data instead of a header, so an unconvincing header gets a note.
    let is_terse = names.len() <= 2 && names.first().is_some_and(|name| name.chars().count() == 1);
    let has_digits = names.iter().any(|name| name.bytes().any(|byte| byte.is_ascii_digit()));
    let is_named = names.iter().any(|name| role(name) == Some(Role::Weight));
    let is_unknown = names.iter().all(|name| role(name).is_none());
    if (is_terse || has_digits || is_unknown) && !is_named && grid.hints.has_header.is_none() {
        decisions.report_rows(0..1, grid, &["Took", "row", " for the header"]);
        decisions.doubt(OptionKey::Header);
    }
    let end = 1 + usize::from(is_units(grid, 1));
    decisions.report_rows(1..end, grid, &["Left out", "row", " of units"]);
    grid.rows.drain(..end);
    names
}
