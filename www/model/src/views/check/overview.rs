//! Two staircases of any size, in a few hundred strips. A difference in a single symbol still shows.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::text::{counted, grouped, literal, quoted, range_in_words};

const MOST_STRIPS: usize = 160;
/// A code can go a billion levels deeper than the best. This many of them are drawn.
const MOST_EXTRA_LEVELS: u32 = 24;

/// One symbol's lengths in the two codes.
pub(super) struct LengthPair {
    pub symbol: usize,
    pub own: Option<u32>,
    pub best: Option<u32>,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Overview {
    /// The level above the first row. Each codeword is longer, so that one which is missing leaves a gap.
    pub top: u32,
    pub rows: Vec<TradedNodes>,
    /// Heaviest first. They take ever more symbols, since the heavy few matter most.
    pub strips: Vec<Strip>,
    /// The nodes of the user's code below the last row, all of which are to be given back.
    pub cut_off: u64,
}

/// The nodes of one level that are to be given back, and to be taken.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct TradedNodes {
    pub given: usize,
    pub taken: usize,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Strip {
    pub columns: Range<usize>,
    /// The label of the strip's first symbol.
    pub label: String,
    /// The shortest and the longest length in the strip, if any of its symbols has a codeword.
    pub own: Option<(u32, u32)>,
    pub best: Option<(u32, u32)>,
    /// The first and the last level on which the strip has a node to give back, or to take.
    pub given: Option<(u32, u32)>,
    pub taken: Option<(u32, u32)>,
    /// How many of the strip's symbols have different lengths in the two codes.
    pub differing: usize,
}

impl Overview {
    pub(super) fn new(pairs: &[LengthPair], label: impl Fn(usize) -> String) -> Self {
        let own = || pairs.iter().filter_map(|pair| pair.own);
        let best = || pairs.iter().filter_map(|pair| pair.best);
        let top = own().chain(best()).min().unwrap_or(0).saturating_sub(1);
        let own_longest = own().fold(0, u32::max);
        let best_longest = best().fold(top + 1, u32::max);
        let bottom = own_longest.clamp(best_longest, best_longest + MOST_EXTRA_LEVELS);

        let mut rows = vec![TradedNodes::default(); (bottom - top) as usize];
        let mut strips = Vec::new();
        for columns in strip_columns(pairs.len()) {
            let label = label(pairs[columns.start].symbol);
            let mut strip =
                Strip { columns, label, own: None, best: None, given: None, taken: None, differing: 0 };
            for pair in &pairs[strip.columns.clone()] {
                pair.own.into_iter().for_each(|length| widen(&mut strip.own, length));
                pair.best.into_iter().for_each(|length| widen(&mut strip.best, length));
                strip.differing += usize::from(pair.own != pair.best);
                let [own, best] = [pair.own, pair.best].map(|length| length.unwrap_or(top).min(bottom));
                for level in own.min(best) + 1..=own.max(best) {
                    let row = &mut rows[(level - top - 1) as usize];
                    let (count, levels) = if own > best {
                        (&mut row.given, &mut strip.given)
                    } else {
                        (&mut row.taken, &mut strip.taken)
                    };
                    *count += 1;
                    widen(levels, level);
                }
            }
            strips.push(strip);
        }
        Self {
            top,
            rows,
            strips,
            cut_off: own().map(|length| u64::from(length.saturating_sub(bottom))).sum(),
        }
    }

    pub fn bottom(&self) -> u32 {
        self.top + self.rows.len() as u32
    }

    /// How to read the picture.
    pub fn hint(&self) -> String {
        let scale = match self.strips.last().map_or(0, |strip| strip.columns.end) {
            ..=MOST_STRIPS => "The symbols stand heaviest first.".into(),
            count => {
                format!(
                    "The {} are numbered from the heaviest, on a logarithmic scale.",
                    counted(count, "symbol")
                )
            }
        };
        let cut = if self.cut_off > 0 { " Your code goes on below the last level shown." } else { "" };
        format!("{scale} Each node is one digit of a codeword.{cut}")
    }
}

impl Strip {
    /// A sentence on what the strip holds, with markup.
    pub fn caption(&self) -> String {
        let [own, best] = [self.own, self.best].map(|lengths| {
            lengths.map_or("no codeword".into(), |(first, last)| {
                format!("length {}", range_in_words(&(first..=last)))
            })
        });
        let name = literal(&quoted(&self.label));
        let first = grouped(self.columns.start + 1);
        match self.columns.len() {
            1 => format!("{name}, number {first} by weight, has {own} in your code and {best} in the best."),
            _ => format!(
                "Numbers {first} to {} by weight, from {name} on, have {own} in your code and {best} in the best. \
                 The two codes differ in {}.",
                grouped(self.columns.end),
                counted(self.differing, "symbol")
            ),
        }
    }
}

fn widen(range: &mut Option<(u32, u32)>, value: u32) {
    *range = Some(range.map_or((value, value), |(least, most)| (least.min(value), most.max(value))));
}

/// Each strip ends at the same multiple of where it starts, except that none is empty.
fn strip_columns(count: usize) -> Vec<Range<usize>> {
    let mut strips = Vec::new();
    let mut start = 0;
    for left in (1..=count.min(MOST_STRIPS)).rev() {
        let growth = (count as f64 / start.max(1) as f64).powf(1.0 / left as f64);
        let end = ((start as f64 * growth).round() as usize).clamp(start + 1, count + 1 - left);
        strips.push(start..if left == 1 { count } else { end });
        start = end;
    }
    strips
}
