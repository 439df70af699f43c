//! A person's own selection of coins, and what to say about it.

use std::collections::BTreeSet;

use bounded_huffman::Width;

use crate::problem::coins::{Puzzle, TableCoin};
use crate::text::{Feedback, counted, width_gap, width_markup};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Attempt {
    /// Indexes into the puzzle's coins.
    pub picked: BTreeSet<usize>,
    /// Whether the answer is that no selection pays the amount.
    pub is_given_up: bool,
}

impl Attempt {
    /// A link may name coins that are not on the table, and those are passed over.
    pub fn new(puzzle: &Puzzle, picked: &BTreeSet<usize>) -> Self {
        Self { picked: picked.range(..puzzle.coins.len()).copied().collect(), is_given_up: false }
    }

    pub fn coins<'a>(&'a self, puzzle: &'a Puzzle) -> impl Iterator<Item = &'a TableCoin> {
        self.picked.iter().map(|&index| &puzzle.coins[index])
    }

    pub fn width(&self, puzzle: &Puzzle) -> Width {
        let zero = Width::zero(puzzle.amount().radix());
        self.coins(puzzle).fold(zero, |sum, coin| sum.plus(&puzzle.width_of(coin)))
    }

    pub fn units(&self, puzzle: &Puzzle) -> i128 {
        self.coins(puzzle).map(|coin| coin.units).sum()
    }

    pub fn verdict(&self, puzzle: &Puzzle) -> Feedback {
        let (amount, width) = (width_markup(puzzle.amount()), self.width(puzzle));
        if self.is_given_up {
            return match puzzle.least {
                None => Feedback::Right(format!(
                    "No selection is exactly {amount} wide. Press Play to see where Package-Merge finds that out."
                )),
                Some(least) => Feedback::Wrong(format!(
                    "There is a way to pay exactly {amount}, and the lightest weighs {}.",
                    puzzle.text(least)
                )),
            };
        }
        if let Some(gap) = width_gap(&width, puzzle.amount()) {
            return Feedback::Open(match self.picked.len() {
                0 => format!(
                    "Pick coins whose widths add up to exactly {amount} and whose weights add up to as little as \
                     possible. Then press Play to see Package-Merge do it."
                ),
                count => format!(
                    "With {} you have a width of {}, which is {gap} the amount, {amount}.",
                    counted(count, "coin"),
                    width_markup(&width)
                ),
            });
        }
        let units = self.units(puzzle);
        let paid = format!("That pays exactly {amount} and weighs {}", puzzle.text(units));
        match puzzle.least.filter(|&least| least < units) {
            Some(least) => Feedback::Wrong(format!(
                "{paid}, but the lightest way weighs {}, which is {} less.",
                puzzle.text(least),
                puzzle.text(units - least)
            )),
            None => Feedback::Right(format!(
                "{paid}, and nothing is lighter. Press Play to see how Package-Merge gets there."
            )),
        }
    }
}
