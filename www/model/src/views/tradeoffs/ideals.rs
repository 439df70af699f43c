//! Each symbol's length beside its ideal, −log_D p.

use bounded_huffman::code::{entropy, probabilities};
use bounded_huffman::tradeoffs::thinned;
use serde::{Deserialize, Serialize};

use super::words::{Commentary, length_in_words};
use crate::problem::solving::{Query, Study, Summary, label};
use crate::text::{grouped, literal, quoted, significant};

/// With more symbols than this, a sample stands for them.
const MOST_SYMBOLS: usize = 120;
/// Up to this many changes of length, the symbols on both sides of each are in the sample.
const MOST_STEPS: usize = 60;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetIdeals;

#[derive(Serialize, Deserialize)]
pub struct Ideals {
    pub summary: Summary,
    /// The symbols that are drawn, heaviest first.
    pub symbols: Vec<Ideal>,
    /// The index of the symbol that is furthest from its ideal, of all that have one.
    pub furthest: usize,
    pub entropy: f64,
}

#[derive(Serialize, Deserialize)]
pub struct Ideal {
    /// The symbol's column in the grid, counted from 0.
    pub column: usize,
    pub label: String,
    pub probability: f64,
    pub length: u32,
    /// The ideal length, which is infinite at probability 0.
    pub ideal: f64,
}

impl Query for GetIdeals {
    type Answer = Ideals;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Ideals {
        let summary = &study.summary;
        let weights = &study.problem().weights;
        let shares: Vec<f64> = probabilities(weights).collect();
        let ideal = |symbol: usize| shares[symbol].log(f64::from(summary.radix())).abs();
        let gap = |column: usize| {
            let ideal = study.symbol_in(column).map(ideal).filter(|ideal| ideal.is_finite());
            ideal.map_or(-1.0, |ideal| (ideal - f64::from(summary.length_of(column))).abs())
        };
        // Ideals only rise along the columns, so the widest gap is at an end of a run of equal lengths,
        // or just before the symbols of weight 0.
        let steps: Vec<usize> =
            summary.length_runs().iter().flat_map(|(_, run)| [run.start, run.end - 1]).collect();
        let last_positive = shares.iter().filter(|&&share| share > 0.0).count().saturating_sub(1);
        let ends = steps.iter().copied().chain([last_positive]);
        let furthest = ends.fold(0, |best, column| if gap(column) > gap(best) { column } else { best });

        let sample = thinned(0..=summary.symbols as u32 - 1, MOST_SYMBOLS);
        let mut columns: Vec<usize> = sample.into_iter().map(|column| column as usize).collect();
        columns.extend([furthest, last_positive]);
        if steps.len() <= 2 * MOST_STEPS {
            columns.extend(steps);
        }
        columns.sort();
        columns.dedup();
        let describe = |&column: &usize| {
            let symbol = study.symbol_in(column)?;
            let label = label(&study.table, symbol);
            let length = summary.length_of(column);
            Some(Ideal { column, label, probability: shares[symbol], length, ideal: ideal(symbol) })
        };
        Ideals {
            summary: summary.clone(),
            symbols: columns.iter().filter_map(describe).collect(),
            furthest: columns.partition_point(|&column| column < furthest),
            entropy: entropy(weights, summary.radix()),
        }
    }
}

impl Ideals {
    pub fn reading(&self, symbol: &Ideal) -> String {
        let ideal = if symbol.ideal.is_finite() {
            format!("ideally {}", significant(symbol.ideal, 4))
        } else {
            "and no ideal length".into()
        };
        let rank = grouped(symbol.column + 1);
        let length = length_in_words(&self.summary, symbol.length);
        format!(
            "{}, rank {rank}: probability {}; {length}, {ideal}.",
            quoted(&symbol.label),
            significant(symbol.probability, 3)
        )
    }
}

impl Commentary for Ideals {
    fn takeaway(&self) -> String {
        let summary = &self.summary;
        let furthest = &self.symbols[self.furthest];
        if (furthest.ideal - f64::from(furthest.length)).abs() < 1e-9 {
            return "Every length {*equals its ideal}, so the mean length is the entropy.".into();
        }
        format!(
            "The mean length is {{*{} above}} the ideal; {} is furthest off, at {} instead of {}.",
            summary.mean_digits((summary.mean_length - self.entropy).max(0.0), 2),
            literal(&quoted(&furthest.label)),
            length_in_words(summary, furthest.length),
            significant(furthest.ideal, 3),
        )
    }

    fn notes(&self) -> Vec<String> {
        let shown = self.symbols.len();
        let all = self.summary.symbols;
        let sample = (shown < all).then(|| format!("Drawn through {shown} of the {} symbols.", grouped(all)));
        let has_zeros = self.symbols.iter().any(|symbol| symbol.ideal.is_infinite());
        sample.into_iter().chain(has_zeros.then(|| "Symbols of weight 0 have no ideal.".into())).collect()
    }
}
