//! A code by hand: any set of nodes, seen on the grid, in Kraft's budget and in the code tree.

mod budget_layout;
mod exchange;
mod grid_layout;
mod node_grid;
mod nodeset;
mod offer;
mod pose;
mod room;
mod spending;
mod spot;
#[cfg(test)]
mod tests;
mod words;

pub use budget_layout::BudgetLayout;
pub(crate) use exchange::Exchange;
pub use grid_layout::NodeGridLayout;
pub use node_grid::NodeGrid;
pub use nodeset::{GridNode, Nodeset};
pub use offer::Offer;
pub use pose::{Leaf, Pose};
pub use room::Heights;
pub use spending::Spending;
pub use spot::GridSpot;
pub(crate) use words::unplaced_in_words;
pub use words::{caption, cost_in_words, lengths_in_words, offer_in_words, spent_in_words, verdict_in_words};
