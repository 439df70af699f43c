//! Results in the shapes that `package/bounded_huffman.d.ts` declares.

use std::borrow::Cow;
use std::fmt::{self, Write};
use std::ops::RangeInclusive;

use serde::{Serialize, Serializer};
use serde_wasm_bindgen::Error;
use wasm_bindgen::JsValue;

use super::failure::Failure;
use crate::code::{Code, Notation};
use crate::export::File;
use crate::input::{Choice, ChoiceOption, CodeTable, Labels, Mark, PreviewRow, Table};
use crate::limits::MAX_EXPORT_TEXT_BYTES;
use crate::settings_text::{penalty_name, zeros_name};
use crate::{
    Call, Decomposition, Digits, LeastDelay, LeastOverflow, Number, OwnCode, Penalty, Settings, Solution,
    Verdict,
};

/// Converts a value to plain objects and `null`, never `Map` or `undefined`, so that it survives JSON.
pub fn to_js(value: &impl Serialize) -> Result<JsValue, Error> {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())
}

pub fn solution(solution: &Solution) -> Result<JsValue, Error> {
    to_js(&SolutionReply::from(solution))
}

pub fn decomposition(Decomposition { solution, dummies, root }: &Decomposition) -> Result<JsValue, Error> {
    to_js(&DecompositionReply { solution: solution.into(), dummies: *dummies, root: root.into() })
}

pub fn least_delay(LeastDelay { lengths, delay, settings, .. }: &LeastDelay) -> Result<JsValue, Error> {
    to_js(&DelayReply { lengths, delay: *delay, settings: settings.into() })
}

pub fn least_overflow(
    LeastOverflow { lengths, exponent, settings }: &LeastOverflow,
) -> Result<JsValue, Error> {
    to_js(&OverflowReply { lengths, exponent: *exponent, settings: settings.into() })
}

pub fn verdict(verdict: &Verdict, notation: Notation) -> Result<JsValue, Error> {
    let faults = verdict.faults.iter().map(|fault| FaultReply {
        kind: fault.kind().name(),
        symbols: &fault.symbols,
        message: fault.to_string(),
    });
    let ambiguity = verdict.ambiguity.as_ref().map(|ambiguity| AmbiguityReply {
        digits: notation.text(&ambiguity.digits),
        readings: &ambiguity.readings,
    });
    to_js(&VerdictReply {
        valid: verdict.is_valid(),
        optimal: verdict.is_optimal,
        cost: verdict.cost,
        best_cost: verdict.best.as_ref().map(Solution::cost),
        faults: faults.collect(),
        tie: verdict.is_tie(),
        complete: verdict.is_complete,
        exact: verdict.is_exact,
        best_lengths: verdict.best.as_ref().map(Solution::lengths),
        uniquely_decodable: verdict.is_uniquely_decodable,
        ambiguity,
    })
}

pub fn table(table: &Table) -> Result<JsValue, Error> {
    to_js(&TableReply {
        labels: Lazy(|| table.labels.iter()),
        labelled: table.labels.are_given(),
        weights: &table.weights,
        summary: &table.reading.summary,
        notes: &table.reading.notes,
        choices: table.reading.choices.iter().map(ChoiceReply::from).collect(),
        in_doubt: table.reading.in_doubt(),
        left_out: table.preview.left_out,
        rows: table.preview.rows.iter().map(RowReply::from).collect(),
        code: table.code.as_ref().map(|code| Lazy(|| code.cells.iter())),
        settings: table.settings.as_ref().map(SettingsReply::from),
    })
}

