//! A code by hand: the grid, Kraft's budget and the code tree as one linked figure.

mod budget_drawing;
mod budget_panel;
mod figure;
mod grid_drawing;
mod grid_panel;
mod linked_panels;
mod node_grid;
mod panel_style;
mod scene;
mod tree_drawing;

pub use figure::CodeByHand;
pub use grid_drawing::traded_mark;
pub use linked_panels::LinkedPanels;
pub use node_grid::use_node_grid;
pub use panel_style::panel_style;
pub use scene::ShownParts;
