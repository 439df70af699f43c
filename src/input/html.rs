//! The cells of a table in HTML. The end tags of rows and cells are optional, as they are in HTML itself.

use super::error::InputError;
use super::grid::{Cell, Grid, Hints, Sought, Style};
use super::html_text::{Tag, tags};
use crate::limits::MAX_COLUMNS;

/// Whether the text starts with a tag, and soon has a row with a cell. A list of tokens such as `<td> 5` has
/// its tags apart.
pub(super) fn is_table(text: &str) -> bool {
    const MOST_TAGS: usize = 5_000;
    if !text.trim_ascii_start().starts_with('<') {
        return false;
    }
    let mut row_end = None;
    tags(text).take(MOST_TAGS).any(|tag| {
        let follows_row = row_end.is_some_and(|end| text[end..tag.span.start].trim_ascii().is_empty());
        row_end = tag.is(&["tr"]).then_some(tag.span.end);
        follows_row && tag.is(&["td", "th"])
    })
}

/// Splits the first table that holds a number.
pub(super) fn read(text: &str, sought: Sought) -> Result<Grid<'_>, InputError> {
    let mut grid = Grid::new(text, Hints { is_html: true, ..Hints::default() }, sought);
    let mut first = 0;
    // The open cell's tag, and for each column the rows that a merged cell from above still covers.
    let mut open = None::<Tag>;
    let mut covered = Vec::<usize>::new();
    let end = Tag { name: "/table", span: text.len()..text.len(), attributes: "" };
    for tag in tags(text).chain([end]) {
        if !tag.is(&["td", "th", "/td", "/th", "tr", "/tr", "table", "/table"]) {
            continue;
        }
        if let Some(opening) = open.take() {
            let cell = Cell::new(opening.span.end..tag.span.start, Style::Html);
            while covered.get(grid.cells.len() - first).is_some_and(|&rows| rows > 0) {
                grid.push(cell.emptied())?;
            }
            for part in 0..opening.span_of("colspan").min(MAX_COLUMNS) {
                let column = grid.cells.len() - first;
                covered.resize(covered.len().max(column + 1), 0);
                covered[column] = opening.span_of("rowspan");
                grid.push(if part == 0 && !cell.text(text).is_empty() { cell } else { cell.emptied() })?;
            }
        }
        if !tag.is(&["td", "th", "/td", "/th"]) && first < grid.cells.len() {
            grid.end_row(first);
            first = grid.cells.len();
            covered.iter_mut().for_each(|rows| *rows = rows.saturating_sub(1));
        }
        if tag.is(&["/table"]) {
            if (0..grid.rows.len()).any(|row| grid.has_value(row)) {
                break;
            }
            grid = Grid::new(text, grid.hints, sought);
            first = 0;
            covered = Vec::new();
        }
        open = tag.is(&["td", "th"]).then_some(tag);
    }
    Ok(grid)
}
