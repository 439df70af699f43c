//! The code tree, with its zoom and its folds.

mod drawing;
mod tools;
mod view;

pub use view::{Pick, TreeView};
