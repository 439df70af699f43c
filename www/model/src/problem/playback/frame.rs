//! What a run shows: the frame of one step, and the list of each round.

use std::ops::Range;

use bounded_huffman::Width;
use bounded_huffman::trace::Round;
use serde::{Deserialize, Serialize};

use super::run::{Playback, Span};
use super::timeline::{Milestone, Moment, Phase, StepCursor, Timeline};

/// What has become of a coin or package.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Status {
    Listed,
    Packaged,
    Dropped,
    Chosen,
}

/// The items that are held in memory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Memory {
    /// The number held by the plain algorithm, which keeps every list.
    pub plain: usize,
    /// The number held by the O(n)-space algorithm, which keeps one list and the packages made from it.
    pub linear: usize,
}

/// Everything that one step shows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub step: usize,
    pub last_step: usize,
    pub step_in_other_stride: usize,
    pub marks: Vec<Milestone>,
    pub phase: Phase,
    /// What the step does, as a sentence with markup.
    pub sentence: String,
    /// The width still to be paid.
    pub owed: Width,
    /// The items of the list that is being worked on are D^`exponent` wide.
    pub exponent: Option<i32>,
    pub memory: Memory,
    /// What has become of the coins. Where two entries overlap, the later counts.
    pub coins: Vec<(Span, Status)>,
}

impl Playback {
    pub fn frame(&self, cursor: StepCursor) -> Frame {
        let timeline = Timeline::new(self);
        let step = timeline.step_of(cursor);
        let last_step = timeline.last_step(cursor.stride);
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
            exponent: has_list.then(|| self.trace.rounds()[moment.round].exponent),
            memory: if has_list { self.memory(moment) } else { Memory::default() },
            coins: if has_list { self.coin_statuses(moment) } else { Vec::new() },
        }
    }

    /// The step that a cursor shows, and its moment.
    pub(crate) fn moment(&self, cursor: StepCursor) -> (usize, Moment) {
        let timeline = Timeline::new(self);
        let step = timeline.step_of(cursor);
        (step, timeline.locate(cursor.stride, step).0)
    }

    fn memory(&self, moment: Moment) -> Memory {
        let rounds = &self.trace.rounds()[..=moment.round];
        Memory {
            plain: rounds.iter().map(Round::items).sum::<usize>() + moment.packages,
            linear: rounds[moment.round].items() + moment.packages,
        }
    }

    pub(super) fn owed(&self, moment: Moment) -> Width {
        let paid_rounds = match moment.phase {
            Phase::Start | Phase::Merge | Phase::NoSolution => moment.round,
            Phase::Take | Phase::Package | Phase::Drop => moment.round + 1,
            Phase::Unpack | Phase::Outline | Phase::Finish => self.trace.rounds().len(),
        };
        let rounds = &self.trace.rounds()[..paid_rounds];
        let radix = self.trace.total().radix();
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
                chosen = self.trace.rounds()[below].due;
                packaged = alive;
            }
        }
        statuses
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListItem {
    /// For a package, its place among the packages of the round that made it; `None` for a coin.
    pub package: Option<usize>,
    pub name: String,
    pub weight: f64,
    pub status: Status,
    pub contents: Vec<Span>,
}

/// One round's list at the end of that round.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RoundList {
    pub exponent: i32,
    pub item_width: Width,
    pub coins: usize,
    /// The items that Case 1 takes.
    pub due: usize,
    pub items: Vec<ListItem>,
    /// The packages made from these items.
    pub made: Vec<ListItem>,
}

impl Playback {
    /// Every round's list in full, narrowest first, for a run that is small enough to be done by hand.
    pub fn lists(&self) -> Vec<RoundList> {
        (0..self.trace.rounds().len()).map(|round| self.list(round)).collect()
    }

    fn list(&self, index: usize) -> RoundList {
        let trace = &self.trace;
        let round = &self.trace.rounds()[index];
        let item = |items, package: Option<usize>, status: Status| {
            let coins = trace.unpack(index, items);
            let name = if package.is_some() { String::new() } else { self.name(&coins[0]) };
            ListItem { package, name, weight: trace.weight_of(&coins), status, contents: self.spans(&coins) }
        };
        let left_over = if index + 1 == trace.rounds().len() { Status::Listed } else { Status::Dropped };
        let listed = |place: usize| {
            let status = match place {
                _ if place < round.due => Status::Chosen,
                _ if place < trace.dropped_items(index).start => Status::Packaged,
                _ => left_over,
            };
            item(place..place + 1, self.package_at(index, place), status)
        };
        let made =
            |package| item(trace.packaged_items(index, package..package + 1), Some(package), Status::Listed);
        RoundList {
            exponent: round.exponent,
            item_width: trace.item_width(index),
            coins: round.coins(),
            due: round.due,
            items: (0..round.items()).map(listed).collect(),
            made: (0..round.packages).map(made).collect(),
        }
    }
}
