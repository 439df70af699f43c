//! The page around the stage: header, notices and history.

mod app;
mod header;
mod history;
mod introduction;
mod notices;

pub use app::start;
