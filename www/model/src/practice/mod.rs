//! Exercises from a seed: predict what Package-Merge does, and hear why an answer is wrong.

mod assignment;
mod generator;
mod marking;
mod objections;
mod packing;
mod pictures;
mod route;
mod run;
mod run_forest;
mod run_words;
mod staircase;
#[cfg(test)]
mod tests;
mod trays;
mod workbook;

pub use assignment::{Assignment, list_name, node_span, weight_rule};
pub use marking::{Marking, parts_in_words};
pub use packing::Packing;
pub use pictures::code_picture;
pub use route::Route;
pub use run::Task;
pub use staircase::{Staircase, lengths_and_cost};
pub use trays::{Chip, Tray, chip_of};
pub use workbook::{Workbook, is_run_finished, next_answer};
