//! A whole run as one picture: each package stands directly above the D items that it holds.
//!
//! Each row is then that round's list, lightest at the right, and the chosen items are those to the right of
//! one vertical cut. `spread` places the items, `contents` collects what is on show, and `drawing` turns that
//! into rectangles that can move.

mod amount;
mod contents;
mod drawing;
mod item;
mod navigation;
mod overview;
mod query;
mod spread;
#[cfg(test)]
mod tests;
mod window;
mod words;

pub use amount::Amount;
pub(crate) use contents::{Cut, ForestRow, MOST_ITEMS, WIDEST_NODE};
pub use contents::{Forest, Slice};
pub use drawing::{ForestDrawing, ItemShape};
pub use item::Item;
pub(crate) use item::ItemId;
pub use query::GetForest;
pub use window::{ForestWindow, Look};
pub use words::ITEM_LINE;
