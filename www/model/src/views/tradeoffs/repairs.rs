//! JPEG's repair of a Huffman code beside the optimum at each maximum length, and what is said of the two.

use bounded_huffman::code::JpegRepair;
use bounded_huffman::settings_text::Setting;
use bounded_huffman::tradeoffs::Limits;
use bounded_huffman::{Bounds, Error, Problem, Settings, needed_length_for};
use serde::{Deserialize, Serialize};

use super::controls::{Effect, limit_settings};
use super::sweep::Sampling;
use super::words::{Commentary, excess, is_linear, percentage, thinning_note};
use crate::problem::solving::{Query, Study, Summary, Sweeper};
use crate::text::{counted, grouped, significant, with_grouped_digits};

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
    pub comparison: Result<RepairComparison, String>,
}

#[derive(Serialize, Deserialize)]
pub struct RepairComparison {
    pub limits: Limits,
    /// The mean lengths under each limit.
    pub repairs: Vec<Repair>,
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

fn compare(study: &Study, progress: &dyn Fn(f64)) -> Result<RepairComparison, Error> {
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
        Ok(RepairComparison { limits, repairs, height })
    })?
}

pub fn repair_loss(repair: &Repair) -> f64 {
    excess(repair.repaired, repair.optimal)
}

/// The index of the maximum at which the repair loses most, if it ever loses.
pub fn worst_loss(repairs: &[Repair]) -> Option<usize> {
    let losing = (0..repairs.len()).filter(|&index| repair_loss(&repairs[index]) > 0.0);
    losing.max_by(|&a, &b| repair_loss(&repairs[a]).total_cmp(&repair_loss(&repairs[b])))
}

/// Whether there is anything to compare: a maximum that leaves room for a code would cut Huffman's, or JPEG's way
/// to reserve a codeword loses even without one.
pub fn can_differ(comparison: &RepairComparison) -> bool {
    comparison.limits.values[0] < Some(comparison.height) || worst_loss(&comparison.repairs).is_some()
}

/// A sentence about `subject`, which is the repair.
fn verdict(subject: &str, comparison: &RepairComparison) -> String {
    let RepairComparison { limits, repairs, height, .. } = comparison;
    if !can_differ(comparison) {
        let depth = counted(*height as usize, "bit");
        return format!(
            "{subject} has {{*nothing to do}}: Huffman’s code is {depth} deep, the least possible."
        );
    }
    let Some(worst) = worst_loss(repairs) else {
        let reach = if limits.is_thinned { "every maximum shown" } else { "every maximum" };
        return format!(
            "{subject} {{*loses nothing}} on these weights: it matches Package-Merge at {reach}."
        );
    };
    let own = repair_loss(&repairs[limits.current]);
    let most = percentage(repair_loss(&repairs[worst]));
    let worst_max = limits.values[worst].unwrap_or(*height);
    match limits.values[limits.current].map(|max| grouped(max as usize)) {
        Some(max) if worst == limits.current => {
            format!(
                "{subject} comes out {{*{most} longer}} than Package-Merge’s optimum at {{lmax}} = {max}."
            )
        }
        Some(max) if own > 0.0 => format!(
            "{subject} comes out {{*{} longer}} than the optimum at {{lmax}} = {max}, and {most} longer at {worst_max}.",
            percentage(own)
        ),
        Some(max) => format!(
            "{subject} loses nothing at {{lmax}} = {max}, but comes out {{*{most} longer}} than the optimum at {worst_max}."
        ),
        None => format!(
            "{subject} comes out up to {{*{most} longer}} than the optimum, at {{lmax}} = {worst_max}."
        ),
    }
}

impl Commentary for Repairs {
    fn takeaway(&self) -> String {
        match (&self.comparison, self.summary.radix()) {
            (Err(reason), _) => format!("There is no Huffman code for JPEG to repair: {reason}."),
            (Ok(comparison), 2) => verdict("JPEG’s way of limiting lengths", comparison),
            (Ok(comparison), _) => {
                verdict("JPEG’s way of limiting lengths is {*binary only}; with {D} = 2 it", comparison)
            }
        }
    }

    fn notes(&self) -> Vec<String> {
        let Some(comparison) = self.comparison.as_ref().ok().filter(|&comparison| can_differ(comparison))
        else {
            return Vec::new();
        };
        let settings = &self.summary.settings;
        let is_plain = is_linear(&self.summary) && settings.min_length <= 1 && settings.max_fringe.is_none();
        let scope = match settings.radix {
            2 if is_plain => None,
            2 => Some("Compared by mean length, under {lmax} alone."),
            _ => Some("Choosing a maximum here switches to binary."),
        };
        let fairness = if settings.reserve_last {
            "Both codes keep the codeword of all ones free, as JPEG does."
        } else {
            "Unlike in JPEG, both codes may use the all-ones codeword."
        };
        scope
            .into_iter()
            .chain([fairness])
            .map(str::to_owned)
            .chain(thinning_note(comparison.limits.is_thinned))
            .collect()
    }
}

pub fn repair_effect(summary: &Summary, max: Option<u32>) -> Option<Effect> {
    if summary.radix() != 2 {
        return Some(Effect::Apply(limit_settings(&[
            (Setting::Radix, Some(2)),
            (Setting::Min, Some(1)),
            (Setting::Max, max),
        ])));
    }
    let is_allowed = max.is_none_or(|max| max >= summary.settings.min_length);
    is_allowed.then(|| Effect::Apply(limit_settings(&[(Setting::Max, max)])))
}

pub fn repair_reading(repair: &Repair) -> String {
    let optimal = significant(repair.optimal, 6);
    let repaired = significant(repair.repaired, 6);
    match repair_loss(repair) {
        0.0 => format!("Package-Merge and JPEG’s repair of Huffman’s code both take {optimal} bits a symbol"),
        loss => format!(
            "Package-Merge takes {optimal} bits a symbol, and JPEG’s repair of Huffman’s code {repaired}: {} more",
            percentage(loss)
        ),
    }
}
