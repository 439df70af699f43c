//! Makes the [`Preview`]: keeps some rows of the grid as it was split, and later marks what became of them.

use std::ops::Range;

use super::account::Account;
use super::grid::{Cell, Grid, SAMPLE};
use super::lines::{Cursor, line_end, line_start};
use super::options::{FirstRow, MenuValue};
use super::shown::{Mark, Place, PreviewCell, PreviewRow, Switch};
use super::table::Outline;

const LAST_ROWS: usize = 5;
const MOST_CELLS: usize = 2_400;
/// Every row may show this many cells. Rows that are few may show more.
const FEWEST_COLUMNS: usize = 40;
const MOST_ASIDES: usize = 100;
const LONGEST_TEXT: usize = 200;

/// The rows that will be shown.
pub(super) struct Sketch<'a> {
    text: &'a str,
    rows: Vec<SketchedRow>,
    /// The cells of all the rows, and what is known of each.
    cells: Vec<Cell>,
    shown: Vec<PreviewCell>,
    /// The part of the text between the first rows and the last.
    hidden: Range<usize>,
    /// Whether a row can be named by its line. In a literal, the header may be made of the first row's keys.
    has_lines: bool,
}

struct SketchedRow {
    cells: Range<usize>,
    row: PreviewRow,
}

impl<'a> Sketch<'a> {
    pub fn new(grid: &Grid<'a>) -> Self {
        let text = grid.source;
        let rows = grid.rows.len();
        let hidden = text.len()..text.len();
        let has_lines = !grid.hints.is_literal;
        let mut sketch =
            Self { text, rows: Vec::new(), cells: Vec::new(), shown: Vec::new(), hidden, has_lines };
        let columns = (MOST_CELLS / rows.max(1)).max(FEWEST_COLUMNS);
        let mut row = 0;
        while row < rows {
            let cells = grid.full_row(row);
            let shown = &cells[..cells.len().min(columns)];
            let is_last_of_head =
                (row + 1 == SAMPLE || sketch.cells.len() >= MOST_CELLS) && row + 1 + LAST_ROWS < rows;
            let more_rows = if is_last_of_head { rows - LAST_ROWS - row - 1 } else { 0 };
            if is_last_of_head {
                sketch.hidden = grid.span(row + 1).start()..grid.span(rows - LAST_ROWS).start();
            }
            sketch.add(
                shown,
                PreviewRow { more_cells: cells.len() - shown.len(), more_rows, ..PreviewRow::default() },
            );
            row += 1 + more_rows;
        }
        sketch
    }

    fn add(&mut self, cells: &[Cell], row: PreviewRow) {
        self.rows.push(SketchedRow { cells: self.cells.len()..self.cells.len() + cells.len(), row });
        for &cell in cells {
            let text = cell.text(self.text);
            let text = match text.char_indices().nth(LONGEST_TEXT) {
                Some((end, _)) => format!("{}…", &text[..end]),
                None => text.into_owned(),
            };
            self.cells.push(cell);
            self.shown.push(PreviewCell { text, ..PreviewCell::default() });
        }
    }

    fn add_aside(&mut self, span: Range<usize>) {
        let piece = &self.text[span.clone()];
        let start = span.end - piece.trim_start().len();
        let cell = Cell::plain(start..start + piece.trim().len());
        self.add(&[cell], PreviewRow { is_aside: true, ..PreviewRow::default() });
    }

    /// `grid` is the same input with one symbol to a row, or as far towards that as the reading got.
    pub fn finish(
        mut self,
        grid: &Grid,
        outline: &Outline,
        mut account: Account,
        set_aside: &[(Range<usize>, Switch)],
        fault: Option<Range<usize>>,
    ) -> Vec<PreviewRow> {
        self.mark_columns(grid, outline);
        self.add_asides(&mut account, set_aside, fault.as_ref());
        for (cell, shown) in self.cells.iter().zip(&mut self.shown) {
            if fault.as_ref().is_some_and(|fault| overlap(fault, &cell.range())) {
                shown.mark = Mark::Fault;
            }
        }
        let places = self.places();
        self.add_switches(&places, set_aside);
        self.into_rows(&places)
    }

    /// The starts of the cells in the order of the text, and the index of each cell.
    fn in_order(&self) -> (Vec<usize>, Vec<usize>) {
        let mut starts: Vec<(usize, usize)> = self.cells.iter().map(|cell| cell.start()).zip(0..).collect();
        starts.sort_unstable();
        starts.into_iter().unzip()
    }

    fn mark_columns(&mut self, grid: &Grid, outline: &Outline) {
        let (starts, indexes) = self.in_order();
        let mut mark = |cell: Cell, column: usize, mark: Mark| {
            let first = starts.partition_point(|&start| start < cell.start());
            let same_start = (first..starts.len()).take_while(|&at| starts[at] == cell.start());
            for index in same_start.map(|at| indexes[at]).filter(|&at| self.cells[at].end() == cell.end()) {
                self.shown[index].column = Some(column + 1);
                self.shown[index].mark = mark;
            }
        };
        outline.header.iter().for_each(|&(column, cell)| mark(cell, column, Mark::Header));
        let Some(columns) = &outline.columns else { return };
        for row in 0..grid.rows.len() {
            for (column, &cell) in grid.full_row(row).iter().enumerate() {
                if !self.hidden.contains(&cell.start()) && starts.last() >= Some(&cell.start()) {
                    mark(cell, column, columns.mark(column, grid));
                }
            }
        }
    }

