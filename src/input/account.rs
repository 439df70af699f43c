//! Finds the numbers that a reading left out. It looks at the text and not at the parser's records, so no
//! parser can lose a number unnoticed.

use std::ops::Range;

use super::grid::{Grid, Hints, Sought, Style};
use super::html_text::tags;
use super::numbers::{number_end, starts_number};
use super::table::Outline;
use super::weights::place_of_number;

const BITS: usize = u64::BITS as usize;

/// Which bytes of a text are accounted for.
#[derive(Clone)]
pub(super) struct Account<'a> {
    text: &'a str,
    hints: Hints,
    /// A bit for each byte.
    covered: Vec<u64>,
}

/// How many numbers a text has.
pub(super) fn numbers_in(text: &str) -> usize {
    let grid = Grid::new(text, Hints { has_commas: true, ..Hints::default() }, Sought::Weights);
    Account::new(&grid, &Outline::default()).left_out()
}

impl<'a> Account<'a> {
    /// Covers the headings, the weights, the labels and the code of a grid that has one symbol to a row.
    pub fn new(grid: &Grid<'a>, outline: &Outline) -> Self {
        let text = grid.source;
        let mut account = Self { text, hints: grid.hints, covered: vec![0; text.len() / BITS + 1] };
        if grid.hints.is_html {
            // A comment may hold data that someone put aside.
            tags(text).filter(|tag| !tag.name.starts_with("!--")).for_each(|tag| account.cover(tag.span));
        }
        outline.header.iter().for_each(|(_, cell)| account.cover(cell.range()));
        let Some(columns) = &outline.columns else { return account };
        for row in 0..grid.rows.len() {
            let cells = grid.full_row(row);
            match cells.get(columns.values) {
                // A comment or a footnote after the weight may hold other numbers.
                Some(&weight) if grid.hints.has_annotated_weights && !weight.has_style(Style::Html) => {
                    account.cover(place_of_number(grid, weight).unwrap_or(weight.range()));
                }
                Some(weight) => account.cover(weight.range()),
                None => {}
            }
            for column in [columns.label, columns.code] {
                if let Some(cell) = column.and_then(|column| cells.get(column)) {
                    account.cover(cell.range());
                }
            }
        }
        account
    }

    #[inline]
    pub fn cover(&mut self, Range { mut start, end }: Range<usize>) {
        while start < end {
            let length = (end - start).min(BITS - start % BITS);
            self.covered[start / BITS] |= u64::MAX >> (BITS - length) << (start % BITS);
            start += length;
        }
    }

    pub fn is_covered(&self, at: usize) -> bool {
        self.covered[at / BITS] >> (at % BITS) & 1 == 1
    }

    /// The first number in a span of the text that is not covered.
    pub fn next_number(&self, Range { start, end }: Range<usize>) -> Option<Range<usize>> {
        let mut before_start = !(u64::MAX << (start % BITS));
        for word in start / BITS..end.div_ceil(BITS) {
            let mut free = !(self.covered[word] | std::mem::take(&mut before_start));
            while free != 0 {
                let at = word * BITS + free.trailing_zeros() as usize;
                if at < end && starts_number(self.text, at) {
                    let Hints { has_commas, is_literal, .. } = self.hints;
                    let joins_commas = !is_literal && (!has_commas || self.text[..at].ends_with('"'));
                    return Some(at..number_end(self.text, at, joins_commas));
                }
                free &= free - 1;
            }
        }
        None
    }

    /// How many numbers are not covered.
    pub fn left_out(&self) -> usize {
        let after = |end: usize| self.next_number(end..self.text.len());
        std::iter::successors(after(0), |number| after(number.end)).count()
    }
}
