//! The code tree at any size.
//!
//! A large tree cannot be drawn whole, or even leave the worker. So `query` opens as much of it as fits, and
//! answers with the flat list that `branch` defines. `outline` has what a picture shows of that, or of a tree that
//! is half built. `layout` places it, `drawing` draws it, and `print` fits it to paper. `navigation` keeps what the
//! user has zoomed into or points at, and `words` says what a branch is.

mod branch;
mod drawing;
mod layout;
mod navigation;
mod outline;
mod print;
mod query;
pub mod words;

pub use branch::{Branch, BranchShape, Entry};
pub use layout::{TreeLayout, tree_heights};
pub use navigation::{Highlight, TreeZoom, largest_wedge};
pub use outline::{Bound, NodeForm, NodeTone, Tree, TreeNode};
pub use print::TreeFigure;
pub use query::{Focus, GetTree};
