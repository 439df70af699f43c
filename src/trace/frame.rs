//! Everything that one step shows: a pure function of the trace and a cursor.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::timeline::{Moment, Timeline};
use super::{Mark, Phase, Purpose, Span, Stride, Trace};
use crate::Width;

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
    /// Its place in the list; for a package just made, among the packages.
    pub index: usize,
    /// For a package, its number among those that came up together.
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
    /// The items before the first group.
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
    /// With the markup of [`literal`](super::literal).
    pub sentence: String,
    /// The width still to be paid.
    pub owed: Width,
    pub list: Option<ListWindow>,
    /// Later entries lie over earlier ones.
    pub coins: Vec<(Span, Status)>,
}

impl Trace {
    pub fn frame(&self, cursor: Cursor) -> Frame {
        let timeline = Timeline::new(self);
        let last_step = timeline.last_step(cursor.stride);
        let step = cursor.step.unwrap_or(last_step).min(last_step);
        let (moment, step_in_other_stride) = timeline.locate(cursor.stride, step);
        let has_list = moment.phase != Phase::Start && !self.run.rounds.is_empty();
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
            Phase::Unpack | Phase::Outline | Phase::Finish => self.run.rounds.len(),
        };
        let (rounds, radix) = (&self.run.rounds[..paid_rounds], self.run.total.radix());
        let lowest = rounds.first().map_or(0, |round| round.exponent);
        let paid = Width::from_counts(radix, lowest, rounds.iter().map(|round| round.due as u64));
        self.run.total.minus(&paid).unwrap_or(Width::zero(radix))
    }

    /// Where the chosen, the packaged and the listed items of the moment's own round end.
    fn boundaries(&self, moment: Moment) -> [usize; 3] {
        let round = &self.run.rounds[moment.round];
        let packaged = self.packaged_items(moment.round, 0..moment.packages).end;
        let len = round.pattern.len();
        match moment.phase {
            Phase::Start | Phase::Merge | Phase::NoSolution => [0, 0, len],
            Phase::Take | Phase::Package => [round.due, packaged, len],
            Phase::Drop => [round.due, packaged, packaged],
            Phase::Unpack | Phase::Outline | Phase::Finish => {
                let chosen = self.run.chosen_items()[moment.round];
                [chosen, chosen, len]
            }
        }
    }

    fn span(&self, exponent: i32, ranks: Range<usize>) -> Span {
        Span { exponent, positions: self.stock.positions(ranks) }
    }

    fn coin_statuses(&self, moment: Moment) -> Vec<(Span, Status)> {
        let mut statuses = Vec::new();
        let mut mark = |round: usize, items: Range<usize>, status: Status| {
            let round = &self.run.rounds[round];
            let ranks = round.pattern.coins_before(items.start)..round.pattern.coins_before(items.end);
            if !ranks.is_empty() {
                statuses.push((self.span(round.exponent, ranks), status));
            }
        };
        if (Phase::Unpack..=Phase::Finish).contains(&moment.phase) {
            let opened = if moment.phase == Phase::Unpack { moment.round } else { 0 };
            for (round, chosen) in self.run.chosen_items().into_iter().enumerate() {
                mark(
                    round,
                    0..if round >= opened { chosen } else { self.run.rounds[round].due },
                    Status::Chosen,
                );
            }
            return statuses;
        }
        let [mut chosen, mut packaged, mut alive] = self.boundaries(moment);
        for round in (0..=moment.round).rev() {
            let pattern = &self.run.rounds[round].pattern;
            mark(round, 0..chosen, Status::Chosen);
            mark(round, chosen..packaged, Status::Packaged);
            mark(round, packaged..alive, Status::Listed);
            mark(round, alive..pattern.len(), Status::Dropped);
            if let Some(below) = round.checked_sub(1) {
                // A dropped package takes its contents with it, and they are the heaviest below.
                alive = self.packaged_items(below, 0..pattern.packages_before(alive)).end;
                (chosen, packaged) = (self.run.rounds[below].due, alive);
            }
        }
        statuses
    }

    fn list_window(&self, moment: Moment, cursor: Cursor) -> ListWindow {
        let (round, radix, capacity) = (&self.run.rounds[moment.round], self.radix(), cursor.capacity.max(1));
        let len = round.pattern.len();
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
            let before = round.pattern.packages_before(index);
            let package = (round.pattern.packages_before(index + 1) > before).then_some(before);
            self.list_item(moment.round, index..index + 1, index, package, status)
        });
        let groups = shown.start.saturating_sub(round.due) / radix
            ..shown.end.saturating_sub(round.due).div_ceil(radix);
        let made = groups.take_while(|&group| group < moment.packages).map(|group| {
            let items = self.packaged_items(moment.round, group..group + 1);
            self.list_item(moment.round, items, group, Some(group), Status::Listed)
        });
        ListWindow {
            exponent: round.exponent,
            item_width: self.item_width(moment.round),
            coins: round.pattern.coins_before(len),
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
        let coins = self.unpack(round, items.clone());
        let name = match (package, coins.first()) {
            (None, Some((exponent, ranks))) => self.stock.name(*exponent, ranks.start),
            _ => String::new(),
        };
        ListItem {
            index,
            package,
            name,
            weight: self.weight(round, items),
            status,
            attributes: package.and_then(|_| self.attributes(&coins)),
            contents: coins.into_iter().map(|(exponent, ranks)| self.span(exponent, ranks)).collect(),
        }
    }

    /// ν and ψ of a set of nodes.
    pub(super) fn attributes(&self, coins: &[(i32, Range<usize>)]) -> Option<(usize, Width)> {
        let Purpose::Call { mid_level } = self.purpose else { return None };
        let (mut nu, mut psi) = (0, Width::zero(self.run.total.radix()));
        for (exponent, ranks) in coins {
            if exponent.unsigned_abs() == mid_level {
                nu += ranks.len();
            } else if exponent.unsigned_abs() > mid_level {
                psi = psi.plus(&Width::on_level(psi.radix(), ranks.len(), exponent.unsigned_abs()));
            }
        }
        Some((nu, psi))
    }
}
