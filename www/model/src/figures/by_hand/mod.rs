//! A code by hand: any set of nodes, seen on the grid, in Kraft's budget and in the code tree.
//!
//! `nodes` has the sets, and the grid that they are chosen from. A set need not be a code, so `spending` works
//! out what it takes of the budget, and `exchange` finds the steps that lead from it to a staircase. `pose` turns
//! a set into a picture that can move, and `choice` holds all of these. `on_grid` draws a choice on the grid, and
//! `bar` draws it as a tree over the budget, where `layout` places it. `words` says what they show.
//! The leaves stand in canonical order, unless codewords are given. `clash` finds where those get in each other's way.

mod bar;
mod choice;
mod clash;
mod exchange;
mod layout;
mod nodes;
mod on_grid;
mod pose;
mod spending;
#[cfg(test)]
mod tests;
mod words;

pub use bar::{Bar, BarParts, ChoiceOnBar};
pub use choice::Choice;
pub use clash::Clash;
pub(crate) use exchange::Exchange;
pub use exchange::Offer;
pub use nodes::{GridNode, GridSpot, NodeGrid, Nodeset};
pub use on_grid::ChoiceOnGrid;
pub use pose::Pose;
pub use spending::Spending;
pub(crate) use words::unplaced_in_words;
pub use words::{caption, cost_in_words, lengths_in_words, offer_in_words, spent_in_words, verdict_in_words};
