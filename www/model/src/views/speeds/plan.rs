//! Which codes are timed, and with which decoders.

use std::ops::RangeInclusive;

use bounded_huffman::code::decoder::{Method, Tables};
use bounded_huffman::code::{Code, mean_length};
use bounded_huffman::limits::MAX_PACKED_LENGTH;
use bounded_huffman::tradeoffs::thinned;
use bounded_huffman::{Bounds, Problem, Solution, needed_length_for, solve};
use serde::{Deserialize, Serialize};

use crate::problem::solving::{Study, Summary};

/// All the decoders are held at once, so none gets larger tables than these, even where the library would build them.
pub const MOST_TABLE_BYTES: u64 = 16 << 20;

/// One decoder, whose speed is followed from code to code.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Series {
    Table,
    TwoTables { first_bits: u32 },
    Search,
    Walk,
}

impl Series {
    pub(super) fn method(self) -> Method {
        match self {
            Self::Table => Method::ONE_TABLE,
            Self::TwoTables { first_bits } => Method::Table { first_digits: first_bits },
            Self::Search => Method::Search,
            Self::Walk => Method::Walk,
        }
    }
}

/// Why a code is timed.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Purpose {
    /// It has no bounds, or only the maximum that the decoders need. The others are compared with it.
    Loosest,
    /// It has a lower maximum than that, which helps a table.
    Maximum,
    /// It has a higher minimum, which helps the search.
    Minimum,
    /// It is the user's own, and none of the others.
    Own,
}

/// What is known of a code before it is timed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CodeFacts {
    pub purpose: Purpose,
    pub bounds: Bounds,
    pub lengths: RangeInclusive<u32>,
    pub mean_length: f64,
    /// How many codewords there are of each length in use, which tells one code from another.
    counts: Vec<(u32, usize)>,
}

impl CodeFacts {
    /// Whether a problem on the same weights has this code, whatever its bounds.
    pub fn is_code_of(&self, summary: &Summary) -> bool {
        summary
            .length_runs()
            .into_iter()
            .map(|(length, run)| (length, run.len()))
            .eq(self.counts.iter().copied())
    }
}

pub struct Candidate {
    pub facts: CodeFacts,
    pub code: Code,
}

impl Candidate {
    fn new(purpose: Purpose, problem: &Problem, solution: &Solution) -> Self {
        let code = Code::from(solution);
        let lengths = code.shortest()..=code.longest();
        let counts = lengths.clone().map(|length| (length, code.ranks_of_length(length).len()));
        let facts = CodeFacts {
            purpose,
            bounds: problem.settings.bounds(),
            lengths,
            mean_length: mean_length(&problem.weights, solution.lengths()),
            counts: counts.filter(|&(_, count)| count > 0).collect(),
        };
        Self { facts, code }
    }

    /// The decoders that this code is timed with.
    pub fn series(&self, first_bits: Option<u32>) -> Vec<Series> {
        let first_bits = first_bits.unwrap_or(Tables::USUAL_FIRST_BITS);
        let two_tables = Series::TwoTables { first_bits };
        let mut series = match self.facts.purpose {
            Purpose::Loosest => vec![Series::Table, two_tables, Series::Search, Series::Walk],
            Purpose::Own => vec![Series::Table, two_tables, Series::Search],
            Purpose::Maximum => vec![Series::Table, two_tables],
            Purpose::Minimum => vec![Series::Search],
        };
        series.retain(|&series| series != two_tables || first_bits < self.code.longest());
        series.retain(|&series| self.table_bytes(series).is_none_or(|bytes| bytes <= MOST_TABLE_BYTES));
        series
    }

    /// `None` for a decoder that has no tables.
    pub fn table_bytes(&self, series: Series) -> Option<u64> {
        let Method::Table { first_digits } = series.method() else { return None };
        let bytes = Tables::new(&self.code, first_digits).bytes();
        Some(bytes.and_then(|bytes| bytes.try_into().ok()).unwrap_or(u64::MAX))
    }
}

/// The loosest code, those of ever lower maxima, those of ever higher minima, and the user's own. The sweeps do not
/// depend on the user's bounds, so their results hold when one of them is applied.
pub fn candidates(study: &Study, progress: &dyn Fn(f64)) -> Vec<Candidate> {
    let summary = &study.summary;
    let mut problem = study.problem().clone();
    let mut under = |purpose, bounds| {
        problem.settings = summary.settings.with_bounds(bounds);
        let solution = solve(&problem).ok().filter(|solution| solution.longest() <= MAX_PACKED_LENGTH)?;
        Some(Candidate::new(purpose, &problem, &solution))
    };
    let free = Bounds { min_length: summary.settings.min_length.min(1), max_length: None, max_fringe: None };
    let packable = Bounds { max_length: Some(MAX_PACKED_LENGTH), ..free };
    let loosest = under(Purpose::Loosest, free).or_else(|| under(Purpose::Loosest, packable));
    let steps = loosest.as_ref().map_or(Vec::new(), |loosest| tighter_bounds(summary, &loosest.facts));

    let mut candidates = Vec::from_iter(loosest);
    for (index, &(purpose, bounds)) in steps.iter().enumerate() {
        candidates.extend(under(purpose, bounds));
        progress((index + 1) as f64 / steps.len() as f64);
    }
    let is_own_among_them = candidates.iter().any(|candidate| candidate.facts.is_code_of(summary));
    if !is_own_among_them && *summary.lengths.end() <= MAX_PACKED_LENGTH {
        candidates.push(Candidate::new(Purpose::Own, study.problem(), study.solution()));
    }
    candidates
}

/// Each sweep ends at the length that a fixed-length code needs, and is densest there, where a step costs most.
fn tighter_bounds(summary: &Summary, loosest: &CodeFacts) -> Vec<(Purpose, Bounds)> {
    let (maxima, minima) = if summary.symbols <= 250_000 { (10, 6) } else { (4, 3) };
    let fixed = needed_length_for(2, summary.leaves());
    let (shortest, longest) = loosest.lengths.clone().into_inner();
    let deepest_table = (MOST_TABLE_BYTES / u64::from(Tables::ENTRY_BYTES)).ilog2();
    let sampled = |values: RangeInclusive<u32>, most| {
        if values.is_empty() { Vec::new() } else { thinned(values, most) }
    };

    let maxima = sampled(fixed..=longest.saturating_sub(1).min(deepest_table), maxima).into_iter().rev();
    let maxima = maxima.map(|max| (Purpose::Maximum, Bounds { max_length: Some(max), ..loosest.bounds }));
    // The minima are counted down from the fixed length.
    let minima = sampled(1..=fixed.saturating_sub(shortest), minima).into_iter().rev();
    let minima =
        minima.map(|step| (Purpose::Minimum, Bounds { min_length: fixed + 1 - step, ..loosest.bounds }));
    maxima.chain(minima).collect()
}
