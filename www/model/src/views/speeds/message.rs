//! The message that the decoders are timed on.

use bounded_huffman::Weights;
use bounded_huffman::code::probabilities;
use bounded_huffman::input::Count;
use serde::{Deserialize, Serialize};

use crate::problem::solving::{Excerpt, Study};

/// A message has at least about this many symbols. A processor cannot learn so many by heart, and reading the clock
/// once for each pass over them costs nothing.
pub const SYMBOLS: usize = Excerpt::MOST_BYTES;
const SEED: u64 = 1997;

/// Where the message comes from.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Origin {
    /// The user's own data, or this many symbols of it.
    Data { symbols: usize, are_bytes: bool, is_whole: bool },
    /// Symbols drawn independently by their weights.
    Sample,
}

pub fn message(study: &Study) -> (Vec<usize>, Origin) {
    own_data(study).unwrap_or_else(|| (sample(&study.problem().weights), Origin::Sample))
}

fn own_data(study: &Study) -> Option<(Vec<usize>, Origin)> {
    let excerpt = study.dataset().excerpt.as_ref()?;
    let symbols = excerpt.symbols(&study.table)?;
    let are_bytes = study.table.counted == Some(Count::Bytes);
    let origin = Origin::Data { symbols: symbols.len(), are_bytes, is_whole: excerpt.is_whole };
    Some((symbols.repeat(SYMBOLS.checked_div(symbols.len())?), origin))
}

fn sample(weights: &Weights) -> Vec<usize> {
    let mut total = 0.0;
    let add = |share: f64| {
        total += share;
        total
    };
    let ends: Vec<f64> = probabilities(weights).map(add).collect();
    let mut rng = fastrand::Rng::with_seed(SEED);
    // A point is below the last end, and a symbol of weight 0 ends where the one before it does, so is never drawn.
    let points = std::iter::repeat_with(|| rng.f64() * total).filter(|&point| point < total);
    points.take(SYMBOLS).map(|point| ends.partition_point(|&end| end <= point)).collect()
}
