//! The paper's grid of nodes, with a column for each symbol and a row for each level.
//!
//! `layout` places the nodes at any number of symbols, and `margins` sizes the bars above them and the codewords
//! below. `run_picture` colours the nodes for one step of a run, and `words` says what is pointed at.

mod layout;
mod margins;
mod run_picture;
mod words;

pub use layout::{GridLayout, LINE, Zoom};
pub use margins::{BarScale, CodewordLines};
pub use run_picture::frame_picture;
pub(crate) use run_picture::{call_picture, rectangle};
pub use words::{grid_description, pointed_on_grid};
