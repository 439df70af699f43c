//! What each way of reading an input produces.

use super::labels::Labels;
use crate::{Number, Settings};

/// The parts of a [`Table`](super::Table), apart from the account of how it was read.
pub(super) struct Symbols {
    pub labels: Labels,
    pub weights: Vec<Number>,
    /// The end of the summary, such as "labels from Letter, weights from Count".
    pub origin: String,
    pub settings: Option<Settings>,
}
