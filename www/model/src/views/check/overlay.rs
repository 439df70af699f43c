//! A code's staircase over the best one's, column by column.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::overview::{LengthPair, Overview, TradedNodes};
use crate::figures::by_hand::{NodeGrid, Nodeset};
use crate::problem::solving::{Column, Study, Summary, label};

#[derive(PartialEq, Serialize, Deserialize)]
pub enum Overlay {
    /// Codes that fit the figure of a code by hand.
    Small(SmallOverlay),
    /// Codes that the figure of a code by hand cannot hold: large or deep ones, and those with a codeword that is
    /// too short, missing, or not in the best code.
    Overview(Rc<Overview>),
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct SmallOverlay {
    /// Heaviest first. There are no dummies, since they would spend budget that the user's code does not.
    columns: Vec<Column>,
    own: Vec<u32>,
    pub best: Vec<u32>,
}

impl Overlay {
    pub(super) fn new(study: &Study, lengths: &[Option<u32>]) -> Self {
        let pairs = pairs(study, lengths);
        let shortest = study.summary.settings.min_length;
        let fits = |length: &u32| *length >= shortest && NodeGrid::has_room_for(pairs.len(), *length);
        let all = |length: fn(&LengthPair) -> Option<u32>| {
            pairs.iter().map(|pair| length(pair).filter(fits)).collect()
        };
        let (Some(own), Some(best)) = (all(|pair| pair.own), all(|pair| pair.best)) else {
            return Self::Overview(Rc::new(Overview::new(&pairs, |symbol| label(&study.table, symbol))));
        };
        let column = |(index, &LengthPair { symbol, .. }): (usize, &LengthPair)| Column {
            index,
            symbol: Some(symbol),
            label: Some(label(&study.table, symbol)),
            weight: study.table.weights[symbol].to_f64(),
            codeword: None,
        };
        Self::Small(SmallOverlay { columns: pairs.iter().enumerate().map(column).collect(), own, best })
    }

    /// The numbers of nodes to give back and to take.
    pub fn traded(&self) -> (usize, usize) {
        match self {
            Self::Small(SmallOverlay { own, best, .. }) => {
                let beyond =
                    |a: &[u32], b: &[u32]| a.iter().zip(b).map(|(a, b)| a.saturating_sub(*b) as usize).sum();
                (beyond(own, best), beyond(best, own))
            }
            Self::Overview(overview) => {
                let below = usize::try_from(overview.cut_off).unwrap_or(usize::MAX);
                let add = |sum: (usize, usize), row: &TradedNodes| {
                    (sum.0.saturating_add(row.given), sum.1 + row.taken)
                };
                overview.rows.iter().fold((below, 0), add)
            }
        }
    }

    /// The deepest level that is drawn.
    pub fn bottom(&self) -> u32 {
        match self {
            Self::Small(SmallOverlay { own, best, .. }) => own.iter().chain(best).copied().fold(0, u32::max),
            Self::Overview(overview) => overview.bottom(),
        }
    }
}

/// The symbols that either code has, heaviest first. Symbols of equal weight can swap their lengths for nothing,
/// so among them both codes are put in order, and only a real difference shows.
fn pairs(study: &Study, lengths: &[Option<u32>]) -> Vec<LengthPair> {
    let weights = &study.table.weights;
    let best = study.solution().lengths();
    let heaviest_first =
        study.problem().weights.lightest_first(true).into_iter().rev().map(|symbol| symbol as usize);
    let mut pairs: Vec<LengthPair> = heaviest_first
        .map(|symbol| LengthPair { symbol, own: lengths[symbol], best: best[symbol] })
        .filter(|pair| pair.own.or(pair.best).is_some())
        .collect();
    for equals in
        pairs.chunk_by_mut(|a, b| weights[a.symbol] == weights[b.symbol]).filter(|run| run.len() > 1)
    {
        let in_order: Vec<Option<u32>> = equals.iter().map(|pair| pair.best).collect();
        equals.sort_by_key(|pair| pair.own.unwrap_or(u32::MAX));
        equals.iter_mut().zip(in_order).for_each(|(pair, best)| pair.best = best);
    }
    pairs
}

impl SmallOverlay {
    /// The grid that holds both codes, and the nodes of the user's on it.
    pub fn on_grid(&self, summary: &Rc<Summary>) -> (NodeGrid, Nodeset) {
        let both = || self.own.iter().chain(&self.best).copied();
        let top = both().fold(summary.top, u32::min);
        let lengths = Some(top..=both().fold(top, u32::max));
        let grid = NodeGrid { summary: summary.clone(), columns: self.columns.clone(), lengths };
        (grid, Nodeset::of_lengths(top, &self.own))
    }
}
