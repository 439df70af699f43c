//! What each view remembers. A view is given its own state, and sees no other's.
//!
//! A route holds all of them side by side, not just that of the view on show, so that a code to check or the answers
//! to an exercise are still there after a look at another view.

use std::collections::BTreeSet;

use super::answers::Answers;
use super::entered::Entered;
use super::hand_choice::HandChoice;
use super::named::{ChartKind, Exercise, ProblemKind};
use crate::problem::calls::CallPath;
use crate::problem::coins::{Draft, PRESETS};
use crate::problem::playback::{StepCursor, Stride};

/// The exercises open on this problem number.
pub const FIRST_SEED: u32 = 1;

/// Where the player stands. Packaging, Decomposition and the coin table share it, as they share its keys in a link.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PlayerState {
    /// `None` is the step that the view opens on.
    pub step: Option<usize>,
    pub stride: Stride,
    /// Whether each item of the forest is drawn as wide as its ρ.
    pub is_to_scale: bool,
}

impl PlayerState {
    pub fn cursor(self) -> StepCursor {
        StepCursor { stride: self.stride, step: self.step }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct DecompositionState {
    /// The call whose packaging is played, or `None` during the tour of the four parts.
    pub call: Option<CallPath>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TradeoffsState {
    /// The chart that fills the stage, or `None` while all are on show.
    pub chart: Option<ChartKind>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct BudgetState {
    /// The nodes chosen by hand, if any.
    pub by_hand: Option<HandChoice>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct CoinsState {
    /// The table is always [tidied](Draft::tidied).
    pub table: Draft,
    /// The coins picked by hand, as indexes into the table from its widest row down.
    pub picked: BTreeSet<usize>,
}

impl Default for CoinsState {
    fn default() -> Self {
        Self { table: PRESETS[0].draft(), picked: BTreeSet::new() }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct PracticeState {
    pub exercise: Entered<Exercise>,
    pub seed: Entered<u32>,
    pub kind: ProblemKind,
    /// The answers to the problem of this seed and kind.
    pub answers: Answers,
}

impl Default for PracticeState {
    fn default() -> Self {
        Self {
            exercise: Entered::Valid(Exercise::default()),
            seed: Entered::Valid(FIRST_SEED),
            kind: ProblemKind::default(),
            answers: Answers::default(),
        }
    }
}

impl PracticeState {
    /// Sets the problem of the exercises. Answers to another problem go.
    pub(crate) fn set_problem(&mut self, kind: ProblemKind, seed: Entered<u32>) {
        let number = |seed: &Entered<u32>| if let Entered::Valid(seed) = seed { *seed } else { FIRST_SEED };
        if kind != self.kind || number(&seed) != number(&self.seed) {
            self.answers = Answers::default();
        }
        self.kind = kind;
        self.seed = seed;
    }
}
