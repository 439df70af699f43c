//! Small pieces that every view uses.

mod dialog;
mod explorer;
mod glossary;
mod icon;
mod listen;
mod prose;
mod select;
mod size;
mod stepper;
pub mod svg;
mod tip;

pub use dialog::Dialog;
pub use explorer::Explorer;
pub use icon::{Icon, icon_button};
pub use listen::{use_listener, use_shortcuts};
pub use prose::{prose, term_in_svg};
pub use select::Select;
pub use size::{Size, use_size};
pub use stepper::stepper;
pub use tip::Tip;
