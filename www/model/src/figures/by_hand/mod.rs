//! A code by hand: any set of nodes, seen on the grid, in Kraft's budget and in the code tree.
//!
//! `nodes` has the sets, and the grid that they are chosen from. A set need not be a code, so `spending` works
//! out what it takes of the budget, and `exchange` finds the steps that lead from it to a staircase. `pose` turns
//! a set into a picture that can move, `layout` fits that to the screen, and `words` says what it shows.
//! The leaves stand in canonical order, unless codewords are given. `clash` finds where those get in each other's way.

mod clash;
mod exchange;
mod layout;
mod nodes;
mod pose;
mod spending;
#[cfg(test)]
mod tests;
mod words;

pub use clash::Clash;
pub(crate) use exchange::Exchange;
pub use exchange::Offer;
pub use layout::{BudgetLayout, Heights, NodeGridLayout};
pub use nodes::{GridNode, GridSpot, NodeGrid, Nodeset};
pub use pose::{Leaf, Pose};
pub use spending::Spending;
pub(crate) use words::unplaced_in_words;
pub use words::{caption, cost_in_words, lengths_in_words, offer_in_words, spent_in_words, verdict_in_words};
