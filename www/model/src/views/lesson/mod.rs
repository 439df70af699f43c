//! The lesson. Its prose is in `www/lesson/`, and this fills in the solver's numbers and says what each figure shows.
//!
//! A chapter is a `script`, which is its prose, and an `exhibit`, which is its figure as the reader has left it.
//! `chapters` pairs the two. Each exhibit is made by a function with the chapter's name, and those are grouped by
//! their figure: `tree_chapters`, `code_chapters`, `coin_chapters` and `run_chapters`. The figures are the
//! explorer's own, and `joining` gives the tree as it is while Huffman's algorithm builds it. `clicker` works a
//! figure by two keys.

mod chapters;
mod clicker;
mod code_chapters;
mod coin_chapters;
mod exhibit;
mod joining;
mod run_chapters;
mod script;
#[cfg(test)]
mod tests;
mod tree_chapters;

pub use chapters::{ADDITIONS, CLOSING, OPENING, SectionText, script_of};
pub use clicker::{move_back, move_forward};
pub use coin_chapters::{Payment, PaymentItem, PaymentRow};
pub use exhibit::{Control, Exhibit, HandFigure, LessonFigure};
pub use script::{Facts, Script};
