//! A code of one's own: its box, its verdict, and its staircase over the best one.

mod code_box;
mod comparison;
mod judging;
mod loading;
mod overview;
mod view;

pub use view::CheckView;
