//! Solves a study's weights under other bounds, as seldom as it can.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::memo::{Memo, Span};
use crate::app::engine::Study;
use crate::solver::instance::Instance;
use crate::solver::problem::ceil_log;
use crate::solver::solution::cost;
use crate::solver::solve::Fastest;
use crate::{Error, Problem, Settings};

/// What a chart needs to know of one optimal code.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub cost: f64,
    pub shortest: u32,
    pub longest: u32,
}

impl Point {
    /// The cheaper code comes first, then the lower.
    pub fn order(&self, other: &Self) -> Ordering {
        self.cost.total_cmp(&other.cost).then(self.longest.cmp(&other.longest))
    }
}

/// A code, or why there is none.
pub type Outcome = Result<Point, String>;

pub struct Solver<'a> {
    study: &'a Study,
    settings: Settings,
    pub memo: Rc<Memo>,
    /// The weights sorted once more, for a radix or prices that the study's own instance does not have.
    spare: RefCell<Option<Instance>>,
}

impl<'a> Solver<'a> {
    pub fn new(study: &'a Study) -> Self {
        Self::with_settings(study, study.summary.settings.clone())
    }

    /// For the mean length of binary codes, whatever the study's own radix and penalty.
    pub fn binary(study: &'a Study) -> Self {
        Self::with_settings(study, Settings { zeros: study.summary.settings.zeros, ..Settings::default() })
    }

    fn with_settings(study: &'a Study, settings: Settings) -> Self {
        Self { study, memo: Memo::of(&study.table, &settings), settings, spare: RefCell::default() }
    }

    /// The least length at which every symbol has a codeword.
    pub fn needed_length(&self) -> u32 {
        ceil_log(self.settings.radix, self.study.summary.symbols)
    }

    /// The optimum of the problem with these three settings in place of its own.
    pub fn solve(&self, min: u32, max: Option<u32>, fringe: Option<u32>) -> Outcome {
        let settings = Settings { min_length: min, max_length: max, ..self.settings.clone() };
        let solved = settings
            .check(self.study.summary.symbols)
            .and_then(|max| self.cheapest_window(min, max.unwrap_or(u32::MAX), fringe.unwrap_or(u32::MAX)));
        solved.map_err(|error| error.to_string())
    }

    /// The optimum with no bounds, or with only `min` if the penalty is measured from there.
    pub fn unbounded(&self, min: u32) -> Option<Point> {
        let min = if self.settings.penalty.is_priced_from_minimum() { min } else { min.min(1) };
        self.solve(min, None, None).ok()
    }

    /// The optimum of one window, priced as in the whole problem.
    pub fn window(&self, min: u32, max: u32) -> Outcome {
        self.optimum(self.span(self.settings.min_length, min, max)).map_err(|error| error.to_string())
    }

    fn span(&self, origin: u32, min: u32, max: u32) -> Span {
        Span { origin: self.settings.penalty.is_priced_from_minimum().then_some(origin), min, max }
    }

    /// Tries the windows in order of promise, and stops at the first that cannot win.
    fn cheapest_window(&self, min: u32, max: u32, fringe: u32) -> Result<Point, Error> {
        let needed = self.needed_length();
        let first = needed.saturating_sub(fringe).max(min);
        let last = needed.min(max.saturating_sub(fringe)).max(first);
        let unknown = Point { cost: f64::NEG_INFINITY, shortest: 0, longest: 0 };
        let mut windows: Vec<(Span, Point)> = (first..=last)
            .map(|low| self.span(min, low, low.saturating_add(fringe).min(max)))
            .map(|span| (span, self.memo.lower_bound(span).unwrap_or(unknown)))
            .collect();
        windows.sort_by(|a, b| a.1.order(&b.1));
        let mut best = self.optimum(windows[0].0)?;
        for (span, bound) in &windows[1..] {
            if bound.order(&best).is_ge() {
                break;
            }
            best = std::cmp::min_by(best, self.optimum(*span)?, Point::order);
        }
        Ok(best)
    }

    fn optimum(&self, span: Span) -> Result<Point, Error> {
        if let Some(point) = self.memo.optimum(span) {
            return Ok(point);
        }
        let own = &self.study.instance.problem;
        let own_min = own.settings.min_length;
        let is_priced = span.origin.map_or(span.min >= own_min, |origin| origin == own_min);
        let is_alike =
            own.settings.radix == self.settings.radix && own.settings.penalty == self.settings.penalty;
        let point = if is_alike && is_priced {
            optimum_of(&self.study.instance, span)?
        } else {
            let mut spare = match self.spare.take() {
                Some(spare) => spare,
                None => {
                    Instance::new(&Problem { weights: own.weights.clone(), settings: self.settings.clone() })?
                }
            };
            spare.problem.settings.min_length = span.origin.unwrap_or(span.min);
            optimum_of(self.spare.borrow_mut().insert(spare), span)?
        };
        self.memo.keep(span, point);
        Ok(point)
    }
}

fn optimum_of(instance: &Instance, span: Span) -> Result<Point, Error> {
    let nodeset = instance.optimum(span.min, Some(span.max), &Fastest)?.nodeset;
    let shortest = nodeset.length(instance.columns() - 1);
    Ok(Point { cost: cost(instance, &nodeset)?, shortest, longest: nodeset.height() })
}