pub fn code_table(table: &CodeTable, notation: Notation) -> Result<JsValue, Error> {
    let written = &table.code;
    let (lengths, codewords) = match &written.code {
        OwnCode::Lengths(lengths) => (lengths.clone(), None),
        OwnCode::Codewords(codewords) => {
            // An empty cell marks an unused symbol, unless it is the only one.
            let used = codewords
                .iter()
                .map(|word| word.as_deref().filter(|word| !word.is_empty() || codewords.len() == 1));
            let length = |word: Option<&str>| Some(notation.parse_each(word?).count() as u32);
            (used.clone().map(length).collect(), Some(used.collect()))
        }
    };
    let numbers = Labels::numbered(written.entries());
    to_js(&CodeTableReply {
        labels: Lazy(|| {
            (0..numbers.len())
                .map(|index| written.labels.get(index).map_or_else(|| numbers.get(index), Cow::from))
        }),
        labelled: !written.labels.is_empty(),
        lengths,
        codewords,
        jpeg: written.is_jpeg,
        summary: &table.reading.summary,
        notes: &table.reading.notes,
        choices: table.reading.choices.iter().map(ChoiceReply::from).collect(),
        in_doubt: written.is_in_doubt,
        left_out: table.preview.left_out,
        rows: table.preview.rows.iter().map(RowReply::from).collect(),
    })
}

pub fn codewords(code: &Code) -> Result<JsValue, Error> {
    to_js(&Lazy(|| (0..code.symbols()).map(|symbol| code.codeword_text(symbol))))
}

/// A file's text. Writing stops at the limit, before the text outgrows the memory or JavaScript's longest string.
pub fn text(file: &File<'_>) -> Result<String, Failure> {
    struct Limited(String);

    impl Write for Limited {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            if self.0.len() + piece.len() > MAX_EXPORT_TEXT_BYTES {
                return Err(fmt::Error);
            }
            self.0.write_str(piece)
        }
    }

    let mut text = Limited(String::new());
    write!(text, "{file}").map_err(|_| {
        let megabytes = MAX_EXPORT_TEXT_BYTES >> 20;
        Failure::limit(format!(
            "the file is past the limit of {megabytes} MB for one string: use fewer symbols, or save it from the page"
        ))
    })?;
    Ok(text.0)
}

/// An array whose entries are made one at a time while it is serialized, so that Rust never holds them all.
struct Lazy<F>(F);

impl<I: Iterator<Item: Serialize>, F: Fn() -> I> Serialize for Lazy<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

#[derive(Serialize)]
struct SolutionReply<'a> {
    lengths: &'a [Option<u32>],
    cost: f64,
    exact: bool,
    shortest: u32,
    longest: u32,
}

impl<'a> From<&'a Solution> for SolutionReply<'a> {
    fn from(solution: &'a Solution) -> Self {
        Self {
            lengths: solution.lengths(),
            cost: solution.cost(),
            exact: solution.is_exact(),
            shortest: solution.shortest(),
            longest: solution.longest(),
        }
    }
}

#[derive(Serialize)]
struct DelayReply<'a> {
    lengths: &'a [Option<u32>],
    delay: f64,
    settings: SettingsReply<'a>,
}

#[derive(Serialize)]
struct OverflowReply<'a> {
    lengths: &'a [Option<u32>],
    exponent: f64,
    settings: SettingsReply<'a>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct VerdictReply<'a> {
    valid: bool,
    optimal: Option<bool>,
    cost: Option<f64>,
    best_cost: Option<f64>,
    faults: Vec<FaultReply<'a>>,
    tie: bool,
    complete: bool,
    exact: bool,
    best_lengths: Option<&'a [Option<u32>]>,
    uniquely_decodable: Option<bool>,
    ambiguity: Option<AmbiguityReply<'a>>,
}

#[derive(Serialize)]
struct AmbiguityReply<'a> {
    digits: String,
    readings: &'a [Vec<usize>],
}

#[derive(Serialize)]
struct FaultReply<'a> {
    kind: &'static str,
    symbols: &'a [usize],
    message: String,
}

#[derive(Serialize)]
struct DecompositionReply<'a> {
    #[serde(flatten)]
    solution: SolutionReply<'a>,
    dummies: usize,
    #[serde(flatten)]
    root: CallReply,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct CallReply {
    columns: RangeInclusive<usize>,
    levels: RangeInclusive<u32>,
    width: String,
    mid_level: u32,
    nu: usize,
    widths: Widths,
    peak_items: usize,
    listed_items: usize,
    calls: Box<Calls>,
}

