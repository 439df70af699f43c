//! A whole run as one picture: each package stands directly above the D items that it holds.
//!
//! Each row is then that round's list, lightest at the right, and the chosen items are those to the right of
//! one vertical cut. `spread` places the items, `contents` collects what is on show, and `drawing` turns that
//! into rectangles that can move. `navigation` chooses the part on show, and `words` says what is in it.

mod contents;
mod drawing;
mod navigation;
mod spread;
#[cfg(test)]
mod tests;
mod words;

pub(crate) use contents::{Cut, ForestRow, ItemId, MOST_ITEMS, WIDEST_NODE};
pub use contents::{Forest, GetForest, Item, Slice};
pub use drawing::{ForestDrawing, ItemShape};
pub use navigation::{ForestWindow, Look};
pub use words::{Amount, ITEM_LINE};
