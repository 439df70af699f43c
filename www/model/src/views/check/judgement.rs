//! Reads a code and checks it: against a study, wherever that is, or by its settings alone.
//!
//! The answer is small, however large the code.

use std::borrow::Cow;
use std::rc::Rc;

use bounded_huffman::code::own::{Form, WrittenCode};
use bounded_huffman::input::{Options, Table, decoded};
use bounded_huffman::{Settings, check};
use serde::{Deserialize, Serialize};

use super::overlay::Overlay;
use super::words::{Names, reading_in_words, remarks, standing_of, verdict_in_words};
use crate::problem::job::Job;
use crate::problem::solving::{Failure, Query, Study, label};

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Judgement {
    /// How the code was read, as plain text.
    pub reading: String,
    pub standing: Standing,
    /// The verdict, with markup.
    pub sentence: String,
    /// Further faults, or what else there is to know, with markup.
    pub remarks: Vec<String>,
    /// `None` without a best code to compare with.
    pub overlay: Option<Overlay>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Standing {
    Invalid,
    /// There are no weights to judge it by.
    Valid,
    Dearer,
    Optimal,
}

impl Standing {
    pub fn title(self) -> &'static str {
        match self {
            Self::Invalid => "Not valid",
            Self::Valid => "Valid",
            Self::Dearer => "Valid, but not optimal",
            Self::Optimal => "Optimal",
        }
    }

    /// The class of the element that shows it.
    pub fn class(self) -> &'static str {
        match self {
            Self::Invalid => "invalid",
            Self::Valid => "valid",
            Self::Dearer => "dearer",
            Self::Optimal => "optimal",
        }
    }
}

/// `None` if there is no code to check.
pub type CheckResult = Option<Result<Judgement, Failure>>;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetJudgement {
    /// If it is blank, the code is the table's column of lengths or codewords.
    pub text: Rc<[u8]>,
    pub form: Option<Form>,
}

impl Query for GetJudgement {
    type Answer = CheckResult;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> CheckResult {
        let written = self.read(&study.summary.settings, Some(&study.table))?;
        Some(written.and_then(|(written, column)| against_study(&written, column, study)))
    }
}

impl GetJudgement {
    /// Judges validity alone, for a job that has no study.
    pub fn answer_without_weights(&self, job: &Job) -> CheckResult {
        let settings = job.settings.parse().ok()?;
        let judge = |(written, _): (WrittenCode, _)| {
            let verdict = check(&written.code, None, &settings).map_err(Failure::of)?;
            let names = Names::OfCode(&written.labels);
            let mut remarks = remarks(&verdict, &written, &names, &settings);
            if verdict.is_valid() {
                let remedy =
                    if has_no_weights(job) { "Add weights" } else { "It takes a problem that can be solved" };
                remarks.push(format!("{remedy} to learn whether it is optimal."));
            }
            Ok(Judgement {
                reading: reading_in_words(&written, None),
                standing: standing_of(&verdict),
                sentence: verdict_in_words(&verdict, &names, Default::default()),
                remarks,
                overlay: None,
            })
        };
        Some(self.read(&settings, None)?.and_then(judge))
    }

    /// The code, with the title of its column if it is the table's.
    fn read<'t>(
        &self,
        settings: &Settings,
        table: Option<&'t Table>,
    ) -> Option<Result<(WrittenCode, Option<&'t str>), Failure>> {
        let (written, title) = if self.text.trim_ascii().is_empty() {
            let column = table?.code.as_ref()?;
            let cells: Vec<Cow<str>> = column.cells.iter().collect();
            (WrittenCode::of_column(&column.title, &cells, settings.into(), self.form), Some(&*column.title))
        } else {
            let text = decoded(&self.text, &Options::default())
                .unwrap_or_else(|| String::from_utf8_lossy(&self.text));
            (WrittenCode::read(&text, settings.into(), self.form), None)
        };
        Some(written.map(|written| (written, title)).map_err(Failure::of))
    }
}

fn against_study(written: &WrittenCode, column: Option<&str>, study: &Study) -> Result<Judgement, Failure> {
    let labels = &study.table.labels;
    let problem = study.problem();
    let is_matched = labels.are_given() && !written.labels.is_empty();
    let given: Vec<Cow<str>> = if is_matched { labels.iter().collect() } else { Vec::new() };
    let code = written.for_table(labels.len(), &given).map_err(Failure::of)?;
    let verdict = check(&code, Some(&problem.weights), &problem.settings).map_err(Failure::of)?;
    let names = Names::OfTable(labels);
    Ok(Judgement {
        reading: reading_in_words(written, column),
        standing: standing_of(&verdict),
        sentence: verdict_in_words(&verdict, &names, study.summary.notation),
        remarks: remarks(&verdict, written, &names, &problem.settings),
        overlay: Some(Overlay::new(study, &code, &verdict.lengths, |symbol| label(&study.table, symbol))),
    })
}

/// Whether the box for the weights is empty, which for a check is no mistake.
pub fn has_no_weights(job: &Job) -> bool {
    job.source.bytes().is_some_and(|bytes| bytes.trim_ascii().is_empty())
}

/// Codes to try on the first example, each after its title.
pub const SAMPLES: [(&str, &str); 3] = [
    ("A good guess", "1 3 3 4 4 4 5 6 6"),
    ("Huffman’s, cut off at 6 bits", "1 2 3 4 5 6 6 6 6"),
    ("Codewords with a slip", "00 01 100 101 110 1110 1011 111110 111111"),
];
