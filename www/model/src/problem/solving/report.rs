//! What came of a job.

use std::rc::Rc;

use bounded_huffman::input::{InputError, Table};
use bounded_huffman::settings_text::{Setting, SettingsText};
use bounded_huffman::{Problem, Weights, Zeros, needed_length_for, solve};
use serde::{Deserialize, Serialize};

use super::dataset::Dataset;
use super::failure::Failure;
use super::interpretation::Interpretation;
use super::study::Study;
use super::summary::Summary;
use crate::problem::job::Job;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub interpretation: Interpretation,
    /// `None` if the data could not be read.
    pub advice: Option<Advice>,
    pub result: Result<Summary, Failure>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Advice {
    /// The settings inside the data, if it is one of the page's own exports.
    pub saved_settings: Option<SettingsText>,
    /// A higher maximum, if the job's came with an example and is too tight for this data.
    pub roomier: Option<RoomierMaximum>,
}

/// A maximum length that leaves room for a code, and is still low enough to change it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct RoomierMaximum {
    pub symbols: usize,
    pub old: u32,
    pub new: u32,
    /// The longest length of the best code that has no maximum.
    pub unlimited: u32,
}

impl From<Failure> for Report {
    fn from(failure: Failure) -> Self {
        Self { interpretation: Interpretation::default(), advice: None, result: Err(failure) }
    }
}

impl From<&InputError> for Report {
    fn from(error: &InputError) -> Self {
        Self { interpretation: error.into(), advice: None, result: Err(error.into()) }
    }
}

/// Solves a job on its table, if that could be read.
pub fn solve_job(dataset: &Result<Rc<Dataset>, InputError>, job: &Job) -> (Report, Option<Study>) {
    let dataset = match dataset {
        Ok(dataset) => dataset,
        Err(error) => return (error.into(), None),
    };
    let problem = problem_of(&dataset.table, &job.settings);
    let study = problem.clone().and_then(|problem| Ok(Study::new(dataset, &problem)?));
    let advice = Advice {
        saved_settings: dataset.table.settings.as_ref().map(SettingsText::from),
        roomier: problem
            .ok()
            .filter(|_| job.suggested.contains(&Setting::Max))
            .and_then(|problem| roomier_maximum(&dataset.table, problem)),
    };
    let result = study.as_ref().map(|study| study.summary.clone()).map_err(Failure::clone);
    (
        Report { interpretation: Interpretation::from(&*dataset.table), advice: Some(advice), result },
        study.ok(),
    )
}

fn problem_of(table: &Table, settings: &SettingsText) -> Result<Problem, Failure> {
    let settings = settings.read().map_err(Failure::of)?;
    Ok(Problem { weights: Weights::from_numbers(&table.weights)?, settings })
}

/// Proposes a higher maximum if no code fits under the current one, or only the flattest does. It lies
/// halfway between the least possible depth and that of the unlimited code, so that the limit binds and the
/// lengths still differ.
fn roomier_maximum(table: &Table, problem: Problem) -> Option<RoomierMaximum> {
    let settings = &problem.settings;
    let old = settings.max_length.filter(|_| settings.radix >= 2)?;
    let symbols =
        table.weights.iter().filter(|weight| settings.zeros == Zeros::Code || !weight.is_zero()).count();
    let needed = needed_length_for(settings.radix, settings.leaves_for(symbols));
    if old > needed {
        return None;
    }
    let shallowest = needed.max(settings.min_length);
    let unlimited = solve(&problem.max_length(None)).ok()?.longest();
    let new = shallowest.midpoint(unlimited);
    (new > old).then_some(RoomierMaximum { symbols, old, new, unlimited })
}
