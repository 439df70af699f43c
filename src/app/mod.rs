//! The web page. Nothing here is public API; docs/architecture.md is the map.

mod browser;
mod chapters;
mod dialogs;
pub(crate) mod engine;
mod examples;
mod fields;
mod input;
mod lesson;
pub mod link;
mod shell;
mod stage;
mod state;
mod views;
mod widgets;

pub use engine::worker::start as start_worker;

/// Starts the page with the Packaging and Decomposition views only.
pub fn start_lean_page() {
    shell::start(None);
}

/// Starts the page with every view.
pub fn start_full_page() {
    shell::start(Some(shell::FullPage::new()));
}
