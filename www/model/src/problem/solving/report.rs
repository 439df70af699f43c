//! Solves a job, and says what came of it: how the data was read, and why there is no code if there is none.

use std::rc::Rc;

use bounded_huffman::input::{self, Count, InputError, OptionKey, Options, Preview, Reading, Table};
use bounded_huffman::phrase::{Phrase, ToPhrase};
use bounded_huffman::settings_text::{Setting, SettingsText};
use bounded_huffman::{Error, Problem, Weights, Zeros, needed_length_for, solve};
use serde::{Deserialize, Serialize};

use super::study::{Dataset, Study};
use super::summary::Summary;
use crate::problem::job::Job;
use crate::text::{capitalised, grouped, with_grouped_digits};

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
    /// Whether the data is such an export, but was counted because counting was on when it came.
    pub is_counted_export: bool,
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
        is_counted_export: dataset.is_counted_export,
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

/// How a job's data was read, whether or not that gave a table.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Interpretation {
    pub reading: Reading,
    pub preview: Preview,
    pub is_refused: bool,
    /// What was counted, whether the user asked for that or the data called for it.
    pub counted: Option<Count>,
}

/// Writes a reading's summary and notes anew, with their numbers as the page writes them.
pub(crate) fn group_digits(reading: &mut Reading, summary: &Phrase, notes: &[Phrase]) {
    reading.summary = with_grouped_digits(summary);
    reading.notes = notes.iter().map(with_grouped_digits).collect();
}

impl Interpretation {
    /// Whether the data was refused, or has a doubt that these options do not settle. The table cannot show whether
    /// entries are lengths or codewords, so that doubt does not count.
    pub fn needs_a_look(&self, options: &Options) -> bool {
        self.is_refused
            || self.reading.open_doubts(options).any(|choice| choice.key != OptionKey::CodeAs.name())
    }
}

impl From<&Table> for Interpretation {
    fn from(table: &Table) -> Self {
        Self {
            reading: table.reading.clone(),
            preview: table.preview.clone(),
            is_refused: false,
            counted: table.counted,
        }
    }
}

impl From<&InputError> for Interpretation {
    fn from(error: &InputError) -> Self {
        let reading = Reading { choices: error.choices().to_vec(), ..Reading::default() };
        Self { reading, preview: error.preview().clone(), is_refused: true, counted: None }
    }
}

/// Why there is no picture, with the changes that would bring one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Failure {
    pub message: String,
    pub remedies: Vec<SettingRemedy>,
    /// Other ways to read the data, each of which works.
    pub rereadings: Vec<input::Remedy>,
    /// Whether the data is a code and not weights.
    pub is_code: bool,
}

/// A change of one setting that mends a failure.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SettingRemedy {
    pub title: String,
    pub setting: Setting,
    pub value: u32,
}

impl Failure {
    /// For an error of the library, with its numbers written as the page writes them.
    pub fn of(error: impl ToPhrase) -> Self {
        with_grouped_digits(error).into()
    }

    /// The failure of a link that names a large file of which the browser has no copy.
    pub fn missing_file(name: &str) -> Self {
        let cause = "was too large for a link to hold, and this browser has no copy of it";
        format!("“{name}” {cause}: open or paste it again").into()
    }

    /// The failure to read a copy of a large file that the browser has, but will not hand over.
    pub fn unreadable_copy(reason: &str) -> Self {
        format!("the browser could not read its copy of the data ({reason}): open or paste it again").into()
    }
}

impl From<String> for Failure {
    /// Makes a sentence of a clause.
    fn from(clause: String) -> Self {
        let message = capitalised(clause.trim_end_matches('.')) + ".";
        Self { message, remedies: Vec::new(), rereadings: Vec::new(), is_code: false }
    }
}

impl From<&InputError> for Failure {
    fn from(error: &InputError) -> Self {
        Self { rereadings: error.remedies().to_vec(), is_code: error.is_code(), ..Self::of(error) }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let remedy = |action: &str, setting: Setting, value: u32| SettingRemedy {
            title: format!("{action} to {}", grouped(value as usize)),
            setting,
            value,
        };
        let remedies = match error {
            Error::Infeasible { needed_length, needed_radix, .. } => {
                let radix = needed_radix.map(|radix| remedy("Raise the radix", Setting::Radix, radix));
                [remedy("Raise the maximum", Setting::Max, needed_length)].into_iter().chain(radix).collect()
            }
            Error::BoundsCrossed { min_length, max_length } => {
                vec![
                    remedy("Lower the minimum", Setting::Min, max_length),
                    remedy("Raise the maximum", Setting::Max, min_length),
                ]
            }
            Error::TooFewDigits { digits, .. } => vec![remedy("Lower the radix", Setting::Radix, digits)],
            Error::RadixTooSmall { .. } => vec![remedy("Set the radix", Setting::Radix, 2)],
            Error::TooManyNodes { max_length } => vec![remedy("Lower the maximum", Setting::Max, max_length)],
            _ => Vec::new(),
        };
        Self { remedies, ..Self::of(error) }
    }
}
