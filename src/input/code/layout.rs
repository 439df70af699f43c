//! Guesses whether the entries of a code run down the rows, along the columns or through every cell.

use std::borrow::Cow;
use std::ops::Range;

use super::entries::{EntryColumn, Form};
use crate::input::decisions::Decisions;
use crate::input::grid::{Cell, Grid, Hints, SAMPLE, Sought};
use crate::input::names::{code_heading, role};
use crate::input::options::{FirstRow, Layout};
use crate::input::table::Outline;
use crate::input::table::profile::Profile;
use crate::input::value::Kind;

/// How many words stand before the entries, if the grid is a list with a title on its first line, as
/// `Code lengths: 2 2 3` is.
pub(in crate::input) fn title_of_list(grid: &Grid) -> Option<usize> {
    let first = grid.row(0);
    let words = first.iter().take_while(|&&cell| grid.kind(cell) == Kind::Text).count();
    let title = &grid.source[first.first()?.start()..first.get(words.checked_sub(1)?)?.end()];
    let (entries, other_words) = grid.census(&first[words..]);
    let is_list = other_words == 0 && grid.sample(1).all(|row| grid.census(grid.row(row)).1 == 0);
    let is_title = code_heading(title).is_some() || (grid.rows.len() == 1 && title.len() > 1);
    (is_list && entries > 1 && is_title).then_some(words)
}

/// Takes such a title out of the first row.
pub(super) fn take_title(grid: &mut Grid, outline: &mut Outline, decisions: &Decisions) {
    let is_open = grid.hints.layout.is_none() && decisions.forced() != Some(FirstRow::Data);
    if let Some(words) = title_of_list(grid).filter(|_| is_open) {
        outline.header.extend(grid.row(0)[..words].iter().map(|&cell| (0, cell)));
        grid.rows[0].start += words as u32;
        grid.hints = Hints { layout: Some(Layout::List), has_header: Some(false), ..grid.hints };
    }
}

/// Guesses the layout, and says whether another one is plausible too.
pub(super) fn guess(grid: &Grid, has_header: bool) -> (Layout, bool) {
    let first = usize::from(has_header);
    let rows = grid.rows.len() - first;
    let width = grid.usual_width(first);
    let top = grid.row(0);
    let has_words = |cells: &[Cell]| grid.census(cells).1 > 0;
    let is_titled_code = |row: usize| match grid.row(row) {
        [title, entries @ ..] => {
            entries.len() > 1 && !has_words(entries) && code_heading(&grid.text(*title)).is_some()
        }
        [] => false,
    };
    let is_headed = has_header && grid.names_values(top.get(1..).unwrap_or(top));
    if !is_headed && grid.sample(0).any(is_titled_code) && rows <= SAMPLE / 10 {
        return (Layout::Columns, false);
    }
    let are_all_values = grid.sample(first).all(|row| !has_words(grid.row(row)));
    if has_header && width > 1 {
        let is_known = |&cell: &Cell| role(&grid.text(cell)).is_some() || grid.names_values(&[cell]);
        return match rows {
            // “Huffman code lengths” above three lengths is a title, and not three headings.
            1 if are_all_values && grid.hints.is_spaced && grid.names_values(top) => (Layout::List, false),
            1 if are_all_values && !is_headed => (Layout::Columns, false),
            _ if are_all_values && width > rows && !top.iter().any(is_known) => (Layout::Columns, true),
            _ => (Layout::Rows, false),
        };
    }
    // Labels that are partly digits make no header, but are still a row of labels.
    if rows == 2 && width > 2 && grid.census(top).1 > 1 && !has_words(grid.row(1)) {
        return (Layout::Columns, false);
    }
    let has_labels = |column: usize| {
        let profile = Profile::of_column(grid, first, column);
        profile.is_text() || (column == 0 && profile.texts > 0 && rows > 1)
    };
    match (rows, width) {
        (1, 2) if has_words(&top[..1]) => (Layout::Rows, false),
        (1, _) | (_, ..=1) => (Layout::List, false),
        _ if (0..width.min(SAMPLE)).any(has_labels) => (Layout::Rows, false),
        _ if grid.sample(0).any(|row| grid.row(row).len() != width) => (Layout::List, false),
        _ => of_even_numbers(grid, width),
    }
}

/// Rows of numbers that are all equally long may be a table, or a list that was broken into lines.
fn of_even_numbers(grid: &Grid, width: usize) -> (Layout, bool) {
    const WIDEST_TABLE: usize = 8;
    let Sought::Code(syntax) = grid.sought else { return (Layout::List, false) };
    let rows = grid.rows.len();
    let texts = |column: usize| {
        grid.sample(0).map(|row| grid.text(grid.cell(row, column))).collect::<Vec<Cow<str>>>()
    };
    let columns: Vec<_> = (0..width.min(WIDEST_TABLE)).map(texts).collect();
    let are_codewords = |texts: &&Vec<Cow<str>>| {
        let column = EntryColumn::new(texts, syntax.notation);
        column.count(Form::Codewords) == column.used().count() && column.guess(true).0 == Form::Codewords
    };
    let codeword_columns = columns.iter().filter(are_codewords).count();
    let left = Profile::of_column(grid, 0, 0);
    let top = Profile::new(grid, grid.row(0).iter().copied());
    let differ = (1..columns[0].len()).all(|row| !columns[0][..row].contains(&columns[0][row]));
    let is_counted = left.ascends && (rows > 3 || (left.is_index && (rows > 2 || width == 2)));
    let is_whole_code = |rows: Range<usize>| {
        let cells: Vec<_> = rows
            .flat_map(|row| grid.row(row))
            .take(SAMPLE * WIDEST_TABLE)
            .map(|&cell| grid.text(cell))
            .collect();
        let entries = EntryColumn::new(&cells, syntax.notation);
        entries.spend_budget(entries.guess(false).0)
    };
    match width {
        _ if !(is_counted && width == 2) && is_whole_code(grid.sample(0)) => (Layout::List, false),
        3.. if rows == 2 && top.ascends => {
            (if is_whole_code(1..2) { Layout::Columns } else { Layout::List }, true)
        }
        _ if width > WIDEST_TABLE => (Layout::List, differ && rows > 3),
        _ if is_counted || (differ && left.has_fractions) => {
            (Layout::Rows, width > 2 && codeword_columns == width)
        }
        _ if (1..width).contains(&codeword_columns) && rows > 2 => (Layout::Rows, false),
        2 if differ => (Layout::Rows, true),
        _ => (Layout::List, width == 2 || (differ && codeword_columns < width)),
    }
}
