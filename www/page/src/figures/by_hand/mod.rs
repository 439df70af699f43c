//! A code by hand: the grid, Kraft's budget and the code tree as one linked figure.
//!
//! `view` holds the figure's state and keeps its two panels in step. `grid_panel` and `budget_panel` each show
//! one of them and answer its pointer and keys, and `panel` is what both are given.

mod budget_panel;
mod grid_panel;
mod panel;
mod view;

pub use panel::ShownParts;
pub use view::{CodeByHand, LinkedPanels, use_node_grid};
