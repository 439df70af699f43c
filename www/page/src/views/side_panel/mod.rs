//! The side panel, and the ways in for data.

mod codeword_settings;
mod data_box;
mod files;
mod reading;
mod reveal_change;
mod settings;
mod sheet_menu;
mod split_table;
mod view;

pub use files::use_dropped_files;
pub use view::SidePanel;
