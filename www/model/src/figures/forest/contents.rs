//! What is on show of the forest at one step, and the query for it. It is small, however large the run.

use std::rc::Rc;

use bounded_huffman::Width;
use bounded_huffman::trace::CoinRange;
use serde::{Deserialize, Serialize};

use super::navigation::{ForestWindow, Look};
use super::spread::{Fate, Spread, Stretch, top_row};
use crate::problem::calls::CallPath;
use crate::problem::playback::{Moment, Phase, Playback, Purpose, Span, Status, StepCursor, Stride};
use crate::problem::solving::{Query, Study};
use crate::text::WeightNotation;

/// With more items than this on show, the forest is an overview.
const MOST_ITEMS: usize = 640;
/// The slices of an overview are at most about this wide, in the units of a drawing.
const SLICE_WIDTH: f64 = 18.0;
pub(crate) const WIDEST_NODE: f64 = 60.0;

/// Names an item at every step of its run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct ItemId {
    /// The round whose list it belongs to.
    pub row: usize,
    pub is_package: bool,
    /// The item's place among the row's coins or among its packages, lightest first.
    pub rank: usize,
}

/// One node, coin or package of the forest.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub id: ItemId,
    /// The distance of its right end from the forest's right edge.
    pub start: f64,
    pub extent: f64,
    /// Empty for a package.
    pub name: String,
    pub weight: f64,
    /// `None` for an item that the cut has left out.
    pub status: Option<Status>,
    pub contents: Vec<Span>,
    /// ν and ψ, for a package in a call of the O(n)-space algorithm.
    pub attributes: Option<(usize, Width)>,
}

impl Item {
    pub fn middle(&self) -> f64 {
        self.start + self.extent / 2.0
    }

