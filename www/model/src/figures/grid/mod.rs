//! The paper's grid of nodes, with a column for each symbol and a row for each level.
//!
//! `layout` places the nodes at any number of symbols, for a run, a code by hand or a comparison alike. `drawing`
//! draws them, with the `head` above, the `gutter` to their left and the `foot` below, and `trade` marks the way to
//! another code. `run_picture` colours the nodes for one step of a run, `print` fits them to paper, and `words` says
//! what is pointed at.

mod drawing;
mod foot;
mod gutter;
mod head;
mod layout;
mod print;
mod run_picture;
pub(crate) mod trade;
mod words;

pub(crate) use drawing::draw_bands;
pub use drawing::{Grid, draw_pointed};
pub(crate) use foot::{CODEWORD, draw_blank_lengths};
pub(crate) use gutter::{LEVEL, LEVEL_LINE, MARKED_LEVEL, draw_gutter, item_width_label, labelled_levels};
pub use head::BarScale;
pub(crate) use head::{name_role, name_width, ranks_above};
pub use layout::{GridLayout, Zoom};
pub(crate) use layout::{GridPlan, MARGIN, Margins, NARROW_GUTTER, NARROW_ROOM, WIDE_GUTTER};
pub use print::GridFigure;
pub use run_picture::frame_picture;
pub(crate) use run_picture::{call_picture, rectangle};
pub use words::{grid_description, grid_note, pointed_on_grid};
