//! Cuts lines into columns by position, so that a blank cell keeps its place.

use std::ops::Range;

use crate::input::grid::{Cell, SAMPLE};

/// A table that is printed in columns is no wider than this many characters.
const WIDEST: usize = 400;

/// The character positions that each column takes up.
#[derive(Default)]
pub(super) struct Alignment(Vec<Range<usize>>);

impl Alignment {
    /// Columns are divided by the positions that are blank in every row of the first block of numbers.
    /// Headings are not asked, because a long one may reach over the column beside it.
    pub fn of(text: &str) -> Self {
        let has_number =
            |line: &&str| line.split(' ').any(|word| word.starts_with(|sign: char| sign.is_ascii_digit()));
        let lines = text
            .split_terminator('\n')
            .flat_map(|line| line.split_terminator('\r').chain(line.is_empty().then_some("")));
        let block = lines.skip_while(|line| !has_number(line)).take_while(|line| !line.trim().is_empty());
        let mut is_used = [false; WIDEST];
        for line in block.take(SAMPLE).filter(has_number) {
            line.chars().zip(&mut is_used).for_each(|(sign, is_used)| *is_used |= sign != ' ');
        }
        let mut columns: Vec<Range<usize>> = Vec::new();
        for position in (0..WIDEST).filter(|&position| is_used[position]) {
            match columns.last_mut() {
                Some(last) if last.end == position => last.end += 1,
                _ => columns.push(position..position + 1),
            }
        }
        Self(columns)
    }

    /// A cell for each column, with the words that are nearest to it. A line of prose, whose words run across
    /// the columns, is left whole.
    pub fn cells(&self, text: &str, line: Range<usize>) -> Vec<Cell> {
        let mut cells = vec![Cell::plain(line.start..line.start); self.0.len()];
        let mut start = line.start;
        let mut position = 0;
        for word in text[line.clone()].split(' ') {
            let positions = position..position + word.chars().count();
            // The overlap is negative where the word is beside the column.
            let overlap = |column: &Range<usize>| {
                positions.end.min(column.end) as isize - positions.start.max(column.start) as isize
            };
            if !word.is_empty() {
                let nearest = (0..cells.len()).rev().max_by_key(|&column| overlap(&self.0[column]));
                let Some(nearest) =
                    nearest.filter(|_| self.0.iter().filter(|column| overlap(column) > 0).count() < 2)
                else {
                    return vec![Cell::plain(line)];
                };
                let known = cells[nearest].range();
                cells[nearest] =
                    Cell::plain(if known.is_empty() { start } else { known.start }..start + word.len());
                cells[nearest + 1..].fill(Cell::plain(start + word.len()..start + word.len()));
            }
            start = start + word.len() + 1;
            position = positions.end + 1;
        }
        cells
    }
}
