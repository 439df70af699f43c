//! The lesson: one scrolling article, a slide for each of its sections while presenting, or one embedded figure.
//!
//! `view` has those forms, and all are made of a `section` for each chapter. `figures` draws a section's figure
//! with the explorer's components. `reading_place` keeps the address and the scrolling in step.

mod figures;
mod reading_place;
mod section;
mod view;

pub use view::{Article, LoneFigure, Slides};
