//! The side panel: `reading` lets the user see and change how the data was read, and `settings` serves the controls
//! below that.

mod reading;
mod settings;
#[cfg(test)]
mod tests;

pub use reading::{
    Change, ColumnHead, Menus, Role, SplitCell, SplitRow, SplitTable, counting_in_words, left_out_in_words,
    mark_name,
};
pub use settings::{PenaltyKind, default_radix, digits_changes, main_figures};
