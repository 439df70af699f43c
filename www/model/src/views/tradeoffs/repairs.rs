//! JPEG's repair of a Huffman code beside the optimum, at each maximum length.

use bounded_huffman::code::JpegRepair;
use bounded_huffman::tradeoffs::Limits;
use bounded_huffman::{Bounds, Error, Problem, Settings, needed_length_for};
use serde::{Deserialize, Serialize};

use super::sweep::Sampling;
use crate::problem::solving::{Query, Study, Summary, Sweeper};
use crate::text::with_grouped_digits;

/// The two means are summed in different orders. A smaller relative gap than this is rounding.
const ROUNDING: f64 = 1e-11;

/// Compares binary codes by mean length under a maximum, with the last codeword reserved in both or in neither.
/// Other settings are ignored, because JPEG's repair cannot honour them.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetRepairs;

#[derive(Serialize, Deserialize)]
pub struct Repairs {
    pub summary: Summary,
    /// The comparison, or the reason why there is none.
    pub comparison: Result<Comparison, String>,
}

#[derive(Serialize, Deserialize)]
pub struct Comparison {
    pub limits: Limits,
    /// One for each limit.
    pub repairs: Vec<Repair>,
    /// The mean length of the best code that has no maximum.
    pub unbounded: f64,
    /// The height of Huffman's code under JPEG's ties.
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
    const IS_LONG: bool = true;

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Repairs {
        Repairs {
            summary: study.summary.clone(),
            comparison: compare(study, progress).map_err(with_grouped_digits),
        }
    }
}

fn compare(study: &Study, progress: &dyn Fn(f64)) -> Result<Comparison, Error> {
    let summary = &study.summary;
    let Settings { zeros, reserve_last, .. } = summary.settings;
    let binary = Problem::new(study.problem().weights.clone()).zeros(zeros).reserve_last(reserve_last);
    let own = summary.settings.max_length.filter(|_| summary.radix() == 2);
    study.dataset().with_sweeper(&binary, |Sweeper { tradeoffs, jpeg }| {
        let jpeg = match jpeg {
            Some(jpeg) => jpeg,
            None if reserve_last => jpeg.insert(JpegRepair::reserving_last(&binary.weights, zeros)?),
            None => jpeg.insert(JpegRepair::new(&binary.weights, zeros)?),
        };
        let height = jpeg.longest();
        let free = tradeoffs.unbounded(1)?;
        let first = needed_length_for(2, summary.leaves()).max(1);
        let limits = Limits::up_to_none(own, first..=height, Sampling::at(summary.symbols).stops);
        let mut repairs = Vec::new();
        for &max_length in &limits.values {
            let optimal = tradeoffs.solve(Bounds { max_length, ..binary.settings.bounds() })?.cost
                / summary.total_weight;
            let repaired = jpeg.mean_length(max_length.unwrap_or(height))?;
            repairs.push(Repair {
                optimal,
                repaired: if repaired > optimal * (1.0 + ROUNDING) { repaired } else { optimal },
            });
            progress(repairs.len() as f64 / limits.values.len() as f64);
        }
        Ok(Comparison { limits, repairs, unbounded: free.cost / summary.total_weight, height })
    })?
}
