//! Large files and workbooks: how they are opened, held by the tab and kept by the browser.
//!
//! `opening` makes a source of a file or a paste, and `workbook` first turns a sheet into CSV. The tab holds `copies`
//! of large files, and the `database` keeps them across a reload.

mod copies;
mod database;
mod opening;
mod workbook;

pub use copies::{clear_kept_files, held_copy, list_kept_files, load_copy};
pub use opening::{abandon_opening, open_data};
pub use workbook::{open_file, open_sheet, sheets_around, watch_workbook};
