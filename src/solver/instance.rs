//! What stands between a problem and a grid, whichever method then searches it.
//!
//! A problem may have no maximum length, and weights of any size. A grid has a depth, and weights of one machine
//! type. An [`Instance`] sorts the weights once, and for each pair of bounds builds a grid that is deep enough, in
//! exact arithmetic if that can hold it.

use super::Method;
use super::arithmetic::{Mass, Multiples};
use super::error::Error;
use super::plain::{Grid, Nodeset, dummies, packages_due};
use super::problem::{Bounds, Penalty, Problem, Rises, Zeros, needed_length_for};
use super::tuned::huffman_nodeset;
use crate::limits::MAX_NODES;

/// Work on a grid, in whichever arithmetic the grid turns out to need. It is a trait because a closure cannot be
/// generic.
pub(crate) trait GridTask {
    type Output;
    fn perform<M: Mass>(self, grid: &Grid<'_, M>) -> Self::Output;
}

/// A problem that has been checked, with its weights in the order of the grid's columns.
pub(crate) struct Instance {
    pub problem: Problem,
    /// The input indexes of the symbols that get codewords, lightest first.
    pub order: Vec<u32>,
    /// The columns of weight 0 that are appended: one for a reserved codeword, and those that fill the tree.
    pub dummies: usize,
    /// The maximum length, or the end of the penalty table.
    pub max_length: Option<u32>,
    /// The weight of each column in units, lightest first, dummies included.
    pub sorted: Multiples,
    /// The sum of the weights in units, rounded.
    total: f64,
    /// About the height of the Huffman code; far too much if a few weights are far below the rest.
    likely_height: u32,
}

/// The optimum within one pair of bounds.
#[derive(Clone)]
pub(crate) struct Optimum {
    pub nodeset: Nodeset,
    /// False if it was found in floating point.
    pub exact: bool,
}

impl Instance {
    pub fn new(problem: &Problem) -> Result<Self, Error> {
        let (mut sorted, mut order) = problem.weights.multiples.ranked();
        let zeros = sorted.count_zeros();
        let skipped = if problem.settings.zeros == Zeros::Skip { zeros } else { 0 };
        order.drain(..skipped);
        let radix = problem.settings.radix;
        let max_length = problem.settings.check(order.len())?;
        let total = sorted.float_sum(zeros..sorted.len());
        // The last column gets the last codeword, so a dummy there keeps it from the symbols at the least cost.
        let reserved = usize::from(problem.settings.reserve_last);
        let likely_height = likely_height(radix, total, sorted.float(zeros), zeros - skipped + reserved);
        let dummies = reserved + dummies(radix, order.len() + reserved);
        sorted.resize_front(order.len() + dummies);
        Ok(Self { problem: problem.clone(), order, dummies, max_length, sorted, total, likely_height })
    }

    /// Changes the bounds without sorting the weights again. If they are refused, nothing changes.
    pub fn set_bounds(&mut self, bounds: Bounds) -> Result<(), Error> {
        let settings = self.problem.settings.with_bounds(bounds);
        self.max_length = settings.check(self.order.len())?;
        self.problem.settings = settings;
        Ok(())
    }

    pub fn radix(&self) -> u32 {
        self.problem.settings.radix
    }

    /// The codewords that the tree needs room for, a reserved one included.
    pub fn leaves(&self) -> usize {
        self.problem.settings.leaves_for(self.order.len())
    }

    /// The paper's n, which counts the dummies.
    pub fn columns(&self) -> usize {
        self.order.len() + self.dummies
    }

    /// The lightest nodeset with lengths from `min` to `max`, which must leave room for a code.
    ///
    /// An optimum lower than its grid is also the optimum of every deeper grid, so the grid is
    /// deepened only for as long as the code reaches its bottom.
    pub fn optimum_within<T: Method>(
        &self,
        min: u32,
        max: Option<u32>,
        method: &T,
    ) -> Result<Optimum, Error> {
        let inner_nodes = packages_due(self.radix(), self.columns(), min);
        if inner_nodes == 0 {
            return Ok(Optimum { nodeset: Nodeset::empty(min, 0), exact: true });
        }
        let deepest = max.unwrap_or(u32::MAX).min(min + inner_nodes as u32);
        let affordable = min + (MAX_NODES / self.columns() as u64) as u32;
        let mut bottom = (self.likely_height.max(min) + 2).min(self.usual_depth());
        if T::IS_TUNED && self.problem.settings.penalty == Penalty::Linear {
            // Weights that grow like the Fibonacci numbers make codes up to twice as deep as is likely.
            bottom = bottom.max(2 * self.likely_height + 2);
            if affordable < bottom.min(deepest)
                && self.on_float_grid(min, min + 1, HuffmanHeight)? >= affordable
            {
                return Err(Error::TooManyNodes { max_length: affordable });
            }
        }
        loop {
            bottom = bottom.min(deepest).min(affordable);
            let optimum = self.optimum_on(min, bottom, method)?;
            if bottom == deepest || optimum.nodeset.height() < bottom {
                return Ok(optimum);
            }
            if bottom == affordable {
                return Err(Error::TooManyNodes { max_length: affordable });
            }
            bottom += bottom - min;
        }
    }

    /// Few codes are deeper than this, however light their lightest symbol.
    fn usual_depth(&self) -> u32 {
        2 * needed_length_for(self.radix(), self.columns()) + 4
    }

