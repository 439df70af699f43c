//! Leaves out the lines and the symbols that the caller switched off.

use crate::input::decisions::{Decisions, Tally};
use crate::input::grid::{Cell, Grid};
use crate::input::lines::line_end;
use crate::input::shown::{Place, Switch};

/// The places of the option `omit`, in order, each with its byte offset.
pub(super) struct Omitted {
    lines: Vec<(usize, Place)>,
    cells: Vec<(usize, Place)>,
    removed: Tally,
}

impl Omitted {
    pub fn new(grid: &Grid, decisions: &Decisions) -> Self {
        let (cells, lines) = decisions
            .omitted()
            .offsets(grid.source)
            .into_iter()
            .partition(|(_, place)| place.character.is_some());
        Self { lines, cells, removed: Tally::default() }
    }

    /// Removes the rows that start on an omitted line. That happens first, so that they mislead no guess.
    pub fn remove_lines(&mut self, grid: &mut Grid, decisions: &mut Decisions) {
        let ends: Vec<usize> =
            self.lines.iter().map(|&(start, _)| line_end(grid.source.as_bytes(), start)).collect();
        let lines = std::mem::take(&mut self.lines);
        let find = |cells: &[Cell]| {
            let start = cells[0].start();
            lines
                .get(ends.partition_point(|&end| end < start))
                .filter(|line| line.0 <= start)
                .map(|line| line.1)
        };
        if !lines.is_empty() {
            self.remove(grid, find, decisions);
        }
    }

    /// Removes the rows that have an omitted cell, once each row is a symbol.
    pub fn remove_symbols(mut self, grid: &mut Grid, decisions: &mut Decisions) {
        let places = std::mem::take(&mut self.cells);
        let inside = |cell: &Cell| {
            let next = places.get(places.partition_point(|&(offset, _)| offset < cell.start()))?;
            (next.0 < cell.end().max(cell.start() + 1)).then_some(next.1)
        };
        if !places.is_empty() {
            self.remove(grid, |cells| cells.iter().find_map(inside), decisions);
        }
        decisions.report(&self.removed, grid, ["Left out", "item", " on request"]);
    }

    fn remove(
        &mut self,
        grid: &mut Grid,
        find: impl Fn(&[Cell]) -> Option<Place>,
        decisions: &mut Decisions,
    ) {
        let mut removed = Vec::new();
        for row in 0..grid.rows.len() {
            if let Some(place) = find(grid.full_row(row)) {
                self.removed.add(grid.row(row).first().copied().unwrap_or(grid.cell(row, 0)));
                grid.row(row)
                    .iter()
                    .for_each(|cell| decisions.leave_out_with(cell.range(), Switch::Omit(place)));
                removed.push(row);
            }
        }
        grid.remove_rows(&removed);
    }
}
