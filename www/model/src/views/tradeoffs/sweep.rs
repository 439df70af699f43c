//! The library's sweeps in the form that crosses from the worker, and how many points each gets.

use bounded_huffman::Error;
use bounded_huffman::tradeoffs::{Limits, Point, Sweep};
use serde::{Deserialize, Serialize};

use crate::problem::solving::Summary;
use crate::text::with_grouped_digits;

/// A code, or why there is none.
pub type SweepResult = Result<Point, String>;

pub(super) fn outcomes(points: Vec<Result<Point, Error>>) -> Vec<SweepResult> {
    points.into_iter().map(|point| point.map_err(with_grouped_digits)).collect()
}

/// How many values a chart gets: as many as can be told apart, and fewer where each takes long to solve.
pub(super) struct Sampling {
    /// The points along a curve.
    pub stops: usize,
    /// The rows and the columns of the heat map.
    pub rows: usize,
    pub columns: usize,
}

impl Sampling {
    pub fn at(symbols: usize) -> Self {
        match symbols {
            0..=50_000 => Self { stops: 36, rows: 17, columns: 24 },
            50_001..=250_000 => Self { stops: 24, rows: 9, columns: 10 },
            _ => Self { stops: 14, rows: 7, columns: 7 },
        }
    }
}

/// Cost against one limit.
#[derive(Serialize, Deserialize)]
pub struct LimitSweep {
    pub summary: Summary,
    pub limits: Limits,
    /// The code under each limit.
    pub outcomes: Vec<SweepResult>,
}

impl LimitSweep {
    pub(super) fn new(summary: &Summary, sweep: Sweep) -> Self {
        Self { summary: summary.clone(), limits: sweep.limits, outcomes: outcomes(sweep.points) }
    }

    /// The code with this limit lifted.
    pub fn lifted(&self) -> Option<Point> {
        self.outcomes.last()?.clone().ok()
    }

    /// The problem's own code.
    pub fn own(&self) -> Option<Point> {
        self.outcomes[self.limits.current].clone().ok()
    }

    /// Each limit on the chart that has a code, in rising order, with that code.
    pub(super) fn stops(&self) -> impl DoubleEndedIterator<Item = (u32, Point)> {
        let stops = self.limits.values.iter().zip(&self.outcomes);
        stops.filter_map(|(limit, outcome)| Some(((*limit)?, outcome.clone().ok()?)))
    }

    /// The loosest limit on the chart that is tighter than `own`, with its code.
    pub(crate) fn next_tighter(&self, own: u32) -> Option<(u32, Point)> {
        self.stops().rfind(|stop| stop.0 < own)
    }
}
