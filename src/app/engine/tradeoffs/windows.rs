//! The candidate windows of one fringe limit.

use serde::{Deserialize, Serialize};

use super::sampling::{Budget, Limits};
use super::solver::{Outcome, Solver};
use super::with_progress;
use crate::app::engine::{Query, Study, Summary};
use crate::solver::fringe::deep_ends;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetWindows;

#[derive(Serialize, Deserialize)]
pub struct Windows {
    pub summary: Summary,
    /// The problem's fringe limit or, if it has none, the loosest that would change its code.
    pub fringe: u32,
    /// Shallowest first: all the candidates, or a sample that holds the winner.
    pub listed: Vec<Window>,
    pub candidates: usize,
    /// An index into `listed`.
    pub winner: usize,
}

#[derive(Serialize, Deserialize)]
pub struct Window {
    pub min: u32,
    pub max: u32,
    pub outcome: Outcome,
}

impl Query for GetWindows {
    type Answer = Windows;
    const NAME: &'static str = "windows";
    const IS_LONG: bool = true;

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Windows {
        let (solver, summary) = (Solver::new(study), &study.summary);
        let settings = &summary.settings;
        let spread = summary.lengths.end() - summary.lengths.start();
        let fringe = settings.max_fringe.unwrap_or(spread.saturating_sub(1));

        let (first, last) = deep_ends(&study.instance, fringe).into_inner();
        let winning_end = match settings.max_fringe {
            Some(_) => summary.max_length,
            None => solver
                .solve(settings.min_length, settings.max_length, Some(fringe))
                .ok()
                .map(|point| point.longest),
        };
        let ends =
            Limits::around(winning_end.unwrap_or(first), first..=last, Budget::at(summary.symbols).stops);
        let window = |&end: &Option<u32>| {
            let max = end.unwrap_or(last);
            let min = max.saturating_sub(fringe).max(settings.min_length);
            Window { min, max, outcome: solver.window(min, max) }
        };
        Windows {
            summary: summary.clone(),
            fringe,
            listed: with_progress(&ends.values, progress, window),
            candidates: (last - first) as usize + 1,
            winner: ends.current,
        }
    }
}
