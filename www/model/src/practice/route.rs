//! Which exercise and which problem a link asks for.

use crate::link::{Entered, Exercise, FIRST_SEED, Named, Place, ProblemKind};
use crate::text::quoted;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Route {
    pub exercise: Exercise,
    pub kind: ProblemKind,
    pub seed: u32,
}

impl Route {
    /// Takes as much as makes sense, and says what did not.
    pub fn at(place: &Place) -> (Self, Vec<String>) {
        let (mut route, mut faults) =
            (Self { exercise: Exercise::default(), kind: place.kind, seed: FIRST_SEED }, Vec::new());
        match &place.exercise {
            Entered::Valid(exercise) => route.exercise = *exercise,
            Entered::Invalid(name) => faults.push(format!(
                "“exercise” is {}, but has to be {}. This is the first of them.",
                quoted(name),
                Exercise::names()
            )),
        }
        match &place.seed {
            Entered::Valid(seed) => route.seed = *seed,
            Entered::Invalid(text) => faults.push(format!(
                "The problem number, “seed”, is {}, but has to be a whole number from 0 to {}. This is problem {FIRST_SEED}.",
                quoted(text),
                u32::MAX
            )),
        }
        (route, faults)
    }
}
