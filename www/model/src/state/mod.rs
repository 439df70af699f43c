//! The state of the page, the actions that change it, and the history that follows from them.
//!
//! The `reducer` applies each `action`. It leaves to `intake` what new data does to the settings, and to `progress`
//! what a reader has done in the lesson. `dragging` follows a moved bar or bound, within the `bounds` that are
//! possible, and notes the `moves` for Undo. `history` works out the writes that keep the address in step.

mod action;
mod bounds;
mod dragging;
mod history;
mod intake;
mod moves;
mod progress;
mod reducer;
#[cfg(test)]
mod tests;

pub use action::{Action, Gesture, Popup, TextBox};
pub use bounds::reach_of;
pub use history::{AddressBar, HistoryWrite};
pub use progress::Progress;
pub use reducer::State;
