//! Large files: how they are opened, held by the tab and kept by the browser.

mod copies;
mod database;
mod opening;

pub use copies::{clear_kept_files, held_copy, list_kept_files, load_copy};
pub use opening::{abandon_opening, open_data};
