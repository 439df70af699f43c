//! JPEG's repair of a Huffman code beside the optimum, at each maximum length.

use std::cell::LazyCell;

use serde::{Deserialize, Serialize};

use super::sampling::{Budget, Limits};
use super::solver::Solver;
use super::with_progress;
use crate::Penalty;
use crate::app::engine::{Query, Study, Summary};
use crate::code::JpegRepair;

/// The two means are summed in different orders. A smaller relative gap than this is rounding.
const ROUNDING: f64 = 1e-11;

/// Compares mean lengths under a maximum alone, whatever else is set: the repair knows nothing else.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetRepairs;

#[derive(Serialize, Deserialize)]
pub enum Repairs {
    NotBinary {
        radix: u32,
    },
    /// Huffman's code is as shallow as a code can be.
    NotNeeded {
        longest: u32,
    },
    Failed(String),
    Compared {
        summary: Box<Summary>,
        limits: Limits,
        repairs: Vec<Repair>,
        huffman: f64,
    },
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
        match study.summary.radix() {
            2 => compare(study, progress).unwrap_or_else(Repairs::Failed),
            radix => Repairs::NotBinary { radix },
        }
    }
}

fn compare(study: &Study, progress: &dyn Fn(f64)) -> Result<Repairs, String> {
    let (solver, summary) = (Solver::with_penalty(study, Penalty::Linear), &study.summary);
    let (free, first) = (solver.solve(1, None, None)?, solver.needed_length().max(1));
    if free.longest == first {
        return Ok(Repairs::NotNeeded { longest: first });
    }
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
    let stops = Budget::at(summary.symbols).stops;
    let limits = Limits::up_to_none(summary.settings.max_length, first..=free.longest, stops);
    Ok(Repairs::Compared {
        repairs: with_progress(&limits.values, progress, repair)
            .into_iter()
            .collect::<Result<_, String>>()?,
        summary: Box::new(summary.clone()),
        limits,
        huffman: free.cost / summary.total_weight,
    })
}
