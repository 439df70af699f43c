//! Cost over every pair of bounds.

use serde::{Deserialize, Serialize};

use super::sampling::{Budget, Limits};
use super::solver::{Outcome, Point, Solver};
use super::with_progress;
use crate::app::engine::{Query, Study, Summary};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetBounds;

#[derive(Serialize, Deserialize)]
pub struct Bounds {
    pub summary: Summary,
    /// The rows.
    pub minima: Limits,
    /// The columns.
    pub maxima: Limits,
    /// Row after row.
    pub cells: Vec<Outcome>,
    /// For each row, the best code that is priced as that row is.
    pub baselines: Vec<Option<Point>>,
}

impl Query for GetBounds {
    type Answer = Bounds;
    const NAME: &'static str = "bounds";
    const IS_LONG: bool = true;

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Bounds {
        let (solver, summary) = (Solver::new(study), &study.summary);
        let (settings, budget) = (&summary.settings, Budget::at(summary.symbols));
        let lowest = settings.min_length.min(1);
        // From here up, every codeword has the minimum length.
        let fixed = solver.needed_length().max(lowest);
        let minima = Limits::around(settings.min_length, lowest..=fixed, budget.rows);
        let rows: Vec<u32> = minima.values.iter().flatten().copied().collect();

        let free =
            rows.iter().filter(|&&min| min <= fixed).map(|&min| solver.solve(min, None, settings.max_fringe));
        let own_height = (settings.min_length <= fixed).then_some(*summary.lengths.end());
        let deepest = free.flatten().map(|point| point.longest).chain(own_height).fold(fixed, u32::max);
        let maxima = Limits::up_to_none(settings.max_length, fixed..=deepest, budget.columns);

        let pairs: Vec<(u32, Option<u32>)> =
            rows.iter().flat_map(|&min| maxima.values.iter().map(move |&max| (min, max))).collect();
        Bounds {
            summary: summary.clone(),
            cells: with_progress(&pairs, progress, |&(min, max)| solver.solve(min, max, settings.max_fringe)),
            baselines: rows.iter().map(|&min| solver.unbounded(min)).collect(),
            minima,
            maxima,
        }
    }
}
