//! The exercises.

mod board;
mod guide;
mod own_forest;
mod packages_board;
mod parts_board;
mod staircase_board;
mod trays;
mod view;
mod worksheet;

pub use guide::practice_guide;
pub use packages_board::PackagesExercise;
pub use view::PracticeView;
