//! A code of one's own.
//!
//! `code_box` takes the code, `view` has it checked and gives the verdict, and `overlay` draws its staircase over the
//! best one. `keep` puts the page's own code in the box.

mod code_box;
mod keep;
mod overlay;
mod view;

pub use keep::KeepButton;
pub use view::{CheckView, ColumnVerdict};
