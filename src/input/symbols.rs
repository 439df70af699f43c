//! What each way of reading an input produces.

use super::labels::Labels;
use crate::phrase::Phrase;
use crate::{Number, Settings};

/// The parts of a [`Table`](super::Table), apart from the account of how it was read.
pub(super) struct Symbols {
    pub labels: Labels,
    pub weights: Vec<Number>,
    /// The end of the summary, such as "labels from Letter, weights from Count".
    pub origin: Phrase,
    pub settings: Option<Settings>,
    pub code: Option<CodeColumn>,
}

impl Symbols {
    pub fn new(labels: Labels, weights: Vec<Number>, origin: Phrase) -> Self {
        Self { labels, weights, origin, settings: None, code: None }
    }
}

/// A column of a table that holds a code of one's own: a length or a codeword for each symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CodeColumn {
    /// The column's heading, or a name such as "column 3".
    pub title: String,
    /// The text of each symbol's cell, without the spaces around it. It may be empty.
    pub cells: Labels,
}
