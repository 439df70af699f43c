//! Which exercise and which problem a link asks for.

use crate::app::link::Link;
use crate::app::state::Action;
use crate::app::widgets::svg::clipped;

const FIRST_SEED: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Exercise {
    Packages,
    Staircase,
    Parts,
}

impl Exercise {
    pub const ALL: [Self; 3] = [Self::Packages, Self::Staircase, Self::Parts];

    /// Its name in a link.
    pub fn name(self) -> &'static str {
        ["packages", "staircase", "parts"][self as usize]
    }

    pub fn title(self) -> &'static str {
        ["Packages", "Staircase", "Four parts"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Route {
    pub exercise: Exercise,
    pub seed: u32,
}

impl Route {
    /// Reads as much as makes sense, and says what did not.
    pub fn in_link(link: &Link) -> (Self, Vec<String>) {
        let (mut route, mut faults) = (Self { exercise: Exercise::Packages, seed: FIRST_SEED }, Vec::new());
        if let Some(name) = link.extras.get("exercise") {
            match Exercise::ALL.into_iter().find(|exercise| exercise.name() == name) {
                Some(exercise) => route.exercise = exercise,
                None => faults.push(format!(
                    "“exercise” is “{}”, but has to be packages, staircase or parts. This is the first of them.",
                    clipped(name, 24)
                )),
            }
        }
        if let Some(text) = link.extras.get("seed") {
            match text.trim().parse() {
                Ok(seed) => route.seed = seed,
                Err(_) => faults.push(format!(
                    "The problem number, “seed”, is “{}”, but has to be a whole number from 0 to {}. This is problem {FIRST_SEED}.",
                    clipped(text, 24),
                    u32::MAX
                )),
            }
        }
        (route, faults)
    }

    /// Goes there, and leaves the rest of the link as it is.
    pub fn open(self, link: &Link) -> Action {
        let mut link = link.clone();
        link.extras.set("exercise", self.exercise.name());
        link.extras.set("seed", &self.seed.to_string());
        Action::open(link)
    }
}
