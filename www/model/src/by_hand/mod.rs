//! A code by hand: any set of nodes, seen on the grid, in Kraft's budget and in the code tree.

mod budget_layout;
mod exchange;
mod grid_layout;
mod linked;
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
pub use exchange::{Exchange, Reason};
pub use grid_layout::NodeGridLayout;
pub use linked::{choice_for_link, nodeset_from_link};
pub(crate) use linked::{levels_of, nodes_of};
pub use node_grid::NodeGrid;
pub use nodeset::{Node, Nodeset};
pub use offer::Offer;
pub use pose::{Leaf, Pose};
pub use room::Heights;
pub use spending::{Share, Spending};
pub use spot::Spot;
pub use words::{
    caption, cost_in_words, lengths_in_words, offer_in_words, spent_in_words, unplaced_in_words,
    verdict_in_words,
};
