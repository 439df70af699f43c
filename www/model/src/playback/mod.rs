//! A recorded run of the solver, told step by step.
//!
//! A [`Trace`] holds one bit for each list item. Everything else in a [`Frame`] is worked out when
//! it is asked for, because any stretch of a list unpacks into one stretch of every list below it.

mod frame;
mod narration;
mod notation;
#[cfg(test)]
mod tests;
mod timeline;

use std::ops::Range;

pub use frame::{Cursor, Frame, ListItem, ListWindow, Status};
pub use notation::{Notation, counted, grouped, listed, literal, significant, width_markup};
pub use timeline::{Mark, Phase, Stride};

use crate::Width;
use crate::solver::run::Run;
use serde::{Deserialize, Serialize};

/// Where the coins of a run came from. Coins of one width are addressed by rank, lightest first.
pub trait Stock {
    /// The sum of the weights of these coins.
    fn weight(&self, exponent: i32, ranks: Range<usize>) -> f64;
    /// The same over several widths. Weights that can cancel have to be added before they are rounded.
    fn total(&self, coins: &[(i32, Range<usize>)]) -> f64 {
        coins.iter().map(|(exponent, ranks)| self.trace.weight(*exponent, ranks.clone())).sum()
    }
    /// What to call one coin.
    fn name(&self, exponent: i32, rank: usize) -> String;
    /// Where these coins are drawn: for nodes, their columns from 0.
    fn positions(&self, ranks: Range<usize>) -> Range<usize> {
        ranks
    }
}

/// What a run is for, which decides how it ends and the words it is told in.
#[derive(Clone, Debug, PartialEq)]
pub enum Purpose {
    /// A whole grid. `lengths` is the code in words, and `base_cost` its cost with no node chosen.
    /// Under a fringe limit, the grid is that of the winning `window`.
    Code { symbols: usize, lengths: String, cost: f64, base_cost: f64, window: Option<(u32, u32)> },
    /// One call of the O(n)-space algorithm.
    Call { mid_level: u32 },
    /// A Coin Collector's problem.
    Coins,
}

/// Neighbouring coins of one width.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Span {
    pub exponent: i32,
    pub positions: Range<usize>,
}

impl Span {
    pub fn on_level(level: u32, columns: Range<usize>) -> Self {
        Self { exponent: -(level as i32), positions: columns }
    }

    pub fn level(&self) -> u32 {
        self.exponent.unsigned_abs()
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.exponent == other.exponent
            && self.positions.start.max(other.positions.start) < self.positions.end.min(other.positions.end)
    }
}

pub struct Trace {
    pub run: Run,
    pub stock: Box<dyn Stock>,
    pub purpose: Purpose,
    pub notation: Notation,
}

impl Playback {
    fn radix(&self) -> usize {
        self.trace.total().radix() as usize
    }

    /// The width of each item of a round.
    fn item_width(&self, round: usize) -> Width {
        Width::from_counts(self.trace.total().radix(), self.trace.rounds()[round].exponent, [1])
    }

    /// The coins inside these items of a round's list, as exponents and ranks, widest first.
    fn unpack(&self, round: usize, mut items: Range<usize>) -> Vec<(i32, Range<usize>)> {
        let mut coins = Vec::new();
        for index in (0..=round).rev() {
            let (exponent, pattern) = (self.trace.rounds()[index].exponent, &self.trace.rounds()[index].pattern);
            coins.push((exponent, list.coins_before(items.start)..coins_before(items.end)));
            let packages = list.packages_before(items.start)..packages_before(items.end);
            if packages.is_empty() {
                break;
            }
            items = self.trace.packaged_items(index - 1, packages);
        }
        coins.retain(|(_, ranks)| !ranks.is_empty());
        coins
    }

    /// The items of a round that went into these of its packages.
    fn packaged_items(&self, round: usize, packages: Range<usize>) -> Range<usize> {
        let first = self.trace.rounds()[round].due;
        first + packages.start * self.radix()..first + packages.end * self.radix()
    }

    /// The items of a round that fill no package.
    fn dropped_items(&self, round: usize) -> Range<usize> {
        let this = &self.trace.rounds()[round];
        self.trace.packaged_items(round, 0..this.packages).end.min(this.items())..this.items()
    }

    /// The total weight of these items of a round's list.
    pub fn weight(&self, round: usize, items: Range<usize>) -> f64 {
        self.trace.weight_of(&self.trace.unpack(round, items))
    }

    /// The coins of the answer, as exponents and ranks.
    fn chosen_coins(&self) -> Vec<(i32, Range<usize>)> {
        let chosen = self.trace.chosen_coins().filter(|&(_, count)| count > 0);
        chosen.map(|(exponent, count)| (exponent, 0..count)).collect()
    }
}
