//! The exercises.

mod board;
mod guide;
mod packages_board;
mod parts_board;
mod staircase_board;
mod view;
mod workbook;
mod worksheet;

pub use guide::practice_guide;
pub use view::PracticeView;
