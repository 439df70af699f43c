//! A code of one's own.
//!
//! `code_box` takes the code, `view` has it checked and gives the verdict, and `overlay` draws its staircase over the
//! best one.

mod code_box;
mod overlay;
mod view;

pub use view::{CheckView, ColumnVerdict};
