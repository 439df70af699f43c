//! Tells the table from what stands around it: titles, the header, units and footnotes.

use std::ops::Range;

use super::profile::Profile;
use crate::input::decisions::{Decisions, TITLE};
use crate::input::grid::{Cell, Grid};
use crate::input::names::{Role, mentions, role};
use crate::input::options::{Margins, OptionKey};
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
    if decisions.forced() == Some(Margins::Keep) {
        decisions.decide(Margins::Skip, false);
        return is_header(grid, 0, width);
    }
    let header = named_header(grid, first_value, width).or_else(|| unnamed_header(grid, first_value, width));
    let start = header.unwrap_or_else(|| first_data_row(grid, first_value, width));
    let end = first_footer(grid, start, width);
    leave_out_margin(0..start, grid, TITLE, decisions);
    leave_out_margin(end..grid.rows.len(), grid, ["Left out", "line", " below the table"], decisions);
    grid.rows.truncate(end);
    grid.rows.drain(..start);
    header.is_some()
}

/// Records that rows above or below the table are left out.
pub(super) fn leave_out_margin(
    rows: Range<usize>,
    grid: &Grid,
    wording: [&str; 3],
    decisions: &mut Decisions,
) {
    if !rows.is_empty() {
        // A line such as `a,5` above the header may be a symbol.
        let is_like_data = |row: usize| {
            let cells = grid.row(row).len();
            grid.has_value(row)
                && (grid.sought.is_code() || (cells > 1 && cells == grid.usual_width(rows.end)))
        };
        // Words above the heading of a list may be more headings, of a table with one cell to a line.
        let list = grid.rows.len() - rows.end;
        let may_be_headings = rows.start == 0
            && grid.cells.len() == grid.rows.len()
            && !grid.has_value(rows.end)
            && list > 2 * rows.len() + 2
            && grid.rows.len().is_multiple_of(rows.len() + 1)
            && rows.clone().all(|row| !grid.raw(grid.span(row)).contains(' '));
        decisions
            .decide(Margins::Skip, may_be_headings || rows.clone().take(MOST_TITLE_ROWS).any(is_like_data));
        decisions.leave_out(grid.span(rows.start).start()..grid.span(rows.end - 1).end(), Margins::Keep);
        decisions.report_rows(rows, grid, wording);
    }
}

/// Where the table that starts at row `start` ends. Whatever follows a footer, and has no value, is one too.
fn first_footer(grid: &Grid, start: usize, width: usize) -> usize {
    let trailing = (start + 1..grid.rows.len())
        .rev()
        .take_while(|&row| !grid.has_value(row) || is_footer(grid, row, width));
    trailing.filter(|&row| is_footer(grid, row, width)).last().unwrap_or(grid.rows.len())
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
    let is_named = || grid.names_values(cells);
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
        if is_placed
            && is_header(grid, row, width)
            && grid.names_values(grid.row(row))
            && !is_units(grid, row)
        {
            let repeats = |earlier: usize| grid.text(grid.span(earlier)) == grid.text(grid.span(row));
            found = found.filter(|&earlier| repeats(earlier)).or(Some(row));
        }
    }
    found
}

