//! A payment, laid over the solver's lists: a row for each width, with the lightest item at the right.

use std::collections::BTreeSet;

use bounded_huffman::Width;

use crate::problem::coins::Puzzle;
use crate::problem::playback::{ListItem, RoundList, Status};
use crate::state::Action;
use crate::views::coins::Attempt;

pub struct Payment {
    /// Widest first.
    pub rows: Vec<CoinRow>,
    pub picked: BTreeSet<usize>,
    /// The widths of the picked coins.
    pub widths: Vec<Width>,
    pub amount: Width,
    pub weight: String,
}

pub struct CoinRow {
    pub width: Width,
    pub is_at_work: bool,
    /// Lightest first.
    pub items: Vec<CoinItem>,
}

pub struct CoinItem {
    /// Indexes into the puzzle's coins: one for a coin, and more for a package.
    pub coins: BTreeSet<usize>,
    pub weight: String,
    /// For a package, the weights of what it holds, as a sum.
    pub contents: Option<String>,
    pub is_picked: bool,
    /// What Package-Merge has done with it, once its row is done.
    pub fate: Option<Status>,
    /// What pressing it does.
    pub action: Option<Action>,
}

impl Payment {
    /// The table once so many rows are done, from the narrowest up. Their packages have joined the row above.
    pub(super) fn new(puzzle: &Puzzle, attempt: &Attempt, rows_done: usize) -> Self {
        let (lists, radix) = (puzzle.playback.lists(), puzzle.amount().radix() as usize);
        let weight = |item: &ListItem| puzzle.playback.notation.full(item.weight);
        let row = |(round, list): (usize, &RoundList)| {
            let item = |item: &ListItem| {
                let is_inside =
                    |&index: &usize| item.contents.iter().any(|span| span.meets(&puzzle.coins[index].span()));
                let coins: BTreeSet<usize> = (0..puzzle.coins.len()).filter(is_inside).collect();
                let contents = item.package.map(|package| {
                    let below = &lists[round - 1];
                    let held = &below.items[below.due + package * radix..][..radix];
                    held.iter().rev().map(weight).collect::<Vec<_>>().join("+")
                });
                let (is_picked, fate) =
                    (coins.is_subset(&attempt.picked), (round < rows_done).then_some(item.status));
                CoinItem { coins, weight: weight(item), contents, is_picked, fate, action: None }
            };
            let items = list.items.iter().filter(|item| round <= rows_done || item.package.is_none());
            CoinRow { width: list.item_width.clone(), is_at_work: false, items: items.map(item).collect() }
        };
        Self {
            rows: lists.iter().enumerate().rev().map(row).collect(),
            picked: attempt.picked.clone(),
            widths: attempt.coins(puzzle).map(|coin| puzzle.width_of(coin)).collect(),
            amount: puzzle.amount().clone(),
            weight: puzzle.text(attempt.units(puzzle)),
        }
    }
}

impl CoinRow {
    /// Whether no picked item is heavier than one that is not picked.
    pub(super) fn holds_the_lightest(&self) -> bool {
        self.items.is_sorted_by_key(|item| !item.is_picked)
    }

    /// Whether the payment has what was taken, nothing that was dropped, and each pair whole or not at all.
    pub(super) fn is_settled(&self) -> bool {
        let (paired, others): (Vec<_>, Vec<_>) =
            self.items.iter().partition(|item| item.fate == Some(Status::Packaged));
        paired.chunks(2).all(|pair| pair.iter().all(|item| item.is_picked == pair[0].is_picked))
            && others.iter().all(|item| item.is_picked == (item.fate == Some(Status::Chosen)))
    }

    /// Lets each item that is not picked take the place of the heaviest that is.
    pub(super) fn offer_exchanges(&mut self, picked: &BTreeSet<usize>) {
        let Some(heaviest) = self.items.iter().rfind(|item| item.is_picked) else { return };
        let rest = picked - &heaviest.coins;
        for item in self.items.iter_mut().filter(|item| !item.is_picked) {
            item.action = Some(Action::PickCoins(&rest | &item.coins));
        }
    }
}
