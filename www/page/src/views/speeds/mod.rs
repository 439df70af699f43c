//! The decoders' speeds on this device.
//!
//! `panel` has the button and the words, and `run` asks the worker and keeps what it found. `chart` draws that, on
//! the plot that Trade-offs has.

mod chart;
mod panel;
mod run;

pub use panel::SpeedsPanel;
