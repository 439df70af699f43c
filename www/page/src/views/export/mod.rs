//! The Export dialog, and the files and printouts that it makes.
//!
//! `view` lays out the buttons, and `saver` does what they say. `pictures` copies a drawing from the stage, and
//! `plain_svg` frees the copy from the page's styles. `download` hands any file to the browser, and `printout` draws
//! the sheets to print. `jpeg` is the one row that has a choice of its own.

mod download;
mod jpeg;
mod pictures;
mod plain_svg;
mod printout;
mod saver;
mod view;

pub use view::ExportDialog;
