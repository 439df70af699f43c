//! One recorded run, and what can be worked out from it.

use std::ops::Range;

use super::coins::{CoinRange, Nodes};
use crate::Width;
use crate::coin_collector::{Coin, CoinError, Collector};
use crate::solver::round::Round;
use crate::solver::run::Run;

/// One run of Package-Merge.
///
/// It keeps one bit for each item of each list. Contents and weights are worked out when they are asked
/// for, which is cheap because any stretch of a list unpacks into one stretch of every list below it.
///
/// Rounds are numbered from 0, narrowest first, and the items of a round from 0, lightest first.
/// A method that is given a round, item or rank that does not exist may panic.
pub struct Trace(Record);

enum Record {
    Grid(Run, Nodes),
    Coins(Collector),
}

impl Trace {
    pub(super) fn of_grid(run: Run, nodes: Nodes) -> Self {
        Self(Record::Grid(run, nodes))
    }

    /// Records the run of [`collect`](crate::coin_collector::collect). If the total cannot be paid, the
    /// trace ends with the round that finds this out.
    ///
    /// # Errors
    /// If the weights or their sum are not finite.
    pub fn of_coins(coins: &[Coin], total: &Width) -> Result<Self, CoinError> {
        Collector::run(coins, total).map(|collector| Self(Record::Coins(collector)))
    }

    fn run(&self) -> &Run {
        match &self.0 {
            Record::Grid(run, _) => run,
            Record::Coins(collector) => &collector.run,
        }
    }

    /// The width that the run has to pay.
    pub fn total(&self) -> &Width {
        &self.run().total
    }

    /// Whether it could be paid.
    pub fn is_paid(&self) -> bool {
        self.run().is_paid
    }

    /// Its rounds, narrowest first. There are none if the total is zero.
    pub fn rounds(&self) -> &[Round] {
        &self.run().rounds
    }

    /// The width of each item of a round.
    pub fn item_width(&self, round: usize) -> Width {
        Width::from_counts(self.total().radix(), self.rounds()[round].exponent, [1])
    }

    /// The items of a round that went into these of the packages that it made.
    pub fn packaged_items(&self, round: usize, packages: Range<usize>) -> Range<usize> {
        let (first, radix) = (self.rounds()[round].due, self.total().radix() as usize);
        first + packages.start * radix..first + packages.end * radix
    }

    /// The items of a round that are neither taken nor packaged.
    pub fn dropped_items(&self, round: usize) -> Range<usize> {
        let this = &self.rounds()[round];
        self.packaged_items(round, 0..this.packages).end.min(this.items())..this.items()
    }

    /// The coins inside these items of a round, widest first.
    pub fn unpack(&self, round: usize, mut items: Range<usize>) -> Vec<CoinRange> {
        let mut coins = Vec::new();
        for (index, round) in self.rounds()[..=round].iter().enumerate().rev() {
            let ranks = round.coins_before(items.start)..round.coins_before(items.end);
            coins.push(CoinRange { exponent: round.exponent, ranks });
            let packages = round.packages_before(items.start)..round.packages_before(items.end);
            if packages.is_empty() {
                break;
            }
            items = self.packaged_items(index - 1, packages);
        }
        coins.retain(|range| !range.ranks.is_empty());
        coins
    }

    /// The total weight of these items of a round.
    pub fn weight(&self, round: usize, items: Range<usize>) -> f64 {
        self.weight_of(&self.unpack(round, items))
    }

    /// The total weight of these coins.
    pub fn weight_of(&self, coins: &[CoinRange]) -> f64 {
        match &self.0 {
            Record::Grid(_, nodes) => coins.iter().fold(0.0, |sum, range| sum + nodes.weight(range)),
            Record::Coins(collector) => {
                let indexes =
                    coins.iter().flat_map(|range| &collector.of_width(range.exponent)[range.ranks.clone()]);
                collector.weight(indexes.copied()).to_f64()
            }
        }
    }

    /// For each round, how many of its items are in the answer, on their own or inside a package.
    /// They are always its lightest. If the total cannot be paid, none is.
    pub fn chosen_items(&self) -> Vec<usize> {
        if self.is_paid() { self.run().chosen_items() } else { vec![0; self.rounds().len()] }
    }

    /// The coins of the answer, narrowest first.
    pub fn chosen_coins(&self) -> Vec<CoinRange> {
        let chosen = self.rounds().iter().zip(self.chosen_items());
        let ranges = chosen.map(|(round, items)| CoinRange {
            exponent: round.exponent,
            ranks: 0..round.coins_before(items),
        });
        ranges.filter(|range| !range.ranks.is_empty()).collect()
    }

    /// The index in the input of a coin, or of a node's symbol. It is `None` for a dummy's node, and for
    /// a rank past the last.
    pub fn input_index(&self, exponent: i32, rank: usize) -> Option<usize> {
        match &self.0 {
            Record::Grid(_, nodes) => Some((*nodes.symbols.get(rank)?)? as usize),
            Record::Coins(collector) => collector.of_width(exponent).get(rank).copied(),
        }
    }
}