fn unnamed_header(grid: &Grid, first_value: usize, width: usize) -> Option<usize> {
    if has_numbers_as_headings(grid, first_value) && first_value + 1 < grid.rows.len() {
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

/// Whether the row is a header although it holds numbers. They are years, as in `Word,1990,2020`, or the row
/// lacks the label that all the others have, as in `,1,2` and in the `,0` that pandas writes.
fn has_numbers_as_headings(grid: &Grid, row: usize) -> bool {
    let [corner, headings @ ..] = grid.row(row) else { return false };
    let is_corner = grid.is_blank(*corner) || role(&grid.text(*corner)) == Some(Role::Label);
    // In a list of words, `name,2020` is a row like any other.
    let is_capital = grid.text(*corner).starts_with(char::is_uppercase);
    let are_years = is_corner
        && headings.len() > usize::from(!is_capital)
        && headings.iter().all(|&cell| is_year(grid, cell));
    let lacks_label =
        grid.raw(*corner).is_empty() && grid.sample(row + 1).all(|row| !grid.is_blank(grid.cell(row, 0)));
    are_years || (row == 0 && lacks_label && (headings.len() > 1 || grid.raw(headings[0]) == "0"))
}

fn is_year(grid: &Grid, cell: Cell) -> bool {
    grid.text(cell).trim_ascii().parse().is_ok_and(|year: u64| (1800..2100).contains(&year))
}

/// Whether a first row such as `Country,2020` may be a header: no other value of its column is anywhere near.
pub(in crate::input) fn may_be_headed_by_year(grid: &Grid, column: usize) -> bool {
    let is_near = |row: usize| {
        grid.text(grid.cell(row, column))
            .trim_ascii()
            .parse()
            .is_ok_and(|value: u64| (1000..4000).contains(&value))
    };
    let corner = grid.raw(grid.cell(0, 0));
    let has_word = column > 0 && corner.len() > 3 && corner.starts_with(char::is_alphabetic);
    is_year(grid, grid.cell(0, column)) && has_word && grid.rows.len() > 2 && !grid.sample(1).any(is_near)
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
    // pandas prints the name of the labels above them, alone on its line.
    let is_series = grid.raw(grid.span(grid.rows.len() - 1)).contains("dtype: ")
        || Profile::of_column(grid, first_value, 0).texts == 0;
    let is_data = |row: usize| {
        let is_frame = row > 0 && grid.source[grid.span(row).end()..].starts_with("  ");
        if (is_series || is_frame) && width > 1 && grid.full_row(row).len() == 1 {
            return false;
        }
        let first = grid.text(grid.cell(row, 0));
        let is_short = first.len() <= longest + 1 && role(&first).is_none();
        let is_like = if width == 1 {
            grid.kind(grid.cell(row, 0)) == Kind::Empty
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

/// Removes the first row, and any units below it, and returns the names of the columns. Their cells go to
/// `headings`, each with its column.
pub(super) fn take_header(
    grid: &mut Grid,
    headings: &mut Vec<(usize, Cell)>,
    decisions: &mut Decisions,
) -> Vec<String> {
    let name = |&cell: &Cell| grid.text(cell).trim().trim_matches(['"', '*', '`']).to_string();
    let mut names: Vec<String> = grid.full_row(0).iter().map(name).collect();
    let width = grid.usual_width(1);
    let first = grid.sample(1).take(2).find(|&row| grid.has_value(row)).unwrap_or(1);
    let lacks_corner = names.len() + 1 == width
        && grid.sample(first).all(|row| grid.full_row(row).len() >= width)
        && grid.kind(grid.cell(first, width - 1)).is_value();
    if lacks_corner
        && (grid.kind(grid.cell(first, 1)) == Kind::Text
            || names.first().and_then(|name| role(name)) != Some(Role::Label))
    {
        names.insert(0, String::new());
    }
    let shift = names.len() - grid.full_row(0).len();
    headings.extend((shift..).zip(grid.full_row(0).iter().copied()));
    // A row such as `a,oops` could be bad data instead of a header, so an unconvincing header gets a note.
    let is_terse = names.len() <= 2 && names.first().is_some_and(|name| name.chars().count() == 1);
    let has_digits = names.iter().any(|name| name.bytes().any(|byte| byte.is_ascii_digit()));
    let is_named = names.iter().any(|name| grid.sought.is_named_by(name));
    // A weight may be mistyped as a word, and a codeword hardly.
    let is_unknown = names.iter().all(|name| role(name).is_none()) && !grid.sought.is_code();
    if (is_terse || has_digits || is_unknown) && !is_named && grid.hints.has_header.is_none() {
        decisions.report_rows(0..1, grid, ["Took", "row", " for the header"]);
        decisions.doubt(OptionKey::Header);
    }
    // Below a header without a corner, pandas prints the name of the labels on a line of its own.
    let names_labels = shift == 1 && grid.row(1).len() == 1 && !grid.has_value(1);
    let end = 1 + usize::from(is_units(grid, 1) || names_labels);
    decisions.report_rows(
        1..end,
        grid,
        ["Left out", "row", if names_labels { " below the header" } else { " of units" }],
    );
    grid.rows.drain(..end);
    names
}
