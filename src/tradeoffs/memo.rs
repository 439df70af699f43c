//! The codes found so far, from which those of narrower bounds often follow.

use std::cell::RefCell;

use crate::Error;
use crate::solver::Tuned;
use crate::solver::fringe::WindowSolver;
use crate::solver::instance::{Instance, Optimum};
use crate::solver::solution::cost;

/// The optimum of one pair of bounds.
#[derive(Clone)]
pub(super) struct Known {
    /// The minimum that lengths were priced from, if the penalty depends on that.
    priced_from: Option<u32>,
    min: u32,
    max: u32,
    pub optimum: Optimum,
    pub cost: Result<f64, Error>,
}

/// What is known of one list of weights under one radix and penalty.
#[derive(Default)]
pub(super) struct Memo(RefCell<Vec<Known>>);

impl Memo {
    /// The optimum of a pair of bounds. A known optimum of wider bounds is taken if it lies within them.
    pub fn find(&self, instance: &Instance, min: u32, max: Option<u32>) -> Result<Known, Error> {
        let deepest = max.unwrap_or(u32::MAX);
        let lies_within = |known: &Known| {
            let nodeset = &known.optimum.nodeset;
            min <= nodeset.length(instance.columns() - 1) && nodeset.height() <= deepest
        };
        if let Some(known) =
            self.0.borrow().iter().find(|known| known.covers(instance, min, deepest) && lies_within(known))
        {
            return Ok(known.clone());
        }
        let optimum = instance.optimum_within(min, max, &Tuned)?;
        let cost = cost(instance, &optimum.nodeset);
        let known = Known { priced_from: priced_from(instance), min, max: deepest, optimum, cost };
        self.0.borrow_mut().push(known.clone());
        Ok(known)
    }

    /// A cost that no code within these bounds can beat.
    fn cost_floor(&self, instance: &Instance, min: u32, max: u32) -> f64 {
        let all = self.0.borrow();
        let wider = all.iter().filter(|known| known.covers(instance, min, max));
        wider.filter_map(|known| known.cost.clone().ok()).fold(f64::NEG_INFINITY, f64::max)
    }
}

impl Known {
    /// Whether it was found for bounds that include `min` and `max`, under the prices that the instance has now.
    fn covers(&self, instance: &Instance, min: u32, max: u32) -> bool {
        self.priced_from == priced_from(instance) && self.min <= min && max <= self.max
    }
}

fn priced_from(instance: &Instance) -> Option<u32> {
    let settings = &instance.problem.settings;
    settings.penalty.is_priced_from_minimum().then_some(settings.min_length)
}

impl WindowSolver for Memo {
    fn solve(&self, instance: &Instance, min: u32, max: Option<u32>) -> Result<Optimum, Error> {
        let Optimum { nodeset, exact } = self.find(instance, min, max)?.optimum;
        Ok(Optimum { nodeset: nodeset.with_top(min, instance.columns()), exact })
    }

    /// Solves the most promising windows first, and stops at the first that cannot win.
    fn contenders(&self, instance: &Instance, windows: &[(u32, u32)]) -> Result<Vec<Optimum>, Error> {
        let floors: Vec<f64> =
            windows.iter().map(|&(min, max)| self.cost_floor(instance, min, max)).collect();
        let mut optima = Vec::new();
        let mut least = f64::INFINITY;
        let mut order: Vec<usize> = (0..windows.len()).collect();
        order.sort_by(|&a, &b| floors[a].total_cmp(&floors[b]));
        for index in order {
            let (min, max) = windows[index];
            if floors[index] > least {
                break;
            }
            least = least.min(self.find(instance, min, Some(max))?.cost.unwrap_or(f64::INFINITY));
            optima.push(self.solve(instance, min, Some(max))?);
        }
        optima.sort_by_key(|optimum| optimum.nodeset.top);
        Ok(optima)
    }
}
