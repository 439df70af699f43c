//! The lesson: one scrolling article, or while presenting a slide for each of its sections.
//!
//! `view` has those two forms, and both are made of a `section` for each chapter. `figures` draws a section's figure,
//! mostly with the explorer's components; `small_tree` is the lesson's own. `reading_place` keeps the address and the
//! scrolling in step.

mod figures;
mod reading_place;
mod section;
mod small_tree;
mod view;

pub use view::{Article, Slides};
