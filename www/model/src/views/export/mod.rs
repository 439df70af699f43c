//! What leaves the page: the code as a file, figures for LaTeX, a printed run, and what a saved picture needs.

mod file;
mod jpeg;
mod legend;
mod paint;
mod printout;
mod tex;

pub use file::GetFile;
pub use jpeg::{GetJpegTable, JpegOffer};
pub use legend::{LEGEND_LINE, LegendEntry, SWATCH, legend_entries, legend_places};
pub use paint::Paint;
pub use printout::{GetPrintout, MOST_PRINTED_STEPS, Printout};
pub use tex::{GetTex, TexKind};
