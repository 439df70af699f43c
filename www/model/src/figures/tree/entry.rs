//! One symbol with its codeword, as the tree, the table and the message show it.

use serde::{Deserialize, Serialize};

use crate::problem::solving::{Study, label};
use crate::text::shortened;

const LONGEST_LABEL: usize = 60;

/// One symbol with its codeword, wherever it is shown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub symbol: usize,
    /// `None` for a skipped symbol, whose length is 0 and whose codeword is blank.
    pub rank: Option<usize>,
    pub label: String,
    pub weight: f64,
    pub length: u32,
    pub codeword: String,
}

impl Entry {
    pub fn new(study: &Study, symbol: usize) -> Self {
        let code = study.code();
        Self {
            symbol,
            rank: code.rank(symbol),
            label: shortened(&label(&study.table, symbol), LONGEST_LABEL),
            weight: study.table.weights[symbol].to_f64(),
            length: code.length(symbol).unwrap_or(0),
            codeword: code.codeword_text(symbol).unwrap_or_default(),
        }
    }
}
