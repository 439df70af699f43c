//! What leaves the page.
//!
//! `files` has the code as a table or as source, `tex` the figures for LaTeX, and `printout` the run on paper. The
//! page copies a saved picture from the stage, so `picture` has only its legend and its colours.

mod files;
mod picture;
mod printout;
mod tex;

pub use files::{GetFile, GetJpegTable, JpegOffer};
pub use picture::{LEGEND_LINE, LegendEntry, Paint, SWATCH, legend_entries, legend_places};
pub use printout::{GetPrintout, MOST_PRINTED_STEPS, Printout};
pub use tex::{GetTex, TexKind};
