//! JPEG's repair of a Huffman code beside the optimum, at each maximum length.

use std::cell::LazyCell;

use serde::{Deserialize, Serialize};

use super::sampling::{Budget, Limits};
use super::solver::Solver;
use super::with_progress;

use crate::app::engine::{Query, Study, Summary};
use crate::code::JpegRepair;

/// The two means are summed in different orders. A smaller relative gap than this is rounding.
const ROUNDING: f64 = 1e-11;

/// Compares binary codes by mean length under a maximum alone, whatever is set: the repair knows no more.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetRepairs;

#[derive(Serialize, Deserialize)]
pub struct Repairs {
    pub summary: Summary,
    /// Or why there is none.
    pub comparison: Result<Comparison, String>,
}

#[derive(Serialize, Deserialize)]
pub struct Comparison {
    pub limits: Limits,
    /// One for each limit.
    pub repairs: Vec<Repair>,
    /// The mean length of Huffman's code, and its height.
    pub huffman: f64,
    pub height: u32,
}

/// Mean lengths under one maximum.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Repair {
    pub optimal: f64,
    pub repaired: f64,
}

impl Query for GetRepairs {
    type Answer = Repairs;
    const NAME: &'static str = "repairs";
    const IS_LONG: bool = true;

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Repairs {
        Repairs { summary: study.summary.clone(), comparison: compare(study, progress) }
    }
}

fn compare(study: &Study, progress: &dyn Fn(f64)) -> Result<Comparison, String> {
    let (solver, summary) = (Solver::binary(study), &study.summary);
    let (free, first) = (solver.solve(1, None, None)?, solver.needed_length().max(1));
    let jpeg = LazyCell::new(|| JpegRepair::new(&study.instance.problem.weights, summary.settings.zeros));
    let repaired_mean = |max: u32| -> Result<f64, crate::Error> {
        let mut known = solver.memo.repairs.borrow_mut();
        if let Some(&(_, mean)) = known.iter().find(|known| known.0 == max) {
            return Ok(mean);
        }
        let mean = jpeg.as_ref().map_err(Clone::clone)?.mean_length(max)?;
        known.push((max, mean));
        Ok(mean)
    };
    let repair = |&max: &Option<u32>| {
        let optimal = solver.solve(1, max, None)?.cost / summary.total_weight;
        let repaired = repaired_mean(max.unwrap_or(free.longest)).map_err(|error| error.to_string())?;
        Ok(Repair {
            optimal,
            repaired: if repaired > optimal * (1.0 + ROUNDING) { repaired } else { optimal },
        })
    };
    let own = summary.settings.max_length.filter(|_| summary.radix() == 2);
    let limits = Limits::up_to_none(own, first..=free.longest, Budget::at(summary.symbols).stops);
    Ok(Comparison {
        repairs: with_progress(&limits.values, progress, repair)
            .into_iter()
            .collect::<Result<_, String>>()?,
        limits,
        huffman: free.cost / summary.total_weight,
        height: free.longest,
    })
}
