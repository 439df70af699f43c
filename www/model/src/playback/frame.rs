//! Everything that one step shows: a pure function of the trace and a cursor.

use std::ops::Range;

use bounded_huffman::Width;
use serde::{Deserialize, Serialize};

use super::span::Span;
use super::subject::Playback;
use super::timeline::{Mark, Moment, Phase, Stride, Timeline};

/// Which step to show, and how much of its list.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cursor {
    pub stride: Stride,
    /// `None`, or anything too large, is the last step.
    pub step: Option<usize>,
    /// The list items that fit on the screen.
    pub capacity: usize,
    /// Which screenful of the list; `None` follows the action.
    pub page: Option<usize>,
}

/// What has become of a coin or package.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Status {
    Listed,
    Packaged,
    Dropped,
    Chosen,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListItem {
    /// Its index in the whole list or, for an item of `ListWindow::made`, among the packages made from that
    /// list.
    pub index: usize,
    /// For a package, its place among the packages of the round that made it; `None` for a coin.
    pub package: Option<usize>,
    pub name: String,
    pub weight: f64,
    pub status: Status,
    pub contents: Vec<Span>,
    /// ν and ψ, for a package in a call of the O(n)-space algorithm.
    pub attributes: Option<(usize, Width)>,
}

/// A screenful of one round's list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListWindow {
    pub exponent: i32,
    pub item_width: Width,
    pub coins: usize,
    pub len: usize,
    /// The items that Case 1 takes, which stand before the first group.
    pub due: usize,
    /// Empty places before the first item, so that groups of D start on multiples of D.
    pub padding: usize,
    pub page: usize,
    pub pages: usize,
    pub items: Vec<ListItem>,
    /// The packages made from these items.
    pub made: Vec<ListItem>,
    /// The first of the packages that this very step made.
    pub first_new: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub step: usize,
    pub last_step: usize,
    pub step_in_other_stride: usize,
    pub marks: Vec<Mark>,
    pub phase: Phase,
    /// In the markup of `text::markup`.
    pub sentence: String,
    /// The width still to be paid.
    pub owed: Width,
    pub list: Option<ListWindow>,
    /// What has become of the coins. Where two entries overlap, the later counts.
    pub coins: Vec<(Span, Status)>,
}

impl Playback {
    pub fn frame(&self, cursor: Cursor) -> Frame {
        let timeline = Timeline::new(self);
        let last_step = timeline.last_step(cursor.stride);
        let step = cursor.step.unwrap_or(last_step).min(last_step);
        let (moment, step_in_other_stride) = timeline.locate(cursor.stride, step);
        let has_list = moment.phase != Phase::Start && !self.trace.rounds().is_empty();
        Frame {
            step,
            last_step,
            step_in_other_stride,
            marks: timeline.marks(cursor.stride, |round| self.mark_label(round)),
            phase: moment.phase,
            sentence: self.sentence(moment, cursor.stride),
            owed: self.owed(moment),
            list: has_list.then(|| self.list_window(moment, cursor)),
            coins: if has_list { self.coin_statuses(moment) } else { Vec::new() },
        }
    }

    pub(super) fn owed(&self, moment: Moment) -> Width {
        let paid_rounds = match moment.phase {
            Phase::Start | Phase::Merge | Phase::NoSolution => moment.round,
            Phase::Take | Phase::Package | Phase::Drop => moment.round + 1,
            Phase::Unpack | Phase::Outline | Phase::Finish => self.trace.rounds().len(),
        };
        let (rounds, radix) = (&self.trace.rounds()[..paid_rounds], self.trace.total().radix());
        let lowest = rounds.first().map_or(0, |round| round.exponent);
        let paid = Width::from_counts(radix, lowest, rounds.iter().map(|round| round.due as u64));
        self.trace.total().minus(&paid).unwrap_or(Width::zero(radix))
    }

    /// The list of the moment's round falls into chosen, packaged, waiting and dropped items, in that order.
    /// This gives the ends of the first three.
    fn boundaries(&self, moment: Moment) -> [usize; 3] {
        let round = &self.trace.rounds()[moment.round];
        let packaged = self.trace.packaged_items(moment.round, 0..moment.packages).end;
        let len = round.items();
        match moment.phase {
            Phase::Start | Phase::Merge | Phase::NoSolution => [0, 0, len],
            Phase::Take | Phase::Package => [round.due, packaged, len],
            Phase::Drop => [round.due, packaged, packaged],
            Phase::Unpack | Phase::Outline | Phase::Finish => {
                let chosen = self.trace.chosen_items()[moment.round];
                [chosen, chosen, len]
            }
        }
    }

