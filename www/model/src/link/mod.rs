//! The state that outlasts a reload, and its form in the URL fragment. docs/links.md lists the keys.

mod answers;
mod chapter;
mod code_text;
mod contents;
mod decode;
mod decode_place;
mod encode;
mod entered;
mod escaping;
mod hand_choice;
mod named;
mod place;
#[cfg(test)]
mod tests;

pub use answers::{Answers, RunStep};
pub use chapter::Chapter;
pub use code_text::CodeText;
pub use contents::{Framing, Link, OpenChapter};
pub use entered::{Entered, Lengths};
pub use hand_choice::{ChosenLevels, HandChoice};
pub use named::{ChartKind, Exercise, Named, ProblemKind, View};
pub(crate) use place::FIRST_SEED;
pub use place::Place;
