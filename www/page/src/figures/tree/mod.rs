//! The code tree, with its zoom and its folds. `view` asks for the branches and answers pointer and keys, and
//! `drawing` turns the branches into SVG.

mod drawing;
mod view;

pub use view::{Pick, TreeView};
