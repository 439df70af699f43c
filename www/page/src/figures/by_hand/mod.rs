//! A code by hand: the grid, Kraft's budget and the code tree as one linked figure.
//!
//! `view` holds the figure's state and keeps its two panels in step. `grid_panel` and `budget_panel` each draw
//! one of them and answer its pointer and keys, and `panel` is what both are given. `clash_marks` has what the tree
//! adds for codewords that were given.

mod budget_panel;
mod clash_marks;
mod grid_panel;
mod panel;
mod view;

pub use grid_panel::traded_mark;
pub use panel::{ShownParts, panel_style};
pub use view::{CodeByHand, LinkedPanels, use_node_grid};
