//! What leaves the page.
//!
//! `files` has the code as a table or as source, `jpeg` as a JPEG table, and `jpeg_values` what that makes of the
//! labels. `tex` has the figures for LaTeX, and `printout` the run on paper. The page copies a saved picture from the
//! stage, so `picture` has only its legend and its colours. `opening` is what a preview shows of a text.

mod files;
mod jpeg;
mod jpeg_values;
mod opening;
mod picture;
mod printout;
mod tex;

pub use files::{CodeFile, GetFile, GetOpening};
pub use jpeg::{GetJpegTable, JpegOffer};
pub use jpeg_values::{GetJpegValues, JpegValues, ValueExamples};
pub use opening::{Opening, without_mark};
pub use picture::{LEGEND_LINE, LegendEntry, Paint, SWATCH, legend_entries, legend_places};
pub use printout::{GetPrintout, MOST_PRINTED_STEPS, Printout};
pub use tex::{GetTex, TexKind};
