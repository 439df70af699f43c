//! What the grid shows, and where each thing in it lies.

mod bar_scale;
mod grid_codewords;
mod grid_layout;
mod grid_words;
mod picture;
mod pointed;
mod run_picture;

pub use bar_scale::BarScale;
pub use grid_codewords::CodewordLines;
pub use grid_layout::{GridLayout, LINE, Zoom};
pub use grid_words::{grid_description, pointed_on_grid};
pub use picture::{Part, Picture, Tone};
pub use pointed::Pointed;
pub use run_picture::frame_picture;
pub(crate) use run_picture::{call_picture, rectangle};
