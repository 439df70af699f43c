//! A checked and sorted problem: chooses the arithmetic and the depth, and leaves the search to a method.

use super::error::Error;
use super::grid::{Grid, dummies, packages_due};
use super::mass::Mass;
use super::nodeset::Nodeset;
use super::problem::{Problem, Zeros, ceil_log};
use crate::limits::MAX_NODES;

/// A way to find the lightest nodeset of a whole grid.
pub(crate) trait Method {
    fn nodeset<M: Mass>(&self, grid: &Grid<'_, M>) -> Nodeset;
}

/// Work on a grid, in whichever arithmetic the grid turns out to need.
pub(crate) trait GridTask {
    type Output;
    fn run<M: Mass>(self, grid: &Grid<'_, M>) -> Self::Output;
}

pub(crate) struct Instance {
    pub problem: Problem,
    /// The input indexes of the symbols that get codewords, lightest first.
    pub order: Vec<u32>,
    pub dummies: usize,
    /// The maximum length, or the end of the penalty table.
    pub max_length: Option<u32>,
}

/// The optimum within one pair of bounds.
#[derive(Clone)]
pub(crate) struct Optimum {
    pub nodeset: Nodeset,
    pub exact: bool,
}

impl Instance {
    pub fn new(problem: &Problem) -> Result<Self, Error> {
        let order = problem.weights.lightest_first(problem.settings.zeros == Zeros::Code);
        let max_length = problem.settings.check(order.len())?;
        let dummies = dummies(problem.settings.radix, order.len());
        Ok(Self { problem: problem.clone(), order, dummies, max_length })
    }

    pub fn radix(&self) -> u32 {
        self.problem.settings.radix
    }

    /// n, dummies included.
    pub fn columns(&self) -> usize {
        self.order.len() + self.dummies
    }

    /// The lightest nodeset with lengths from `min` to `max`, which must leave room for a code.
    ///
    /// An optimum lower than its grid is also the optimum of every deeper grid, so the grid is
    /// deepened only for as long as the code reaches its bottom.
    pub fn optimum(&self, min: u32, max: Option<u32>, method: &impl Method) -> Result<Optimum, Error> {
        let inner_nodes = packages_due(self.radix(), self.columns(), min);
        if inner_nodes == 0 {
            return Ok(Optimum { nodeset: Nodeset::empty(min, 0), exact: true });
        }
        let deepest = max.unwrap_or(u32::MAX).min(min + inner_nodes as u32);
        let affordable = min + (MAX_NODES / self.columns() as u64) as u32;
        let mut bottom = 2 * ceil_log(self.radix(), self.columns()) + 4;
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

    fn optimum_on(&self, top: u32, bottom: u32, method: &impl Method) -> Result<Optimum, Error> {
        if let Some(Ok(nodeset)) = self.on_exact_grid(top, bottom, Search(method))? {
            return Ok(Optimum { nodeset, exact: true });
        }
        Ok(Optimum { nodeset: self.on_float_grid(top, bottom, Search(method))??, exact: false })
    }

    /// Runs a task on the grid of levels `top + 1 ..= bottom`, in the arithmetic that an optimum used.
    pub fn on_grid<T: GridTask + Clone>(
        &self,
        top: u32,
        bottom: u32,
        exact: bool,
        task: T,
    ) -> Result<T::Output, Error> {
        match if exact { self.on_exact_grid(top, bottom, task.clone())? } else { None } {
            Some(output) => Ok(output),
            None => self.on_float_grid(top, bottom, task),
        }
    }

    fn on_exact_grid<T: GridTask>(&self, top: u32, bottom: u32, task: T) -> Result<Option<T::Output>, Error> {
        let weights = &self.problem.weights;
        let rises = self.rises(bottom)?.exact.filter(|_| weights.is_exact());
        Ok(rises.map(|rises| self.run(top, bottom, &rises, |index| weights.multiple(index), task)))
    }

    fn on_float_grid<T: GridTask>(&self, top: u32, bottom: u32, task: T) -> Result<T::Output, Error> {
        let weights = &self.problem.weights;
        Ok(self.run(top, bottom, &self.rises(bottom)?.float, |index| weights.float_multiple(index), task))
    }

    /// Every window is priced from the problem's own minimum, so that windows can be compared.
    fn rises(&self, bottom: u32) -> Result<super::penalty::Rises, Error> {
        let settings = &self.problem.settings;
        settings.penalty.rises(settings.radix, settings.min_length, bottom)
    }

    fn run<M: Mass, T: GridTask>(
        &self,
        top: u32,
        bottom: u32,
        rises: &[M],
        weight: impl Fn(usize) -> M,
        task: T,
    ) -> T::Output {
        let real = self.order.iter().map(|&index| weight(index as usize));
        let weights: Vec<M> = std::iter::repeat_n(M::ZERO, self.dummies).chain(real).collect();
        let row = |level: u32| (level - self.problem.settings.min_length) as usize;
        task.run(&Grid { radix: self.radix(), weights: &weights, top, rises: &rises[row(top)..row(bottom)] })
    }
}

/// Finds a nodeset, and refuses it if overflow may have had a say in it.
struct Search<'a, T>(&'a T);

impl<T: Method> GridTask for Search<'_, T> {
    type Output = Result<Nodeset, Error>;

    fn run<M: Mass>(self, grid: &Grid<'_, M>) -> Self::Output {
        let nodeset = self.0.nodeset(grid);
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
