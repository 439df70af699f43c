//! The Export dialog, and the files and printouts that it makes.
//!
//! `view` lists each `row` of buttons. A button stands for an `offer`, which `preview` shows, and which `saver` saves
//! or puts on the `clipboard`.
//!
//! `pictures` has the row of each picture on the stage. `download` hands any
//! file to the browser, and `printout` draws the sheets to print. `jpeg` is the one row that has a choice of its own.

mod clipboard;
mod codec;
mod download;
mod jpeg;
mod offer;
mod pictures;
mod preview;
mod printout;
mod row;
mod saver;
mod view;

pub use download::save_text;
pub use view::ExportDialog;
