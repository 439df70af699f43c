//! The guided lesson.

mod controls;
mod panel;

pub use panel::Lesson;
