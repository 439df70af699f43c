//! A code of one's own: its box, its verdict, and its staircase over the best one.

mod code_box;
mod column_verdict;
mod comparison;
mod judging;
mod loading;
mod overview;
mod view;

pub use column_verdict::ColumnVerdict;
pub use view::CheckView;
