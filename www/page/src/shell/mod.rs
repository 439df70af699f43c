//! The page around the stage: header, notices and history.

mod app;
mod header;
mod history;
mod notices;

pub use app::start;
