//! Reads a code and checks it: against a study, wherever that is, or by its settings alone.
//!
//! The answer is small, however large the code.

use std::borrow::Cow;
use std::rc::Rc;

use bounded_huffman::code::own::{MatchedCode, WrittenCode};
use bounded_huffman::input::{OptionKey, Options, is_export, read_code};
use bounded_huffman::{Number, Settings, Weights, check};
use serde::{Deserialize, Serialize};

use super::overlay::Overlay;
use super::words::{Findings, Names, column_in_words};
use crate::link::Named;
use crate::problem::job::Job;
use crate::problem::solving::{Failure, Interpretation, Query, Study, group_digits};
use crate::state::TextBox;

/// How a code was read, and what came of checking it.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Checked {
    /// It is empty for a column of the weights, whose reading is the side panel's.
    pub interpretation: Rc<Interpretation>,
    pub result: Result<Judgement, Failure>,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Judgement {
    /// What was judged, as plain text.
    pub reading: String,
    pub standing: Standing,
    /// The choices in doubt, each as it was taken. While there are any, the verdict is only conditional.
    pub doubts: Vec<Doubt>,
    /// The verdict, with markup.
    pub sentence: String,
    /// Further faults, or what else there is to know, with markup.
    pub remarks: Vec<String>,
    /// `None` without a best code to compare with.
    pub overlay: Option<Overlay>,
}

impl Judgement {
    pub fn title(&self) -> &'static str {
        if self.doubts.is_empty() { self.standing.title() } else { "In doubt" }
    }

    /// The class of the element that shows it.
    pub fn class(&self) -> &'static str {
        if self.doubts.is_empty() { self.standing.class() } else { "doubtful" }
    }
}

/// A choice of the reader. Setting its option to this value confirms it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Doubt {
    pub text_box: TextBox,
    pub key: String,
    pub taken: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Standing {
    Invalid,
    /// It is a valid code, but no valid table of JPEG.
    NotForJpeg,
    /// There are no weights to judge it by.
    Valid,
    Dearer,
    Optimal,
}

impl Standing {
    pub(super) fn title(self) -> &'static str {
        match self {
            Self::Invalid => "Not valid",
            Self::NotForJpeg => "Not valid in JPEG",
            Self::Valid => "Valid",
            Self::Dearer => "Valid, but not optimal",
            Self::Optimal => "Optimal",
        }
    }

    fn class(self) -> &'static str {
        match self {
            Self::Invalid | Self::NotForJpeg => "invalid",
            Self::Valid => "valid",
            Self::Dearer => "dearer",
            Self::Optimal => "optimal",
        }
    }
}

/// `None` if there is no code to check.
pub type CheckResult = Option<Checked>;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetJudgement {
    /// If it is blank, the code is the table's column of lengths or codewords.
    pub text: Rc<[u8]>,
    pub options: Options,
}

/// A code that has been read, with what the verdict has to say about that.
struct Given {
    written: WrittenCode,
    reading: String,
    doubts: Vec<Doubt>,
}

impl Query for GetJudgement {
    type Answer = CheckResult;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> CheckResult {
        let settings = &study.summary.settings;
        let (interpretation, given) =
            self.read(settings).or_else(|| Some((Rc::default(), self.read_column(study)?)))?;
        let mut result = given.and_then(|given| against_study(given, study));
        // A code that has just been kept is an export, and is optimal for the data that it was made for.
        if let Some(kept) =
            result.as_mut().ok().filter(|kept| kept.standing == Standing::Optimal && is_export(&self.text))
        {
            kept.remarks.push("Open other data to see what this code costs there.".into());
        }
        Some(Checked { interpretation, result })
    }
}