    /// Adds what stands in no cell but must be seen: numbers, comment lines, and a fault in a hidden row.
    fn add_asides(
        &mut self,
        account: &mut Account,
        set_aside: &[(Range<usize>, Switch)],
        fault: Option<&Range<usize>>,
    ) {
        let text = self.text;
        let most_rows = self.rows.len() + MOST_ASIDES;
        if let Some(fault) =
            fault.filter(|fault| !self.cells.iter().any(|cell| overlap(fault, &cell.range())))
        {
            self.add_aside(fault.clone());
        }
        for (cell, shown) in self.cells.iter().zip(&self.shown) {
            if shown.mark != Mark::Weight {
                account.cover(cell.range());
            }
        }
        // The cells that a long row does not show are not asides either.
        for SketchedRow { cells, .. } in self.rows.iter().filter(|sketched| sketched.row.more_cells > 0) {
            let end = self.cells[cells.end - 1].end();
            account.cover(end..line_end(text.as_bytes(), end));
        }
        account.cover(self.hidden.clone());
        for (span, _) in set_aside {
            let is_line = line_start(text.as_bytes(), span.start) == span.start
                && line_end(text.as_bytes(), span.start) == span.end;
            if is_line && self.rows.len() < most_rows && !span.clone().any(|at| account.is_covered(at)) {
                self.add_aside(span.clone());
                account.cover(span.clone());
            }
        }
        let mut from = 0;
        while let Some(number) = account.next_number(from..text.len()).filter(|_| self.rows.len() < most_rows)
        {
            let is_free =
                |at: &usize| !account.is_covered(*at) && !matches!(text.as_bytes()[*at], b'\n' | b'\r');
            let is_boundary = |at: &usize| text.is_char_boundary(*at);
            // The words before a number are limited, so that the number is never cut off.
            let starts = (from..number.start).rev().take(LONGEST_TEXT / 4).take_while(is_free);
            let ends = (number.end..text.len()).take(LONGEST_TEXT / 2).take_while(is_free).map(|at| at + 1);
            let start = starts.filter(is_boundary).last().unwrap_or(number.start);
            let mut end = ends.filter(is_boundary).last().unwrap_or(number.end);
            // A later number must not be cut in two.
            from = number.end;
            while let Some(next) = account.next_number(from..end) {
                from = next.end;
                end = end.max(next.end);
            }
            self.add_aside(start..end);
            from = end;
        }
    }

    /// Where each cell starts.
    fn places(&self) -> Vec<Place> {
        let (starts, indexes) = self.in_order();
        let mut places = vec![Place { line: 0, character: None }; starts.len()];
        let mut cursor = Cursor::new(self.text);
        for (start, index) in starts.into_iter().zip(indexes) {
            let (line, character) = cursor.position(start);
            places[index] = Place { line, character: Some(character) };
        }
        places
    }

    fn add_switches(&mut self, places: &[Place], set_aside: &[(Range<usize>, Switch)]) {
        let as_data = || Switch::Set(FirstRow::KEY.name().into(), FirstRow::Data.name().into());
        for ((cell, shown), &place) in self.cells.iter().zip(&mut self.shown).zip(places) {
            let undoing = set_aside.iter().find(|(span, _)| overlap(span, &cell.range()));
            shown.switch = match (shown.mark, undoing) {
                (Mark::Header, _) => Some(as_data()),
                (Mark::LeftOut, Some((_, switch))) => Some(switch.clone()),
                (Mark::LeftOut, None) if shown.column.is_none() => None,
                _ => Some(Switch::Omit(place)),
            };
        }
        let lines: Vec<usize> = self.rows.iter().map(|sketched| places[sketched.cells.start].line).collect();
        let tabled = self.rows.iter().take_while(|sketched| !sketched.row.is_aside).count();
        for (index, SketchedRow { cells, row }) in self.rows.iter_mut().enumerate() {
            let filled = || self.shown[cells.clone()].iter().filter(|cell| !cell.text.trim().is_empty());
            let first = filled().next().and_then(|cell| cell.switch.clone());
            let is_unused = filled()
                .all(|cell| cell.switch == first && matches!(cell.mark, Mark::LeftOut | Mark::Header));
            let has_line =
                self.has_lines && lines[..tabled].iter().filter(|&&line| line == lines[index]).count() == 1;
            row.line = lines[index];
            row.switch = match first {
                Some(_) if is_unused => first,
                _ if has_line && !row.is_aside => {
                    Some(Switch::Omit(Place { line: row.line, character: None }))
                }
                _ => first,
            };
        }
    }

    /// The rows in the order of the text. The rows of the table keep their order among themselves.
    fn into_rows(self, places: &[Place]) -> Vec<PreviewRow> {
        let mut rows: Vec<(Place, PreviewRow)> = Vec::new();
        for SketchedRow { cells, row } in self.rows {
            let place = places[cells.start];
            let later = rows.iter().position(|(other, _)| row.is_aside && *other > place);
            rows.insert(
                later.unwrap_or(rows.len()),
                (place, PreviewRow { cells: self.shown[cells].to_vec(), ..row }),
            );
        }
        rows.into_iter().map(|(_, row)| row).collect()
    }
}

/// An empty span counts as the byte at which it stands.
fn overlap(one: &Range<usize>, other: &Range<usize>) -> bool {
    one.start < other.end.max(other.start + 1) && other.start < one.end.max(one.start + 1)
}
