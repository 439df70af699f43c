//! The numbering of steps. Links hold these numbers, so they must not change.

use serde::{Deserialize, Serialize};

use super::run::{Playback, Purpose};

/// How much packaging one step does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Stride {
    #[default]
    Level,
    Package,
}

/// Which step to show.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct StepCursor {
    pub stride: Stride,
    /// `None`, or anything too large, is the last step.
    pub step: Option<usize>,
}

/// What a step does, in the order that a round and then the whole run go through.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Serialize, Deserialize)]
pub enum Phase {
    Start,
    Merge,
    Take,
    Package,
    Drop,
    Unpack,
    Outline,
    Finish,
    NoSolution,
}

/// A labelled place on the scrubber.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Milestone {
    pub step: usize,
    pub label: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Moment {
    pub phase: Phase,
    pub round: usize,
    /// The packages of this round that exist by now.
    pub packages: usize,
}

/// The moments of a run, one for each step by level. When stepping by package, a moment of packaging
/// takes as many steps as it makes packages.
pub(super) struct Timeline(Vec<Moment>);

impl Timeline {
    pub fn new(playback: &Playback) -> Self {
        let Playback { trace, purpose, .. } = playback;
        let rounds = trace.rounds();
        let last = rounds.len().saturating_sub(1);
        let at = |phase: Phase, round: usize| {
            let made = phase == Phase::Package || phase == Phase::Drop;
            Moment { phase, round, packages: if made { rounds[round].packages } else { 0 } }
        };
        let mut moments = vec![at(Phase::Start, 0)];
        for (index, round) in rounds.iter().enumerate() {
            let only_packages_to_take = index == last && round.coins() == 0;
            let phases = [
                (Phase::Merge, round.items() > 0 && !only_packages_to_take),
                (Phase::Take, round.due > 0 && round.is_paid()),
                (Phase::Package, round.packages > 0),
                (Phase::Drop, index < last && !trace.dropped_items(index).is_empty()),
            ];
            let taken = phases.into_iter().filter(|&(_, happens)| happens);
            moments.extend(taken.map(|(phase, _)| at(phase, index)));
        }
        if !trace.is_paid() {
            moments.push(at(Phase::NoSolution, last));
            return Self(moments);
        }
        let chosen = trace.chosen_items();
        // A call's packages have forgotten their contents, so it has nothing to unpack.
        let unpacks = !playback.forgets();
        let opened = (0..last).rev().filter(|&round| unpacks && chosen[round] > rounds[round].due);
        moments.extend(opened.map(|round| at(Phase::Unpack, round)));
        if matches!(purpose, Purpose::Code { .. }) && !rounds.is_empty() {
            moments.push(at(Phase::Outline, last));
        }
        moments.push(at(Phase::Finish, last));
        Self(moments)
    }

    /// Each moment with the number of its last step.
    fn numbered(&self, stride: Stride) -> impl Iterator<Item = (usize, Moment)> {
        self.0.iter().scan(0, move |next, &moment| {
            let is_split = stride == Stride::Package && moment.phase == Phase::Package;
            *next += if is_split { moment.packages } else { 1 };
            Some((*next - 1, moment))
        })
    }

    pub fn last_step(&self, stride: Stride) -> usize {
        self.numbered(stride).last().map_or(0, |(step, _)| step)
    }

    pub fn step_of(&self, cursor: StepCursor) -> usize {
        cursor.step.unwrap_or(usize::MAX).min(self.last_step(cursor.stride))
    }

    /// The moment that a step shows, and the step to go to when the stride is switched.
    pub fn locate(&self, stride: Stride, step: usize) -> (Moment, usize) {
        let other = if stride == Stride::Level { Stride::Package } else { Stride::Level };
        let found = self.numbered(stride).zip(self.numbered(other)).find(|&((end, _), _)| end >= step);
        found.map_or((self.0[0], 0), |((end, moment), (other_step, _))| {
            (Moment { packages: moment.packages - (end - step), ..moment }, other_step)
        })
    }

    pub fn marks(&self, stride: Stride, label: impl Fn(usize) -> String) -> Vec<Milestone> {
        let mut marks: Vec<Milestone> = Vec::new();
        let mut previous = Phase::Start;
        for (step, moment) in self.numbered(stride) {
            let label = match moment.phase {
                Phase::Merge => Some(label(moment.round)),
                Phase::Take if previous != Phase::Merge => Some("take".into()),
                Phase::Unpack if previous != Phase::Unpack => Some("unpack".into()),
                Phase::Finish => Some("done".into()),
                _ => None,
            };
            marks.extend(label.map(|label| Milestone { step, label }));
            previous = moment.phase;
        }
        marks
    }
}
