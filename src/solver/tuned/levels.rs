//! Package-Merge on the heavy end of each list. The light end is skipped for one of two reasons:
//!
//! - It is surely chosen. Of the top list all but a few items are, and each package that is not
//!   stands for only D items one level down. So the stretch in doubt is at most D^l items long.
//! - It is the same as one level down. Where the penalty rises equally into two levels, their lists
//!   agree up to the first package that has changed.

use super::list::List;
use super::merge::{Cut, WORD};
use crate::solver::arithmetic::Mass;
use crate::solver::plain::{Grid, Nodeset, packages_due};

/// The memory for marks: 40 bytes a column, which is 160 whole lists or more.
const WORDS_PER_COLUMN: usize = 5;

/// What is known of one level's list.
#[derive(Clone, Copy, Default)]
struct Row {
    packages: usize,
    /// The items before this position are surely chosen.
    in_doubt: usize,
    /// The items from this position on have marks.
    start: usize,
    /// The index of the word that holds the marks of the list's last items.
    first_word: usize,
}

/// The memory of a search, which the next one can use again.
pub(crate) struct Workspace<M> {
    pass: Pass,
    packages: Vec<M>,
    counts: Vec<usize>,
}

impl<M: Mass> Workspace<M> {
    /// A workspace that need not grow for any binary grid up to this size.
    pub fn for_binary_grid(columns: usize, rows: usize) -> Self {
        let pass = Pass {
            rows: Vec::with_capacity(rows),
            marks: Vec::with_capacity(WORDS_PER_COLUMN * columns),
            ..Pass::default()
        };
        Self { pass, packages: vec![M::ZERO; columns], counts: Vec::with_capacity(rows) }
    }
}

impl<M> Default for Workspace<M> {
    fn default() -> Self {
        Self { pass: Pass::default(), packages: Vec::new(), counts: Vec::new() }
    }
}

/// The nodeset that the plain algorithm finds on this grid.
pub(crate) fn lightest_nodeset<M: Mass>(grid: &Grid<'_, M>) -> Nodeset {
    let mut workspace = Workspace::default();
    level_counts(grid, &mut workspace);
    Nodeset { top: grid.top, counts: workspace.counts }
}

/// The counts of the lightest [`Nodeset`]. A grid too deep to keep the marks of all rows is solved from the top in
/// several passes.
pub(crate) fn level_counts<'a, M: Mass>(grid: &Grid<'_, M>, workspace: &'a mut Workspace<M>) -> &'a [usize] {
    let Workspace { pass, packages, counts } = workspace;
    let radix = grid.radix as usize;
    let mut chosen = radix * packages_due(grid.radix, grid.weights.len(), grid.top);
    counts.clear();
    counts.reserve(grid.rises.len());
    while chosen > 0 {
        // A column that is not chosen on one level is not chosen below it.
        let columns = counts.last().copied().unwrap_or(grid.weights.len());
        let rises = &grid.rises[counts.len()..];
        pass.plan(radix, columns, rises.len(), chosen, WORDS_PER_COLUMN * grid.weights.len());
        pass.package_rows(&grid.weights[..columns], rises, packages);
        for row in 0..pass.marked_rows {
            let packages = pass.packages_before(row, chosen);
            counts.push(chosen - packages);
            chosen = radix * packages;
        }
    }
    counts
}

/// One pass over the rows from the bottom, which keeps marks for the top rows.
#[derive(Default)]
struct Pass {
    radix: usize,
    columns: usize,
    /// The rows from the top down.
    rows: Vec<Row>,
    marked_rows: usize,
    marks: Vec<u64>,
}

impl Pass {
    /// The lengths of the lists do not depend on the weights, so they are known in advance.
    fn plan(&mut self, radix: usize, columns: usize, depth: usize, mut chosen: usize, most_words: usize) {
        let rows = &mut self.rows;
        rows.clear();
        rows.resize(depth, Row::default());
        for row in (1..depth).rev() {
            rows[row - 1].packages = (columns + rows[row].packages) / radix;
        }
        let mut marked_rows = 0;
        let mut words = 0;
        let mut words_so_far = 0usize;
        for row in rows {
            row.in_doubt = chosen;
            words_so_far += (columns + row.packages - chosen) / WORD + 2;
            if words_so_far <= most_words {
                marked_rows += 1;
                words = words_so_far;
            }
            chosen = radix * chosen.saturating_sub(columns);
        }
        self.radix = radix;
        self.columns = columns;
        self.marked_rows = marked_rows;
        self.marks.clear();
        if self.marks.capacity() < words {
            // Growing in place would hold the old memory and the new at once.
            self.marks = Vec::new();
            self.marks.reserve_exact(words);
        }
    }

    /// Packages each row from the bottom up, from where its list is both in doubt and changed.
    fn package_rows<M: Mass>(&mut self, weights: &[M], rises: &[M], memory: &mut Vec<M>) {
        let mut list = List::new(self.radix, weights, M::ZERO, memory);
        // The packages before this one are the same as one level down.
        let mut first_changed = None;
        for (index, (row, &rise)) in self.rows.iter_mut().zip(rises).enumerate().rev() {
            // The lowest row with marks cannot lean on the marks of the row below.
            let can_reuse = rise == list.rise && index + 1 != self.marked_rows;
            list.rise = rise;
            let unchanged = match first_changed.filter(|_| can_reuse) {
                Some(package) if package < row.packages => list.position_of(package),
                Some(_) => self.columns + row.packages,
                None => 0,
            };
            first_changed = (unchanged >= row.in_doubt).then_some(unchanged / self.radix);
            row.start = first_changed.map_or(row.in_doubt, |package| package * self.radix);
            row.first_word = self.marks.len();
            let end = Cut { coins: self.columns, packages: row.packages };
            list.package(row.start, end, (index < self.marked_rows).then_some(&mut self.marks));
        }
    }

    /// The packages among the first `items` items of a row, where `items` is a multiple of D.
    fn packages_before(&self, row: usize, items: usize) -> usize {
        let marked = self.rows[row..self.marked_rows].iter().find(|row| row.start <= items);
        let row = marked.expect("the lowest marked row has marks for all that is in doubt");
        let len = self.columns + row.packages;
        if items == len {
            return row.packages;
        }
        let whole_words = (len - 1) / WORD - items / WORD;
        let marks = &self.marks[row.first_word..];
        let later: u32 = marks[..whole_words].iter().map(|word| word.count_ones()).sum();
        row.packages - (later + (marks[whole_words] >> (items % WORD)).count_ones()) as usize
    }
}