    fn coin_statuses(&self, moment: Moment) -> Vec<(Span, Status)> {
        let mut statuses = Vec::new();
        let mut mark = |round: usize, items: Range<usize>, status: Status| {
            let round = &self.trace.rounds()[round];
            let ranks = round.coins_before(items.start)..round.coins_before(items.end);
            if !ranks.is_empty() {
                statuses.push((self.span(round.exponent, ranks), status));
            }
        };
        if (Phase::Unpack..=Phase::Finish).contains(&moment.phase) {
            let opened = if moment.phase == Phase::Unpack { moment.round } else { 0 };
            for (round, chosen) in self.trace.chosen_items().into_iter().enumerate() {
                mark(
                    round,
                    0..if round >= opened { chosen } else { self.trace.rounds()[round].due },
                    Status::Chosen,
                );
            }
            return statuses;
        }
        let [mut chosen, mut packaged, mut alive] = self.boundaries(moment);
        for round in (0..=moment.round).rev() {
            let list = &self.trace.rounds()[round];
            mark(round, 0..chosen, Status::Chosen);
            mark(round, chosen..packaged, Status::Packaged);
            mark(round, packaged..alive, Status::Listed);
            mark(round, alive..list.items(), Status::Dropped);
            if let Some(below) = round.checked_sub(1) {
                // The contents of a dropped package are dropped with it. They are the heaviest packaged items
                // of the round below.
                alive = self.trace.packaged_items(below, 0..list.packages_before(alive)).end;
                (chosen, packaged) = (self.trace.rounds()[below].due, alive);
            }
        }
        statuses
    }

    fn list_window(&self, moment: Moment, cursor: Cursor) -> ListWindow {
        let (round, radix, capacity) =
            (&self.trace.rounds()[moment.round], self.radix(), cursor.capacity.max(1));
        let len = round.items();
        let [chosen, packaged, alive] = self.boundaries(moment);
        let is_one_package = moment.phase == Phase::Package && cursor.stride == Stride::Package;
        let focus = match moment.phase {
            Phase::Package if is_one_package => packaged - radix,
            Phase::Drop => alive,
            Phase::Take | Phase::Unpack | Phase::Outline | Phase::Finish => chosen.saturating_sub(1),
            _ => 0,
        };
        let padding =
            if round.packages > 0 && radix <= capacity { (radix - round.due % radix) % radix } else { 0 };
        let pages = (len + padding).div_ceil(capacity).max(1);
        let page = cursor.page.unwrap_or((focus + padding) / capacity).min(pages - 1);
        let shown = (page * capacity).saturating_sub(padding)
            ..((page + 1) * capacity).saturating_sub(padding).min(len);

        let items = shown.clone().map(|index| {
            let status = match index {
                _ if index < chosen => Status::Chosen,
                _ if index < packaged => Status::Packaged,
                _ if index < alive => Status::Listed,
                _ => Status::Dropped,
            };
            let before = round.packages_before(index);
            let package = (round.packages_before(index + 1) > before).then_some(before);
            self.list_item(moment.round, index..index + 1, index, package, status)
        });
        let groups = shown.start.saturating_sub(round.due) / radix
            ..shown.end.saturating_sub(round.due).div_ceil(radix);
        let made = groups.take_while(|&group| group < moment.packages).map(|group| {
            let items = self.trace.packaged_items(moment.round, group..group + 1);
            self.list_item(moment.round, items, group, Some(group), Status::Listed)
        });
        ListWindow {
            exponent: round.exponent,
            item_width: self.trace.item_width(moment.round),
            coins: round.coins(),
            len,
            due: round.due,
            padding,
            page,
            pages,
            items: items.collect(),
            made: made.collect(),
            first_new: match moment.phase {
                Phase::Package if is_one_package => moment.packages - 1,
                Phase::Package => 0,
                _ => moment.packages,
            },
        }
    }

    fn list_item(
        &self,
        round: usize,
        items: Range<usize>,
        index: usize,
        package: Option<usize>,
        status: Status,
    ) -> ListItem {
        let coins = self.trace.unpack(round, items.clone());
        let name = match (package, coins.first()) {
            (None, Some(coin)) => self.name(coin.exponent, coin.ranks.start),
            _ => String::new(),
        };
        ListItem {
            index,
            package,
            name,
            weight: self.trace.weight(round, items),
            status,
            attributes: package.and_then(|_| self.attributes(&coins)),
            contents: coins.into_iter().map(|coins| self.span(coins.exponent, coins.ranks)).collect(),
        }
    }
}