impl GetJudgement {
    /// Judges validity alone, for a job that has no study.
    pub fn answer_without_weights(&self, job: &Job) -> CheckResult {
        let settings = job.settings.parse().ok()?;
        let judge = |given: Given| {
            let written = &given.written;
            let verdict = check(&written.code, None, &settings).map_err(Failure::of)?;
            let findings = Findings {
                verdict: &verdict,
                written,
                names: Names::OfCode(&written.labels),
                settings: &settings,
            };
            let mut remarks = findings.remarks();
            if verdict.is_valid() {
                let remedy =
                    if has_no_weights(job) { "Add weights" } else { "It takes a problem that can be solved" };
                remarks.push(format!("{remedy} to learn whether it is optimal."));
            }
            let standing = findings.standing();
            let sentence = findings.sentence(Default::default(), !given.doubts.is_empty());
            Ok(Judgement {
                reading: given.reading,
                standing,
                doubts: given.doubts,
                sentence,
                remarks,
                overlay: None,
            })
        };
        let (interpretation, given) = self.read(&settings)?;
        Some(Checked { interpretation, result: given.and_then(judge) })
    }

    /// `None` if the text is blank.
    fn read(&self, settings: &Settings) -> Option<(Rc<Interpretation>, Result<Given, Failure>)> {
        if self.text.trim_ascii().is_empty() {
            return None;
        }
        let mut table = match read_code(&self.text, settings.into(), &self.options) {
            Ok(table) => table,
            Err(error) => return Some((Rc::new((&error).into()), Err((&error).into()))),
        };
        group_digits(&mut table.reading, &table.summary, &table.notes);
        let doubts = table.reading.open_doubts(&self.options);
        let doubts = doubts.map(|choice| Doubt {
            text_box: TextBox::Code,
            key: choice.key.clone(),
            taken: choice.taken.clone(),
        });
        let given = Given {
            reading: format!("Read {}.", table.reading.summary),
            doubts: doubts.collect(),
            written: table.code,
        };
        let interpretation =
            Interpretation { reading: table.reading, preview: table.preview, ..Interpretation::default() };
        Some((Rc::new(interpretation), Ok(given)))
    }

    /// `None` if the weights have no column of lengths or codewords.
    fn read_column(&self, study: &Study) -> Option<Result<Given, Failure>> {
        let column = study.table.code.as_ref()?;
        let cells: Vec<Cow<str>> = column.cells.iter().collect();
        let written =
            WrittenCode::of_column(&column.title, &cells, study.summary.code_notation(), self.options.form());
        Some(written.map_err(Failure::of).map(|written| {
            let doubt = |text_box: TextBox, key: OptionKey, taken: &str| Doubt {
                text_box,
                key: key.name().into(),
                taken: taken.into(),
            };
            let mut choices = study.table.reading.choices.iter();
            let of_column = choices
                .find(|choice| choice.key == OptionKey::CodeColumn.name() && study.dataset().is_code_in_doubt)
                .map(|choice| doubt(TextBox::Weights, OptionKey::CodeColumn, &choice.taken));
            let of_form =
                written.is_in_doubt.then(|| doubt(TextBox::Code, OptionKey::CodeAs, written.form().name()));
            let reading = column_in_words(&written, &column.title, of_column.is_some());
            Given { written, reading, doubts: of_column.into_iter().chain(of_form).collect() }
        }))
    }
}

fn against_study(Given { written, reading, doubts }: Given, study: &Study) -> Result<Judgement, Failure> {
    let table = &study.table;
    let problem = study.problem();
    let labels: Vec<Cow<str>> = table.labels.iter().filter(|_| table.labels.are_given()).collect();
    let MatchedCode { code, absent, .. } =
        written.beside_table(table.labels.len(), &labels).map_err(Failure::of)?;
    // A symbol that the data lacks has the weight 0.
    let padded = |zeros: usize| {
        Weights::from_numbers(&[&table.weights[..], &vec![Number::from(0u32); zeros]].concat())
    };
    let padded = (!absent.is_empty()).then(|| padded(absent.len())).transpose()?;
    let verdict = check(&code, Some(padded.as_ref().unwrap_or(&problem.weights)), &problem.settings)
        .map_err(Failure::of)?;
    let names = Names::OfTable { table, of_code: &written.labels, absent: &absent };
    let findings = Findings { verdict: &verdict, written: &written, names, settings: &problem.settings };
    Ok(Judgement {
        reading,
        standing: findings.standing(),
        sentence: findings.sentence(study.summary.notation, !doubts.is_empty()),
        doubts,
        remarks: findings.remarks(),
        overlay: Some(Overlay::new(study, &code, &verdict.lengths, |symbol| findings.names.label(symbol))),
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