#[derive(Serialize)]
#[serde(rename_all = "PascalCase")]
struct Widths {
    a: String,
    b: String,
    gamma: String,
    delta: String,
}

#[derive(Serialize)]
#[serde(rename_all = "PascalCase")]
struct Calls {
    a: Option<CallReply>,
    delta: Option<CallReply>,
}

impl From<&Call> for CallReply {
    fn from(call: &Call) -> Self {
        let parts = &call.widths;

        Self {
            columns: call.columns.clone(),
            levels: call.levels.clone(),
            width: call.width.to_string(),
            mid_level: call.mid_level,
            nu: call.nu,
            widths: Widths {
                a: parts.a.to_string(),
                b: parts.b.to_string(),
                gamma: parts.gamma.to_string(),
                delta: parts.delta.to_string(),
            },
            peak_items: call.peak_items,
            listed_items: call.listed_items,
            calls: Box::new(Calls {
                a: call.a.as_deref().map(Self::from),
                delta: call.delta.as_deref().map(Self::from),
            }),
        }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct TableReply<'a, L, C> {
    labels: L,
    labelled: bool,
    weights: &'a [Number],
    summary: &'a str,
    notes: &'a [String],
    choices: Vec<ChoiceReply<'a>>,
    in_doubt: bool,
    left_out: usize,
    rows: Vec<RowReply<'a>>,
    code: Option<C>,
    settings: Option<SettingsReply<'a>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct CodeTableReply<'a, L> {
    labels: L,
    labelled: bool,
    lengths: Vec<Option<u32>>,
    codewords: Option<Vec<Option<&'a str>>>,
    jpeg: bool,
    summary: &'a str,
    notes: &'a [String],
    choices: Vec<ChoiceReply<'a>>,
    in_doubt: bool,
    left_out: usize,
    rows: Vec<RowReply<'a>>,
}

#[derive(Serialize)]
pub struct RowReply<'a> {
    line: usize,
    cells: Vec<CellReply<'a>>,
}

#[derive(Serialize)]
struct CellReply<'a> {
    text: &'a str,
    mark: Mark,
}

impl<'a> From<&'a PreviewRow> for RowReply<'a> {
    fn from(row: &'a PreviewRow) -> Self {
        let cells = row.cells.iter().map(|cell| CellReply { text: &cell.text, mark: cell.mark }).collect();
        Self { line: row.line, cells }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct ChoiceReply<'a> {
    key: &'a str,
    title: &'a str,
    taken: &'a str,
    options: &'a [ChoiceOption],
    in_doubt: bool,
}

impl<'a> From<&'a Choice> for ChoiceReply<'a> {
    fn from(Choice { key, title, taken, options, in_doubt }: &'a Choice) -> Self {
        Self { key, title, taken, options, in_doubt: *in_doubt }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct SettingsReply<'a> {
    radix: u32,
    min_length: u32,
    max_length: Option<u32>,
    max_fringe: Option<u32>,
    penalty: PenaltyReply<'a>,
    zeros: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    reserve_last: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    digits: Option<&'a str>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum PenaltyReply<'a> {
    Plain { kind: &'static str },
    Exponential { kind: &'static str, t: f64 },
    Table { kind: &'static str, values: &'a [Number] },
}

impl<'a> From<&'a Settings> for SettingsReply<'a> {
    fn from(settings: &'a Settings) -> Self {
        let Settings { radix, min_length, max_length, max_fringe, zeros, .. } = *settings;
        let kind = penalty_name(&settings.penalty);
        let penalty = match &settings.penalty {
            Penalty::Exponential { t } => PenaltyReply::Exponential { kind, t: *t },
            Penalty::Table(values) => PenaltyReply::Table { kind, values },
            _ => PenaltyReply::Plain { kind },
        };
        let reserve_last = settings.reserve_last.then_some(true);
        let digits = settings.digits.as_ref().map(Digits::as_str);
        Self {
            radix,
            min_length,
            max_length,
            max_fringe,
            penalty,
            zeros: zeros_name(zeros),
            reserve_last,
            digits,
        }
    }
}
