//! The Code view: its figures, its tree, its table, and messages to try the code on.

mod branch;
mod cursor;
mod entry;
mod figures;
mod folding;
mod highlight;
mod message;
mod rows;
mod sample;
mod scrolling;
mod siblings;
#[cfg(test)]
mod tests;
mod tree;
mod tree_layout;
mod tree_request;
mod tree_zoom;
pub mod wording;

pub use branch::{Branch, Shape};
pub use cursor::moved;
pub use entry::Entry;
pub use figures::{Figure, GetFigures, explained_figures};
pub use highlight::Highlight;
pub use message::{Fault, Message, Transcript};
pub use rows::{GetPlace, GetRows, Order};
pub use scrolling::Scrolling;
pub use tree_layout::{BOX_HEIGHT, FOOT, TreeCanvas, TreeLayout};
pub use tree_request::GetTree;
pub use tree_zoom::{TreeZoom, largest_wedge};
