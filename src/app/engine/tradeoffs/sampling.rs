//! Which values of a setting a sweep visits.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

/// A setting that is at most this far past the last value that matters is led up to step by step.
const BRIDGED: u32 = 4;

/// How many values a chart gets: as many as can be told apart, and fewer where each takes long to solve.
pub struct Budget {
    pub stops: usize,
    pub rows: usize,
    pub columns: usize,
}

impl Budget {
    pub fn at(symbols: usize) -> Self {
        match symbols {
            0..=50_000 => Self { stops: 36, rows: 17, columns: 24 },
            50_001..=250_000 => Self { stops: 24, rows: 9, columns: 10 },
            _ => Self { stops: 14, rows: 7, columns: 7 },
        }
    }
}

/// At most `most` of the values, ends included: every one at first, then ever further apart.
pub fn thinned(values: RangeInclusive<u32>, most: usize) -> Vec<u32> {
    let (first, last) = values.into_inner();
    let mut chosen = vec![first];
    let mut value = first;
    while value < last {
        let (reached, whole) = (f64::from(value - first + 1), f64::from(last - first + 1));
        let left = (most - chosen.len()) as f64;
        let next = (reached * (whole / reached).powf(1.0 / left)).round() as u32 + first - 1;
        value = if f64::from(last - value) <= left { value + 1 } else { next.clamp(value + 1, last) };
        chosen.push(value);
    }
    chosen
}

/// The values of a limit that a chart shows, tightest first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Limits {
    /// `None` is no limit.
    pub values: Vec<Option<u32>>,
    /// The index of the problem's own value.
    pub current: usize,
    pub is_thinned: bool,
}

impl Limits {
    /// A sample of the values, and `own` wherever that lies.
    pub fn around(own: u32, values: RangeInclusive<u32>, most: usize) -> Self {
        let is_thinned = (values.end() - values.start()) as usize >= most;
        let mut sample = thinned(values, most);
        let current = sample.binary_search(&own).unwrap_or_else(|place| {
            sample.insert(place, own);
            place
        });
        Self { values: sample.into_iter().map(Some).collect(), current, is_thinned }
    }

    /// A sample of the values up to the last that matters, `own` if that lies beyond, and then no limit.
    pub fn up_to_none(own: Option<u32>, values: RangeInclusive<u32>, most: usize) -> Self {
        let (first, last) = values.into_inner();
        let values = first..=own.filter(|&own| own <= last + BRIDGED).map_or(last, |own| own.max(last));
        let mut limits = Self::around(own.unwrap_or(*values.end()), values, most);
        limits.values.push(None);
        limits.current += usize::from(own.is_none());
        limits
    }
}
