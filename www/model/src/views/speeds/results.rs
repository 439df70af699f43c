//! The measured speeds, and which differences between them are gains.

use std::rc::Rc;

use bounded_huffman::Settings;
use bounded_huffman::settings_text::Setting;
use serde::{Deserialize, Serialize};

use super::message::Origin;
use super::plan::{CodeFacts, Purpose, Series};
use crate::problem::job::Job;
use crate::problem::solving::Solved;
use crate::views::tradeoffs::{ChartNumbers, Effect, excess, limit_settings};

/// Speeds that differ by less than this factor count as alike, however steady they are.
const LEAST_GAIN: f64 = 1.1;
/// The tightest bounds cost by far the most bits, so looser ones are named if they reach this share of the best speed.
const NEARLY_BEST: f64 = 0.8;

/// Symbols a second, over the turns of one decoder. The middle half of the turns lie from `low` to `high`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Speed {
    pub low: f64,
    pub median: f64,
    pub high: f64,
}

impl Speed {
    pub(super) fn of(turns: &[f64]) -> Self {
        let mut sorted = turns.to_vec();
        sorted.sort_by(f64::total_cmp);
        let quartile = |which: usize| sorted[(sorted.len() - 1) * which / 4];
        Self { low: quartile(1), median: quartile(2), high: quartile(3) }
    }

    /// How far the middle half reaches to each side, as a share of the median.
    pub(super) fn spread(self) -> f64 {
        (self.high - self.low) / 2.0 / self.median
    }

    pub(super) fn is_clearly_above(self, other: Self) -> bool {
        self.median >= LEAST_GAIN * other.median && self.low > other.high
    }
}

/// The speed of one decoder on one code.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measurement {
    pub code: CodeFacts,
    pub series: Series,
    /// `None` for a decoder that has no tables.
    pub table_bytes: Option<u64>,
    pub speed: Speed,
}

impl Measurement {
    /// Sets all three bounds, so that the problem gets the very code that was measured.
    pub fn effect(&self) -> Effect {
        let bounds = self.code.bounds;
        Effect::Apply(limit_settings(&[
            (Setting::Min, Some(bounds.min_length)),
            (Setting::Max, bounds.max_length),
            (Setting::Fringe, bounds.max_fringe),
        ]))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Speeds {
    pub(super) origin: Origin,
    /// Those of one decoder go from the loosest bounds to the tightest, and end with any of the user's own code.
    pub measurements: Vec<Measurement>,
}

impl Speeds {
    /// One decoder's measurements along its sweep.
    pub fn sweep(&self, series: Series) -> Vec<&Measurement> {
        self.measurements
            .iter()
            .filter(|point| point.series == series && point.code.purpose != Purpose::Own)
            .collect()
    }

    /// The decoders that were timed.
    pub fn series(&self) -> Vec<Series> {
        let all = self.measurements.iter().map(|point| point.series);
        let two_tables = all.clone().find(|series| matches!(series, Series::TwoTables { .. }));
        let ordered = [Some(Series::Table), two_tables, Some(Series::Search), Some(Series::Walk)];
        ordered.into_iter().flatten().filter(|&series| all.clone().any(|timed| timed == series)).collect()
    }

    /// The mean length of the smallest code.
    pub fn least_length(&self) -> f64 {
        self.measurements.iter().map(|point| point.code.mean_length).fold(f64::INFINITY, f64::min)
    }

    /// How much larger a code makes the data than the smallest does, as a share of that.
    pub fn extra_size(&self, point: &Measurement) -> f64 {
        excess(point.code.mean_length, self.least_length())
    }

    /// The loosest bounds of a sweep that are clearly faster than its start, and nearly as fast as its best.
    pub(super) fn gain(&self, series: Series) -> Option<&Measurement> {
        let sweep = self.sweep(series);
        let start = sweep.first()?.speed;
        let mut gains = sweep.into_iter().filter(|point| point.speed.is_clearly_above(start));
        let best = gains.clone().map(|point| point.speed.median).reduce(f64::max)?;
        gains.find(|point| point.speed.median >= NEARLY_BEST * best)
    }
}

impl ChartNumbers for Speeds {
    fn headings(&self) -> Vec<&'static str> {
        let decoder = ["decoder", "first_bits", "table_bytes"];
        let code = ["min", "max", "fringe", "mean_length"];
        [&decoder[..], &code, &["symbols_per_second", "lower_quartile", "upper_quartile"]].concat()
    }

    fn rows(&self) -> Vec<Vec<String>> {
        let whole = |value: Option<u32>| value.map(|value| value.to_string()).unwrap_or_default();
        let row = |Measurement { code, series, table_bytes, speed }: &Measurement| {
            let first_bits =
                if let Series::TwoTables { first_bits } = *series { Some(first_bits) } else { None };
            let table_bytes = table_bytes.map(|bytes| bytes.to_string()).unwrap_or_default();
            let mut cells = vec![series.name().into(), whole(first_bits), table_bytes];
            cells.extend(
                [Some(code.bounds.min_length), code.bounds.max_length, code.bounds.max_fringe].map(whole),
            );
            cells.push(code.mean_length.to_string());
            cells.extend([speed.median, speed.low, speed.high].map(|speed| speed.round().to_string()));
            cells
        };
        self.measurements.iter().map(row).collect()
    }
}

/// What speeds are measured for: a problem, whatever its bounds.
#[derive(Clone)]
pub struct Subject {
    job: Rc<Job>,
    settings: Settings,
}

impl Subject {
    pub fn of(solved: &Solved) -> Self {
        Self {
            job: solved.job.clone(),
            settings: solved.summary.settings.with_bounds(Settings::default().bounds()),
        }
    }
}

impl PartialEq for Subject {
    fn eq(&self, other: &Self) -> bool {
        self.job.has_table_of(&other.job) && self.settings == other.settings
    }
}
