//! What the grid shows, and where each thing in it lies.

mod bar_scale;
mod codewords;
mod layout;
mod run_picture;
mod words;

pub use bar_scale::BarScale;
pub use codewords::CodewordLines;
pub use layout::{GridLayout, LINE, Zoom};
pub use run_picture::frame_picture;
pub(crate) use run_picture::{call_picture, rectangle};
pub use words::{grid_description, pointed_on_grid};
