//! What a code costs as its bounds vary.
//!
//! Every point of a sweep is what [`solve`](crate::solve) gives under those bounds. A [`Tradeoffs`] sorts
//! the weights once and remembers the codes that it has found, so most points need no solving at all.
//!
//! ```
//! use bounded_huffman::tradeoffs::Tradeoffs;
//! use bounded_huffman::{Problem, Weights};
//!
//! let problem = Problem::new(Weights::from_counts(&[38, 24, 15, 9, 6, 4, 2, 1, 1])?).max_length(6);
//! let sweep = Tradeoffs::new(&problem)?.by_maximum(problem.settings.bounds(), 20, &|_| {});
//! let costs: Vec<f64> = sweep.points.iter().flatten().map(|point| point.cost).collect();
//! assert_eq!(sweep.limits.values, [Some(4), Some(5), Some(6), Some(7), None]);
//! assert_eq!(costs, [261.0, 254.0, 252.0, 251.0, 251.0]);
//! # Ok::<(), bounded_huffman::Error>(())
//! ```

mod memo;
mod sweeps;

pub use sweeps::{BoundsSweep, Limits, Sweep, WindowSweep, thinned};

use crate::solver::fringe;
use crate::solver::instance::Instance;
use crate::solver::plain::Nodeset;
use crate::solver::solution::{cost, groups};
use crate::{Bounds, Error, Problem};
use memo::Memo;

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
    /// The mean length over the weights, whatever the penalty.
    #[cfg_attr(feature = "serde", serde(default))]
    pub mean_length: f64,
}

impl Point {
    /// The mean comparisons for a symbol, in a decoder that [searches](crate::code::decoder::Method::Search).
    pub fn mean_comparisons(&self) -> f64 {
        self.mean_length - f64::from(self.shortest) + 1.0
    }
}

/// One list of weights under one radix and penalty, ready to be solved under any bounds.
pub struct Tradeoffs {
    instance: Instance,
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
            // The memo has the cost as well, which saves working it out again.
            return self.window(bounds.min_length, self.instance.max_length);
        }
        let nodeset = fringe::find_winner(&self.instance, &self.memo)?.optimum.nodeset;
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
    fn window(&self, min: u32, max: Option<u32>) -> Result<Point, Error> {
        let known = self.memo.find(&self.instance, min, max)?;
        Ok(self.point(&known.optimum.nodeset, known.cost?))
    }

    fn point(&self, nodeset: &Nodeset, cost: f64) -> Point {
        let shortest = nodeset.length(self.instance.columns() - 1);
        let weights: Vec<(u32, f64)> = groups(&self.instance, nodeset)
            .map(|(length, ranks)| (length, self.instance.sorted.float_sum(ranks)))
            .collect();
        let total: f64 = weights.iter().map(|&(_, weight)| weight).sum();
        let excess: f64 =
            weights.iter().map(|&(length, weight)| weight / total * f64::from(length - shortest)).sum();
        Point { cost, shortest, longest: nodeset.height(), mean_length: f64::from(shortest) + excess }
    }
}
