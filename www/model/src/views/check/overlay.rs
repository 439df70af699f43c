//! A code's staircase over the best one's, column by column.

use std::rc::Rc;

use bounded_huffman::{Number, OwnCode};
use serde::{Deserialize, Serialize};

use super::overview::{LengthPair, Overview, TradedNodes};
use crate::figures::by_hand::{Clash, NodeGrid, Nodeset};
use crate::problem::solving::{Column, Study, Summary};

#[derive(PartialEq, Serialize, Deserialize)]
pub enum Overlay {
    /// Codes that fit the figure of a code by hand.
    Small(SmallOverlay),
    /// Codes that the figure of a code by hand cannot hold: large or deep ones, and those with a codeword that is
    /// too short, missing, or not in the best code. Codewords that fit the tree are drawn there all the same, and
    /// compared with nothing.
    Overview(Rc<Overview>, Option<SmallOverlay>),
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct SmallOverlay {
    /// Heaviest first. There are no dummies, since they would spend budget that the user's code does not.
    columns: Vec<Column>,
    own: Vec<u32>,
    pub best: Vec<u32>,
    /// The digits of each column's codeword, unless only lengths were given.
    pub codewords: Option<Vec<Vec<u32>>>,
}

impl Overlay {
    /// `lengths` are those of the verdict on `code`. They may go on past the study's symbols, for symbols that the
    /// data lacks, and `label` has to name those too.
    pub(super) fn new(
        study: &Study,
        code: &OwnCode,
        lengths: &[Option<u32>],
        label: impl Fn(usize) -> String,
    ) -> Self {
        let pairs = pairs(study, lengths);
        let is_allowed = |length: Option<u32>| length >= Some(study.summary.settings.min_length);
        let are_allowed = pairs.iter().all(|pair| is_allowed(pair.own) && is_allowed(pair.best));
        if are_allowed && let Some(small) = SmallOverlay::new(study, code, &pairs, &label) {
            return Self::Small(small);
        }
        let given = pairs.iter().filter(|pair| pair.own.is_some());
        let alone: Vec<LengthPair> = given.map(|pair| LengthPair { best: pair.own, ..*pair }).collect();
        let tree = SmallOverlay::new(study, code, &alone, &label).filter(|tree| tree.codewords.is_some());
        Self::Overview(Rc::new(Overview::new(&pairs, label)), tree)
    }

    /// Whether the tree has a codeword on the path to another, or two on one node.
    pub fn has_clash(&self) -> bool {
        let (Self::Small(small) | Self::Overview(_, Some(small))) = self else { return false };
        Clash::of_each(small.codewords.as_deref().unwrap_or_default()).iter().any(Option::is_some)
    }

    /// The numbers of nodes to give back and to take.
    pub fn traded(&self) -> (usize, usize) {
        match self {
            Self::Small(SmallOverlay { own, best, .. }) => {
                let beyond =
                    |a: &[u32], b: &[u32]| a.iter().zip(b).map(|(a, b)| a.saturating_sub(*b) as usize).sum();
                (beyond(own, best), beyond(best, own))
            }
            Self::Overview(overview, _) => {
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
            Self::Overview(overview, _) => overview.bottom(),
        }
    }
}

/// The symbols that either code has, heaviest first. Symbols of equal weight can swap their lengths for nothing,
/// so among them both codes are put in order, and only a real difference shows.
fn pairs(study: &Study, lengths: &[Option<u32>]) -> Vec<LengthPair> {
    let weight = |symbol: usize| study.table.weights.get(symbol);
    let best = study.solution().lengths();
    let length_in = |lengths: &[Option<u32>], symbol: usize| lengths.get(symbol).copied().flatten();
    let heaviest_first =
        study.problem().weights.lightest_first(true).into_iter().rev().map(|symbol| symbol as usize);
    let mut pairs: Vec<LengthPair> = heaviest_first
        .chain(best.len()..lengths.len())
        .map(|symbol| LengthPair { symbol, own: length_in(lengths, symbol), best: length_in(best, symbol) })
        .filter(|pair| pair.own.or(pair.best).is_some())
        .collect();
    for equals in pairs.chunk_by_mut(|a, b| weight(a.symbol) == weight(b.symbol)).filter(|run| run.len() > 1)
    {
        let in_order: Vec<Option<u32>> = equals.iter().map(|pair| pair.best).collect();
        equals.sort_by_key(|pair| pair.own.unwrap_or(u32::MAX));
        equals.iter_mut().zip(in_order).for_each(|(pair, best)| pair.best = best);
    }
    pairs
}

impl SmallOverlay {
    /// `None` if a symbol lacks either length, or the figure has no room for them.
    fn new(
        study: &Study,
        code: &OwnCode,
        pairs: &[LengthPair],
        label: impl Fn(usize) -> String,
    ) -> Option<Self> {
        let fits = |length: &u32| NodeGrid::has_room_for(pairs.len(), *length);
        let all = |length: fn(&LengthPair) -> Option<u32>| {
            pairs.iter().map(|pair| length(pair).filter(fits)).collect::<Option<Vec<u32>>>()
        };
        let own = all(|pair| pair.own).filter(|own| !own.is_empty())?;
        let best = all(|pair| pair.best)?;
        let column = |(index, &LengthPair { symbol, .. }): (usize, &LengthPair)| Column {
            index,
            symbol: Some(symbol),
            label: Some(label(symbol)),
            weight: study.table.weights.get(symbol).copied().map_or(0.0, Number::to_f64),
            codeword: None,
        };
        let digits = |pair: &LengthPair| {
            let OwnCode::Codewords(texts) = code else { return None };
            study.summary.code_notation().parse(texts.get(pair.symbol)?.as_deref()?).ok()
        };
        let columns = pairs.iter().enumerate().map(column).collect();
        Some(Self { columns, own, best, codewords: pairs.iter().map(digits).collect() })
    }

    /// The grid that holds both codes, and the nodes of the user's on it.
    pub fn on_grid(&self, summary: &Rc<Summary>) -> (NodeGrid, Nodeset) {
        let both = || self.own.iter().chain(&self.best).copied();
        let top = both().fold(summary.top, u32::min);
        let lengths = Some(top..=both().fold(top, u32::max));
        let grid = NodeGrid { summary: summary.clone(), columns: self.columns.clone(), lengths };
        (grid, Nodeset::of_lengths(top, &self.own))
    }
}
