//! The code tree at any size.
//!
//! A large tree cannot be drawn whole, or even leave the worker. So `query` opens as much of it as fits, and
//! answers with the flat list that `branch` defines. `layout` places that list, `navigation` keeps what the user
//! has zoomed into or points at, and `words` says what a branch is.

mod branch;
mod layout;
mod navigation;
mod query;
pub mod words;

pub use branch::{Branch, BranchShape, Entry};
pub use layout::{BOX_HEIGHT, FOOT, TreeCanvas, TreeLayout};
pub use navigation::{Highlight, TreeZoom, largest_wedge};
pub use query::{Focus, GetTree};
