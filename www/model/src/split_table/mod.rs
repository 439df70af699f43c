//! The data as the reader split it, laid out as a table in which a click changes the reading.

mod change;
mod layout;
mod menus;
#[cfg(test)]
mod tests;

pub use change::{Change, ColumnHead, Role};
pub use layout::{Cell, Row, SplitTable, mark_name};
pub use menus::{Menus, left_out_in_words};
