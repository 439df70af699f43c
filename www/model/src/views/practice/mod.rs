//! Exercises from a seed: predict what Package-Merge does, and hear why an answer is wrong.
//!
//! The problem comes first: `generator` draws its numbers from the seed, and `assignment` adds what the solver did
//! on them, which answers are marked against. Three exercises are set on it:
//!
//! 1. `packages`: run Package-Merge by hand.
//! 2. `staircase`: choose the lightest set of nodes, N.
//! 3. `parts`: sort the nodes of N into A, B, Γ and Δ.
//!
//! `exercises` holds the work on all three, and carries it to and from a link. The printed worksheet needs only the
//! assignment, and is the page's.

mod assignment;
mod exercises;
mod generator;
mod packages;
mod parts;
mod staircase;
#[cfg(test)]
mod tests;

pub use assignment::{Assignment, node_span, weight_rule};
pub use exercises::{Exercises, Selection};
pub(crate) use exercises::{is_run_finished, next_answer};
pub use packages::{Chip, Packing, Task, Tray, chip_of};
pub use parts::{Lettering, code_picture, parts_in_words, worksheet_grid};
pub use staircase::{Staircase, lengths_and_cost};
