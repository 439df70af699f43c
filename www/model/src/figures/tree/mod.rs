//! The code tree at any size: which part of it is open, where its branches go, and what is said of them.

mod branch;
mod entry;
mod folding;
mod highlight;
mod layout;
mod query;
mod siblings;
pub mod words;
mod zoom;

pub use branch::{Branch, BranchShape};
pub use entry::Entry;
pub use highlight::Highlight;
pub use layout::{BOX_HEIGHT, FOOT, TreeCanvas, TreeLayout};
pub use query::{Focus, GetTree};
pub use zoom::{TreeZoom, largest_wedge};
