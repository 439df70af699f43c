//! The side panel: what it says of the settings, and the data as the reader split it, in which a click changes the reading.

mod change;
mod layout;
mod menus;
#[cfg(test)]
mod tests;
mod words;

pub use change::{Change, ColumnHead, Role};
pub use layout::{SplitCell, SplitRow, SplitTable, mark_name};
pub use menus::{Menus, left_out_in_words};
pub use words::{PenaltyKind, default_radix, digits_changes, main_figures};
