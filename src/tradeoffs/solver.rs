//! Solves one list of weights under many bounds.

use super::memo::Memo;
use crate::solver::fringe;
use crate::solver::instance::Instance;
use crate::solver::nodeset::Nodeset;
use crate::solver::solution::cost;
use crate::{Bounds, Error, Problem};

/// What a sweep tells of one optimal code.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Point {
    /// Σ weight × cost of length.
    pub cost: f64,
    /// The length of the shortest codeword.
    pub shortest: u32,
    /// The length of the longest codeword.
    pub longest: u32,
}

/// One list of weights under one radix and penalty, ready to be solved under any bounds.
pub struct Tradeoffs {
    pub(super) instance: Instance,
    memo: Memo,
}

impl Tradeoffs {
    /// Takes the weights of a problem, and all its settings but the bounds.
    ///
    /// # Errors
    /// If the problem's own settings are invalid or leave no room for a code.
    pub fn new(problem: &Problem) -> Result<Self, Error> {
        Ok(Self { instance: Instance::new(problem)?, memo: Memo::default() })
    }

    /// The optimal code under these bounds.
    ///
    /// # Errors
    /// As for [`solve`](crate::solve).
    pub fn solve(&mut self, bounds: Bounds) -> Result<Point, Error> {
        self.instance.set_bounds(bounds)?;
        if bounds.max_fringe.is_none() {
            // The memo has the cost as well, which saves a pass over the weights.
            return self.window(bounds.min_length, self.instance.max_length);
        }
        let nodeset = fringe::optimum(&self.instance, &self.memo)?.1.nodeset;
        Ok(self.point(&nodeset, cost(&self.instance, &nodeset)?))
    }

    /// The optimal code against which [`Price`](crate::code::Price) measures bounds with this minimum.
    ///
    /// # Errors
    /// As for [`solve`](crate::solve).
    pub fn unbounded(&mut self, min_length: u32) -> Result<Point, Error> {
        let bounds = Bounds { min_length, max_length: None, max_fringe: None };
        self.solve(self.instance.problem.settings.with_bounds(bounds).lifted_bounds())
    }

    /// The optimum of a window that lies within the last bounds set, priced as under those.
    pub(super) fn window(&self, min: u32, max: Option<u32>) -> Result<Point, Error> {
        let known = self.memo.find(&self.instance, min, max)?;
        Ok(self.point(&known.optimum.nodeset, known.cost?))
    }

    fn point(&self, nodeset: &Nodeset, cost: f64) -> Point {
        Point { cost, shortest: nodeset.length(self.instance.columns() - 1), longest: nodeset.height() }
    }
}
