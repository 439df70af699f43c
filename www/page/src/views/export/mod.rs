//! The Export dialog, and the files and printouts that it makes.

mod dialog;
mod download;
mod picture;
mod printout;
mod saver;

pub use dialog::ExportDialog;
