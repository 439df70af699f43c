//! The decoders' speeds on this device.
//!
//! `plan` chooses the codes and their decoders, and `message` what they decode. `race` times them in the worker, and
//! gives the `results`, of which `words` says what was gained.

mod message;
mod plan;
mod race;
mod results;
#[cfg(test)]
mod tests;
mod words;

pub use plan::{Purpose, Series};
pub use race::GetSpeeds;
pub use results::{Measurement, Speed, Speeds, Subject};
pub use words::{TITLE, introduction, why_not_measured};
