//! The text of the lesson, written from the solver's figures on each chapter's problem.

mod basics;
mod chapters;
mod control;
mod scene;
#[cfg(test)]
mod tests;
mod variations;

pub use chapters::chapter_text;
pub use control::Control;
pub use scene::ChapterText;
