//! Cost against one limit: the maximum length, or the fringe.

use serde::{Deserialize, Serialize};

use super::sampling::{Budget, Limits};
use super::solver::{Outcome, Point, Solver};
use super::with_progress;
use crate::app::engine::{Query, Study, Summary};
use crate::code::entropy;

#[derive(Serialize, Deserialize)]
pub struct Sweep {
    pub summary: Summary,
    pub limits: Limits,
    /// One for each limit.
    pub outcomes: Vec<Outcome>,
}

impl Sweep {
    /// Goes from the loosest limit down, because each code then bounds those that follow.
    fn new(
        study: &Study,
        limits: Limits,
        progress: &dyn Fn(f64),
        solve: impl Fn(Option<u32>) -> Outcome,
    ) -> Self {
        let loosest_first: Vec<Option<u32>> = limits.values.iter().rev().copied().collect();
        let mut outcomes = with_progress(&loosest_first, progress, |&limit| solve(limit));
        outcomes.reverse();
        Self { summary: study.summary.clone(), limits, outcomes }
    }

    /// The code with this limit lifted.
    pub fn lifted(&self) -> Option<Point> {
        self.outcomes.last()?.clone().ok()
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetMaxima;

#[derive(Serialize, Deserialize)]
pub struct Maxima {
    pub sweep: Sweep,
    /// The code with every bound lifted that can be: Huffman's, under the linear penalty.
    pub unbounded: Option<Point>,
    /// In digits to a symbol.
    pub entropy: f64,
}

impl Query for GetMaxima {
    type Answer = Maxima;
    const NAME: &'static str = "maxima";
    const IS_LONG: bool = true;

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Maxima {
        let (solver, summary) = (Solver::new(study), &study.summary);
        let settings = &summary.settings;
        let unbounded = solver.unbounded(settings.min_length);
        let solve = |max| solver.solve(settings.min_length, max, settings.max_fringe);
        let first = solver.needed_length().max(settings.min_length);
        let last = solve(None).map_or(*summary.lengths.end(), |point| point.longest);
        let limits = Limits::up_to_none(settings.max_length, first..=last, Budget::at(summary.symbols).stops);
        Maxima {
            sweep: Sweep::new(study, limits, progress, solve),
            unbounded,
            entropy: entropy(&study.instance.problem.weights, settings.radix),
        }
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetFringes;

#[derive(Serialize, Deserialize)]
pub struct Fringes(pub Sweep);

impl Query for GetFringes {
    type Answer = Fringes;
    const NAME: &'static str = "fringes";
    const IS_LONG: bool = true;

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Fringes {
        let (solver, summary) = (Solver::new(study), &study.summary);
        let settings = &summary.settings;
        let solve = |fringe| solver.solve(settings.min_length, settings.max_length, fringe);
        let own_spread = summary.lengths.end() - summary.lengths.start();
        let last = solve(None).map_or(own_spread, |point| point.longest - point.shortest);
        let limits = Limits::up_to_none(settings.max_fringe, 0..=last, Budget::at(summary.symbols).stops);
        Fringes(Sweep::new(study, limits, progress, solve))
    }
}
