//! Exercises from a seed: predict what Package-Merge does, and hear why an answer is wrong.

mod assignment;
mod exercises;
mod generator;
mod marking;
mod objections;
mod packing;
mod pictures;
mod run;
mod run_forest;
mod run_words;
mod selection;
mod staircase;
#[cfg(test)]
mod tests;
mod trays;

pub use assignment::{Assignment, list_name, node_span, weight_rule};
pub use exercises::Exercises;
pub(crate) use exercises::{is_run_finished, next_answer};
pub use marking::{Marking, parts_in_words};
pub use packing::Packing;
pub use pictures::code_picture;
pub use run::Task;
pub use selection::Selection;
pub use staircase::{Staircase, lengths_and_cost};
pub use trays::{Chip, Tray, chip_of};
