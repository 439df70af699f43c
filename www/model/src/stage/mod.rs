//! What the grid shows, and where each thing in it lies.

mod amount;
mod bar_scale;
mod grid_codewords;
mod grid_layout;
mod grid_words;
mod run_picture;

pub use crate::picture::{Part, Picture, Tone};
pub use crate::pointed::Pointed;
pub use amount::Amount;
pub use bar_scale::BarScale;
pub use grid_codewords::CodewordLines;
pub use grid_layout::{GridLayout, LINE, Zoom};
pub use grid_words::{grid_description, pointed_on_grid};
pub use run_picture::frame_picture;
pub(crate) use run_picture::{call_picture, rectangle};
