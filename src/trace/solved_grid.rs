//! A solved problem as the paper draws it: a grid of nodes, and the nodeset N on it.

use std::ops::{Range, RangeInclusive};

use super::{Nodes, Trace};
use crate::solver::Tuned;
use crate::solver::arithmetic::Mass;
use crate::solver::fringe::{Winner, find_winner};
use crate::solver::instance::{GridTask, Instance, Optimum};
use crate::solver::linear_space::{deepest_row, root_call};
use crate::solver::plain::{Grid, Run, packages_due};
use crate::{Call, Error, Number, Problem, Solution, Width};

/// A solved problem with its grid: a column for each symbol, heaviest first and dummies last, and a row
/// for each level. Under a fringe limit the grid is that of the winning window.
pub struct SolvedGrid {
    instance: Instance,
    optimum: Optimum,
    max_length: Option<u32>,
    solution: Solution,
}

impl SolvedGrid {
    /// Solves a problem, as [`solve`](crate::solve) does.
    ///
    /// # Errors
    /// As for [`solve`](crate::solve).
    pub fn new(problem: &Problem) -> Result<Self, Error> {
        let instance = Instance::new(problem)?;
        let Winner { optimum, max_length } = find_winner(&instance, &Tuned)?;
        let solution = Solution::new(&instance, &optimum)?;
        Ok(Self { instance, optimum, max_length, solution })
    }

    /// The problem that was solved.
    pub fn problem(&self) -> &Problem {
        &self.instance.problem
    }

    /// The optimal lengths and their cost.
    pub fn solution(&self) -> &Solution {
        &self.solution
    }

    /// The symbols that have a codeword.
    pub fn symbols(&self) -> usize {
        self.instance.order.len()
    }

    /// The columns of weight 0 that were appended. If the last codeword is reserved, the last of them holds it.
    pub fn dummies(&self) -> usize {
        self.instance.dummies
    }

    /// The input index of the symbol in a column, counted from 0; `None` for a dummy.
    pub fn symbol_in(&self, column: usize) -> Option<usize> {
        self.instance.order.iter().rev().nth(column).map(|&symbol| symbol as usize)
    }

    /// The grid's lmin, which is the level above its first row.
    pub fn min_length(&self) -> u32 {
        self.optimum.nodeset.top
    }

    /// The grid's lmax, if it has one. The end of a penalty table counts as one.
    pub fn max_length(&self) -> Option<u32> {
        self.max_length
    }

    /// The levels that a trace covers. A small grid is covered whole. Of a grid that is far deeper than
    /// its code, the empty rows at the bottom are left out.
    pub fn levels(&self) -> RangeInclusive<u32> {
        self.min_length() + 1..=deepest_row(&self.optimum.nodeset, self.max_length)
    }

    /// The nodes of N on one of the [`levels`](Self::levels). They are in the last columns.
    pub fn chosen_on(&self, level: u32) -> usize {
        let row = level.checked_sub(self.min_length() + 1);
        row.and_then(|row| self.optimum.nodeset.counts.get(row as usize)).copied().unwrap_or(0)
    }

    /// φ(l) − φ(l − 1) for one of the [`levels`](Self::levels), or infinity if that overflows.
    /// A node weighs this times its symbol's weight.
    pub fn rise(&self, level: u32) -> f64 {
        let cost = |length: u32| self.problem().settings.cost_of(length).map_or(f64::NAN, Number::to_f64);
        let rise = cost(level) - cost(level.saturating_sub(1));
        if rise.is_nan() { f64::INFINITY } else { rise }
    }

    /// ρtot: the width that the nodes of N add up to.
    pub fn total_width(&self) -> Width {
        let radix = self.instance.radix();
        let top = self.min_length();
        Width::on_level(radix, packages_due(radix, self.instance.columns(), top), top)
    }

    /// Runs the O(n)-space algorithm, and gives the same tree of calls as [`decompose`](crate::decompose).
    ///
    /// # Errors
    /// If a penalty function is not convex on a level that solving did not have to visit.
    pub fn root_call(&self) -> Result<Call, Error> {
        root_call(&self.instance, &self.optimum, self.max_length)
    }

    /// Records the plain algorithm on the whole grid.
    ///
    /// # Errors
    /// As for [`root_call`](Self::root_call).
    pub fn trace(&self) -> Result<Trace, Error> {
        self.record(Rectangle {
            ranks: 0..self.instance.columns(),
            levels: self.levels(),
            width: self.total_width(),
        })
    }

    /// Records the run of one call of the O(n)-space algorithm. Rank 0 is the call's last column.
    ///
    /// # Errors
    /// As for [`root_call`](Self::root_call).
    ///
    /// # Panics
    /// It may, if the call is not one of this grid's.
    pub fn trace_call(&self, call: &Call) -> Result<Trace, Error> {
        let columns = self.instance.columns();
        let ranks = columns - call.columns.end()..columns + 1 - call.columns.start();
        self.record(Rectangle { ranks, levels: call.levels.clone(), width: call.width.clone() })
    }

    fn record(&self, rectangle: Rectangle) -> Result<Trace, Error> {
        let instance = &self.instance;
        let levels = self.levels();
        let sums = rectangle.ranks.clone().scan(0.0, |sum, rank| {
            *sum += instance.sorted.float(rank);
            Some(*sum)
        });
        let symbol = |rank: usize| rank.checked_sub(instance.dummies).map(|rank| instance.order[rank]);
        let nodes = Nodes {
            symbols: rectangle.ranks.clone().map(symbol).collect(),
            sums: [0.0].into_iter().chain(sums).collect(),
            unit: instance.problem.weights.unit.to_f64(),
            first_level: *levels.start(),
            rises: levels.clone().map(|level| self.rise(level)).collect(),
        };
        let run = instance.on_grid(self.min_length(), *levels.end(), self.optimum.exact, rectangle)?;
        Ok(Trace::of_grid(run, nodes))
    }
}

/// A rectangle of the grid, and the width that is to be paid from it.
#[derive(Clone)]
struct Rectangle {
    ranks: Range<usize>,
    levels: RangeInclusive<u32>,
    width: Width,
}

impl GridTask for Rectangle {
    type Output = Run;

    fn perform<M: Mass>(self, grid: &Grid<'_, M>) -> Run {
        let rectangle = grid.rectangle(self.ranks, self.levels);
        Run::record(&rectangle, self.width, rectangle.exponents())
    }
}
