//! The page around the stage: header, notices and history.

mod app;
mod dialogs;
mod header;
mod introduction;
mod notices;

pub use app::start_page;
