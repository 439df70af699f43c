//! The state of the page, the actions that change it, and the history that follows from them.

mod action;
mod address;
mod intake;
mod progress;
mod reducer;
#[cfg(test)]
mod tests;

pub use action::{Action, Gesture, Popup};
pub use address::{AddressBar, HistoryWrite};
pub use progress::Progress;
pub use reducer::State;
