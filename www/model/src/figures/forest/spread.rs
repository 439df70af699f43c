//! Where the items of a run stand at one moment. Positions are measured leftwards from the right edge.
//!
//! No two coins stand above one another, so any stretch of a list extends as far as the coins inside it.

use std::ops::Range;

use bounded_huffman::trace::CoinRange;

use crate::problem::playback::{Moment, Phase, Playback};

/// What has become of an item that no package holds, and so of all that is inside it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Fate {
    Taken,
    Waiting,
    /// The item was in the last list, and was not taken.
    Passed,
    Dropped,
}

/// Neighbouring items of one row.
#[derive(Clone, Debug)]
pub(super) struct Stretch {
    pub row: usize,
    /// The places of the items in the row's list or, if they are `roofs`, among the packages.
    pub items: Range<usize>,
    /// Whether they are packages that have just been made, and are not yet merged into a list.
    pub roofs: bool,
    pub start: f64,
    /// The row of the outermost item above them, and its fate.
    pub root_row: usize,
    pub fate: Fate,
}

pub(super) struct Spread<'a> {
    playback: &'a Playback,
    /// The extent of one coin of each row.
    pub coin_extents: Vec<f64>,
    /// The items that no package holds, from right to left.
    roots: Vec<Stretch>,
    /// The extent of the picture. To scale it is the same at every step, so that the ruler stays put.
    pub whole: f64,
    /// Where the taken items end, once the last list has been taken from.
    pub cut: Option<f64>,
}

impl<'a> Spread<'a> {
    pub fn new(playback: &'a Playback, moment: Moment, is_to_scale: bool) -> Self {
        let rounds = playback.trace.rounds();
        let radix = f64::from(playback.trace.total().radix());
        let to_scale = |row: usize| radix.powi(row as i32 + 1 - rounds.len() as i32);
        let coin_extents: Vec<f64> =
            (0..rounds.len()).map(|row| if is_to_scale { to_scale(row) } else { 1.0 }).collect();
        let all_coins: f64 =
            rounds.iter().zip(&coin_extents).map(|(round, each)| round.coins() as f64 * each).sum();
        // However many rows drop something, their gaps take at most a tenth of the picture.
        let gap = all_coins * (0.1 / rounds.len().max(1) as f64).min(0.007);

        let mut spread = Self { playback, coin_extents, roots: Vec::new(), whole: 0.0, cut: None };
        for mut root in roots(playback, moment) {
            root.start = spread.whole + if root.fate == Fate::Dropped { gap } else { 0.0 };
            spread.whole = root.start + spread.extent_of(&spread.coins(&root));
            if root.fate == Fate::Taken && root.row + 1 == rounds.len() {
                spread.cut = Some(spread.whole);
            }
            spread.roots.push(root);
        }
        if is_to_scale {
            let dropping = (1..rounds.len()).filter(|row| !playback.trace.dropped_items(row - 1).is_empty());
            spread.whole = all_coins + gap * dropping.count() as f64;
        }
        spread
    }

    pub fn coins(&self, stretch: &Stretch) -> Vec<CoinRange> {
        let trace = &self.playback.trace;
        let row = stretch.row;
        let items = stretch.items.clone();
        if stretch.roofs {
            trace.unpack(row - 1, trace.packaged_items(row - 1, items))
        } else {
            trace.unpack(row, items)
        }
    }

    fn extent_of(&self, coins: &[CoinRange]) -> f64 {
        let each = |coins: &CoinRange| {
            self.coin_extents[(coins.exponent - self.playback.trace.rounds()[0].exponent) as usize]
        };
        coins.iter().map(|coins| coins.ranks.len() as f64 * each(coins)).sum()
    }

    /// If a stretch is a single package, its place among the packages of its row.
    pub fn package(&self, stretch: &Stretch) -> Option<usize> {
        match stretch.items.len() {
            1 if stretch.roofs => Some(stretch.items.start),
            1 => self.playback.package_at(stretch.row, stretch.items.start),
            _ => None,
        }
    }

    /// Where the newest of the packages that have just been made ends.
    pub fn end_of_roofs(&self) -> Option<f64> {
        let roofs = self.roots.iter().find(|root| root.roofs)?;
        Some(roofs.start + self.extent_of(&self.coins(roofs)))
    }

    /// Goes through whatever lies in `range`, from right to left. `visit` is given a stretch, its coins and its
    /// extent, and says whether to go on to its two halves or, for one package, to what that holds.
    pub fn walk(&self, range: &Range<f64>, mut visit: impl FnMut(&Stretch, &[CoinRange], f64) -> bool) {
        let mut waiting: Vec<Stretch> = self.roots.iter().rev().cloned().collect();
        while let Some(stretch) = waiting.pop() {
            let coins = self.coins(&stretch);
            let extent = self.extent_of(&coins);
            let is_on_show = stretch.start < range.end && stretch.start + extent > range.start;
            if !is_on_show || !visit(&stretch, &coins, extent) {
                continue;
            }
            if let Some(package) = self.package(&stretch) {
                let items = self.playback.trace.packaged_items(stretch.row - 1, package..package + 1);
                waiting.push(Stretch { row: stretch.row - 1, items, roofs: false, ..stretch });
            } else if stretch.items.len() > 1 {
                let Range { start, end } = stretch.items;
                let lighter = Stretch { items: start..start.midpoint(end), ..stretch };
                let middle = stretch.start + self.extent_of(&self.coins(&lighter));
                waiting
                    .extend([Stretch { items: lighter.items.end..end, start: middle, ..stretch }, lighter]);
            }
        }
    }
}

/// The row of the newest list, if there is one yet.
pub(super) fn top_row(playback: &Playback, moment: Moment) -> Option<usize> {
    let last = playback.trace.rounds().len().checked_sub(1)?;
    (moment.phase != Phase::Start).then_some(if moment.phase == Phase::Unpack { last } else { moment.round })
}

/// What was taken comes first, the deepest furthest right. What was dropped comes last, the deepest furthest left.
fn roots(playback: &Playback, moment: Moment) -> Vec<Stretch> {
    let Some(top) = top_row(playback, moment) else { return Vec::new() };
    let trace = &playback.trace;
    let root = |row, items, fate| Stretch { row, items, roofs: false, start: 0.0, root_row: row, fate };
    let taken = |row: usize| root(row, 0..trace.rounds()[row].due, Fate::Taken);
    let dropped = |row: usize| root(row, trace.dropped_items(row), Fate::Dropped);
    let items = trace.rounds()[top].items();
    let is_last = top + 1 == trace.rounds().len();

    let mut roots: Vec<Stretch> = (0..top).map(taken).collect();
    if matches!(moment.phase, Phase::Merge | Phase::NoSolution) {
        roots.push(root(top, 0..items, Fate::Waiting));
    } else {
        let rest = match moment.phase {
            Phase::Drop => Fate::Dropped,
            _ if is_last => Fate::Passed,
            _ => Fate::Waiting,
        };
        let roofs = Stretch { roofs: true, ..root(top + 1, 0..moment.packages, Fate::Waiting) };
        roots.extend([
            taken(top),
            roofs,
            root(top, trace.packaged_items(top, 0..moment.packages).end..items, rest),
        ]);
    }
    roots.extend((0..top).rev().map(dropped));
    roots.retain(|root| !root.items.is_empty());
    roots
}
