//! A recorded sweep, and its unpacking from the widest width down.

use std::ops::RangeInclusive;

use super::round::Round;
use super::sweep::{CoinSource, sweep};
use super::width::Width;

/// The rounds of one sweep, narrowest first.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Run {
    pub total: Width,
    pub rounds: Vec<Round>,
    pub is_paid: bool,
}

impl Run {
    pub fn record(source: &impl CoinSource, total: Width, exponents: RangeInclusive<i32>) -> Self {
        let mut rounds = Vec::new();
        let is_paid = sweep(source, &total, exponents, |round, _| rounds.push(round));
        Self { total, rounds, is_paid }
    }

    /// For each round of a paid run, how many of its items end up in the answer. They are always
    /// its lightest: those taken, and the contents of the packages chosen one width up.
    pub fn chosen_items(&self) -> Vec<usize> {
        let mut chosen = vec![0; self.rounds.len()];
        let mut packages = 0;
        for (round, chosen) in self.rounds.iter().zip(&mut chosen).rev() {
            *chosen = round.due + packages * self.total.radix() as usize;
            packages = round.pattern.packages_before(*chosen);
        }
        chosen
    }

    /// For each round of a paid run, its exponent and how many of its lightest coins are chosen.
    pub fn chosen_coins(&self) -> impl Iterator<Item = (i32, usize)> {
        let rounds = self.rounds.iter().zip(self.chosen_items());
        rounds.map(|(round, items)| (round.exponent, round.pattern.coins_before(items)))
    }
}
