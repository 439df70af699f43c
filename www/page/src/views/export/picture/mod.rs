//! A drawing of the stage as a file that needs neither the page's styles nor its fonts.

mod dom;
mod file;
mod fonts;
mod legend;
mod plain;

pub use file::{on_stage, png, svg};