    /// Solves one grid, in the first of 64 bits, 128 bits and floating point that can hold it.
    fn optimum_on<T: Method>(&self, top: u32, bottom: u32, method: &T) -> Result<Optimum, Error> {
        let search = || Search { method, has_room: bottom >= self.likely_height.min(self.usual_depth()) };
        if T::IS_TUNED
            && let Multiples::Narrow(weights) = &self.sorted
            && let Some(rises) = self.narrow_rises(bottom)?
        {
            return Ok(Optimum {
                nodeset: search().nodeset(&self.grid(top, bottom, weights, &rises)),
                exact: true,
            });
        }
        if let Some(Ok(nodeset)) = self.on_exact_grid(top, bottom, search())? {
            return Ok(Optimum { nodeset, exact: true });
        }
        Ok(Optimum { nodeset: self.on_float_grid(top, bottom, search())??, exact: false })
    }

    /// Runs a task on the grid of levels `top + 1 ..= bottom`, in the arithmetic that an optimum used.
    pub fn on_grid<T: GridTask + Clone>(
        &self,
        top: u32,
        bottom: u32,
        exact: bool,
        task: T,
    ) -> Result<T::Output, Error> {
        let exact_output = if exact { self.on_exact_grid(top, bottom, task.clone())? } else { None };
        match exact_output {
            Some(output) => Ok(output),
            None => self.on_float_grid(top, bottom, task),
        }
    }

    /// Gives `None` if the weights or the rises are not whole multiples of a unit.
    fn on_exact_grid<T: GridTask>(&self, top: u32, bottom: u32, task: T) -> Result<Option<T::Output>, Error> {
        let rises = self.rises(bottom)?.exact.filter(|_| self.problem.weights.is_exact());
        Ok(rises.map(|rises| task.perform(&self.grid(top, bottom, &self.sorted.wholes(), &rises))))
    }

    fn on_float_grid<T: GridTask>(&self, top: u32, bottom: u32, task: T) -> Result<T::Output, Error> {
        Ok(task.perform(&self.grid(top, bottom, &self.sorted.floats(), &self.rises(bottom)?.float)))
    }

    /// Every window is priced from the problem's own minimum, so that windows can be compared.
    fn rises(&self, bottom: u32) -> Result<Rises, Error> {
        let settings = &self.problem.settings;
        settings.penalty.rises(settings.radix, settings.min_length, bottom)
    }

    /// The rises, if all the nodes down to `bottom` together fit in 64 bits with one to spare for rounding.
    fn narrow_rises(&self, bottom: u32) -> Result<Option<Vec<u64>>, Error> {
        let Rises { exact, float } = self.rises(bottom)?;
        let rows = (bottom - self.problem.settings.min_length) as usize;
        let fits = self.total * float[..rows].iter().sum::<f64>() < i64::MAX as f64;
        Ok(exact.filter(|_| fits).map(|rises| rises[..rows].iter().map(|&rise| rise as u64).collect()))
    }

    fn grid<'a, M>(&self, top: u32, bottom: u32, weights: &'a [M], rises: &'a [M]) -> Grid<'a, M> {
        let row = |level: u32| (level - self.problem.settings.min_length) as usize;
        Grid { radix: self.radix(), weights, top, rises: &rises[row(top)..row(bottom)] }
    }
}

/// The length that suits the lightest positive weight, and below it a tree of the zeros.
fn likely_height(radix: u32, total: f64, lightest: f64, zeros: usize) -> u32 {
    let shares = std::iter::successors(Some(lightest), |share| Some(share * f64::from(radix)));
    shares.take_while(|&share| share < total).count() as u32 + needed_length_for(radix, zeros + 1)
}

/// Finds how deep Huffman's code is, so that a grid which is too large can be refused before it is searched.
struct HuffmanHeight;

impl GridTask for HuffmanHeight {
    type Output = u32;

    fn perform<M: Mass>(self, grid: &Grid<'_, M>) -> u32 {
        huffman_nodeset(grid).height()
    }
}

/// Finds a nodeset, and as a task refuses it if overflow may have had a say in it.
struct Search<'a, T> {
    method: &'a T,
    /// Whether the grid is likely to be deep enough for the code that no maximum limits.
    has_room: bool,
}

impl<T: Method> Search<'_, T> {
    fn nodeset<M: Mass>(&self, grid: &Grid<'_, M>) -> Nodeset {
        if self.has_room { self.method.nodeset_with_room(grid) } else { self.method.nodeset(grid) }
    }
}

impl<T: Method> GridTask for Search<'_, T> {
    type Output = Result<Nodeset, Error>;

    fn perform<M: Mass>(self, grid: &Grid<'_, M>) -> Self::Output {
        let nodeset = self.nodeset(grid);
        // A saturated integer is truly that heavy, but an infinite rise times a tiny weight is not.
        let overflow = grid.rises.iter().position(|rise| !rise.fits()).map(|row| grid.top + row as u32 + 1);
        match overflow {
            Some(length) if !M::IS_EXACT && nodeset.height() + 1 >= length => {
                Err(Error::PenaltyOverflow { length })
            }
            _ if !grid.weight(&nodeset).fits() => Err(Error::CostOverflow),
            _ => Ok(nodeset),
        }
    }
}
