//! Large files and workbooks: how they are opened, held by the tab and kept by the browser.

mod copies;
mod database;
mod opening;
mod sheet_reader;
mod workbook;

pub use copies::{clear_kept_files, held_copy, list_kept_files, load_copy};
pub use opening::{abandon_opening, open_data};
pub use workbook::{open_file, open_sheet, sheets_around, watch_workbook};