    /// Whether all of its nodes are among these.
    pub fn is_within(&self, spans: &[Span]) -> bool {
        self.contents.iter().all(|inner| spans.iter().any(|span| span.holds(inner)))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Forest {
    pub step: usize,
    pub phase: Phase,
    pub is_to_scale: bool,
    /// Whether its coins are the nodes of a grid.
    pub has_nodes: bool,
    /// Whether it is a call of the O(n)-space algorithm, which keeps nothing below `top`.
    pub forgets: bool,
    pub notation: WeightNotation,
    pub total: Width,
    /// A row for each round, the narrowest first.
    pub rows: Vec<ForestRow>,
    /// The row of the newest list.
    pub top: Option<usize>,
    /// The number of packages that have been made from the newest list.
    pub roofs: usize,
    /// The row that this step works on.
    pub current: Option<usize>,
    /// The extent of the whole forest, of which `window` is on show.
    pub whole: f64,
    pub window: ForestWindow,
    /// The extent of `total`, if the forest is to scale.
    pub amount: f64,
    pub cut: Option<Cut>,
    /// The items on show, unless there are too many.
    pub items: Vec<Rc<Item>>,
    /// The overview that is shown if there are too many items, from right to left.
    pub slices: Vec<Slice>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ForestRow {
    pub exponent: i32,
    pub coins: usize,
    pub packages: usize,
    pub coin_extent: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cut {
    pub position: f64,
    /// The deepest row that it has come down to.
    pub row: usize,
}

/// A narrow upright strip of an overview.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Slice {
    pub start: f64,
    pub extent: f64,
    pub contents: Vec<Span>,
    /// The status of each row's items in it, from the bottom row up to the last that it reaches.
    pub statuses: Vec<Option<Status>>,
}

impl Slice {
    pub fn middle(&self) -> f64 {
        self.start + self.extent / 2.0
    }
}

impl Forest {
    pub fn new(playback: &Playback, cursor: StepCursor, look: Look) -> Self {
        let trace = &playback.trace;
        let (step, moment) = playback.moment(cursor);
        let spread = Spread::new(playback, moment, look.is_to_scale);
        let top = top_row(playback, moment);
        let rows = trace.rounds().iter().zip(&spread.coin_extents).map(|(round, &coin_extent)| ForestRow {
            exponent: round.exponent,
            coins: round.coins(),
            packages: round.items() - round.coins(),
            coin_extent,
        });
        let amount = amount_extent(playback, &spread);
        let whole = spread.whole.max(if look.is_to_scale { amount } else { look.width / WIDEST_NODE });
        // A run without nodes has no scale of its own.
        let whole = if whole > 0.0 { whole } else { 1.0 };
        let newest = spread
            .end_of_roofs()
            .filter(|_| moment.phase == Phase::Package && cursor.stride == Stride::Package);
        let window = match (look.zoom, newest) {
            (Some(zoom), Some(newest)) if zoom.step != step => zoom.turned_to(newest),
            (Some(zoom), _) => zoom,
            (None, _) => ForestWindow { start: 0.0, extent: whole, step },
        };
        let window = window.held_within(whole);

        let gatherer = Gatherer { playback, spread: &spread, moment, window };
        let items = gatherer.items();
        let slices = if items.is_some() {
            Vec::new()
        } else {
            gatherer.slices(window.extent * SLICE_WIDTH / look.width.max(SLICE_WIDTH))
        };
        Self {
            step,
            phase: moment.phase,
            is_to_scale: look.is_to_scale,
            has_nodes: playback.purpose != Purpose::Coins,
            forgets: playback.forgets(),
            notation: playback.notation,
            total: trace.total().clone(),
            rows: rows.collect(),
            top,
            roofs: moment.packages,
            current: top.map(|_| moment.round).filter(|_| moment.phase < Phase::Outline),
            whole,
            window,
            amount,
            cut: spread
                .cut
                .zip(top)
                .map(|(position, top)| Cut { position, row: gatherer.opened_row().min(top) }),
            items: items.unwrap_or_default(),
            slices,
        }
    }

    /// The width of each item of a row.
    pub fn item_width(&self, row: usize) -> Width {
        Width::from_counts(self.total.radix(), self.rows[row].exponent, [1])
    }

    pub fn row_of(&self, span: &Span) -> usize {
        (span.exponent - self.rows[0].exponent) as usize
    }

    pub fn is_forgotten(&self, row: usize) -> bool {
        self.forgets && self.top.is_some_and(|top| row < top)
    }

    /// Whether the run has an item by now, on show or not.
    pub(super) fn has(&self, id: ItemId) -> bool {
        self.top
            .is_some_and(|top| id.row <= top || id.row == top + 1 && id.is_package && id.rank < self.roofs)
    }
}

/// The extent of the total. Where it can, it counts the items due, since a deep grid's widths underflow.
fn amount_extent(playback: &Playback, spread: &Spread) -> f64 {
    let trace = &playback.trace;
    match trace.rounds().len().checked_sub(1).filter(|_| !trace.is_paid()) {
        Some(last) => trace.total().to_f64() / trace.item_width(last).to_f64(),
        None => {
            trace.rounds().iter().zip(&spread.coin_extents).map(|(round, each)| round.due as f64 * each).sum()
        }
    }
}

/// Gathers what lies in the window, as items or as slices.
struct Gatherer<'a> {
    playback: &'a Playback,
    spread: &'a Spread<'a>,
    moment: Moment,
    window: ForestWindow,
}

impl Gatherer<'_> {
    /// The deepest row into which the taken packages have been unpacked.
    fn opened_row(&self) -> usize {
        match self.moment.phase {
            Phase::Unpack => self.moment.round,
            Phase::Outline | Phase::Finish if !self.playback.forgets() => 0,
            _ => usize::MAX,
        }
    }

    fn status(&self, stretch: &Stretch, row: usize) -> Option<Status> {
        let is_root = row == stretch.root_row;
        match stretch.fate {
            Fate::Passed => None,
            Fate::Dropped => Some(Status::Dropped),
            Fate::Taken if is_root || row >= self.opened_row() => Some(Status::Chosen),
            Fate::Waiting if is_root => Some(Status::Listed),
            Fate::Taken | Fate::Waiting => Some(Status::Packaged),
        }
    }

    fn items(&self) -> Option<Vec<Rc<Item>>> {
        let mut found: Vec<(Stretch, f64)> = Vec::new();
        self.spread.walk(&self.window.range(), |stretch, _, extent| {
            found.extend((stretch.items.len() == 1).then(|| (stretch.clone(), extent)));
            found.len() <= MOST_ITEMS
        });
        let item = |(stretch, extent): &(Stretch, f64)| Rc::new(self.item(stretch, *extent));
        let mut items: Vec<Rc<Item>> =
            (found.len() <= MOST_ITEMS).then_some(&found)?.iter().map(item).collect();
        items.sort_by_key(|item| item.id);
        Some(items)
    }

    fn item(&self, stretch: &Stretch, extent: f64) -> Item {
        let playback = self.playback;
        let coins = self.spread.coins(stretch);
        let package = self.spread.package(stretch);
        Item {
            id: ItemId {
                row: stretch.row,
                is_package: package.is_some(),
                rank: package.unwrap_or(coins[0].ranks.start),
            },
            start: stretch.start,
            extent,
            name: if package.is_some() { String::new() } else { playback.name(&coins[0]) },
            weight: playback.trace.weight_of(&coins),
            status: self.status(stretch, stretch.row),
            contents: playback.spans(&coins),
            attributes: package.and_then(|_| playback.attributes(&coins)),
        }
    }

    fn slices(&self, widest: f64) -> Vec<Slice> {
        let mut strips: Vec<(Stretch, f64, Vec<CoinRange>)> = Vec::new();
        self.spread.walk(&self.window.range(), |stretch, coins, extent| {
            let is_one_coin = stretch.items.len() == 1 && self.spread.package(stretch).is_none();
            if extent > widest && !is_one_coin {
                return true;
            }
            match strips.last_mut() {
                Some((first, so_far, held))
                    if (first.root_row, first.fate) == (stretch.root_row, stretch.fate)
                        && *so_far + extent <= widest =>
                {
                    *so_far += extent;
                    append(held, coins);
                }
                _ => strips.push((stretch.clone(), extent, coins.to_vec())),
            }
            false
        });
        let slice = |(first, extent, coins): (Stretch, f64, Vec<CoinRange>)| Slice {
            start: first.start,
            extent,
            contents: self.playback.spans(&coins),
            statuses: (0..=first.root_row).map(|row| self.status(&first, row)).collect(),
        };
        strips.into_iter().map(slice).collect()
    }
}

/// Adds the coins that stand next to these on their left. In each row they are the next heavier ones.
fn append(coins: &mut Vec<CoinRange>, next: &[CoinRange]) {
    for next in next {
        match coins.iter_mut().find(|coins| coins.exponent == next.exponent) {
            Some(coins) => coins.ranks.end = next.ranks.end,
            None => coins.push(next.clone()),
        }
    }
}

/// The forest at one step of the packaging of the whole grid, or of one call.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetForest {
    pub call: Option<CallPath>,
    pub cursor: StepCursor,
    pub look: Look,
}

impl Query for GetForest {
    type Answer = Option<Rc<Forest>>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        Some(Rc::new(Forest::new(&*study.playback(self.call.as_ref())?, self.cursor, self.look)))
    }
}
