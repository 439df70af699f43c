//! Exercises from a seed: predict what Package-Merge does, and hear why an answer is wrong.

mod assignment;
mod generator;
mod marking;
mod packing;
mod pictures;
mod route;
mod staircase;
#[cfg(test)]
mod tests;

pub use assignment::{Assignment, list_name, node_span};
pub use marking::{Marking, parts_in_words};
pub use packing::{Packing, PackingItem, Task};
pub use pictures::{code_picture, packing_picture};
pub use route::Route;
pub use staircase::{Staircase, lengths_and_cost};
pub fn is_run_finished(p: &crate::link::Place) -> bool {
    p.seed != crate::link::Entered::Valid(1)
}
pub fn next_answer(p: &crate::link::Place) -> Option<crate::state::Action> {
    (!is_run_finished(p)).then(|| crate::state::Action::EnterSeed("2".into()))
}
