//! Which exercise and which problem a link asks for.

use crate::link::{Entered, Exercise, FIRST_SEED, Named, PracticeState, ProblemKind};
use crate::text::quoted;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Selection {
    pub exercise: Exercise,
    pub kind: ProblemKind,
    pub seed: u32,
}

impl Selection {
    /// Takes as much as makes sense, and says what did not.
    pub fn at(practice: &PracticeState) -> (Self, Vec<String>) {
        let (mut selection, mut faults) =
            (Self { exercise: Exercise::default(), kind: practice.kind, seed: FIRST_SEED }, Vec::new());
        match &practice.exercise {
            Entered::Valid(exercise) => selection.exercise = *exercise,
            Entered::Invalid(name) => faults.push(format!(
                "“exercise” is {}, but has to be {}. This is the first of them.",
                quoted(name),
                Exercise::names()
            )),
        }
        match &practice.seed {
            Entered::Valid(seed) => selection.seed = *seed,
            Entered::Invalid(text) => faults.push(format!(
                "The problem number, “seed”, is {}, but has to be a whole number from 0 to {}. This is problem {FIRST_SEED}.",
                quoted(text),
                u32::MAX
            )),
        }
        (selection, faults)
    }
}
