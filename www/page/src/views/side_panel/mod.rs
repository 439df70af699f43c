//! The side panel, whose `view` stacks the `data_box`, the `reading` of the data with its `split_table`, and the
//! `settings`.

mod data_box;
mod reading;
mod settings;
mod split_table;
mod view;

pub use data_box::use_dropped_files;
pub use view::SidePanel;
