//! A study's canonical code, made when it is first asked for.

use std::cell::RefCell;

use serde::{Deserialize, Serialize};

use super::Key;
use crate::app::engine::{Study, label};
use crate::app::widgets::svg::clipped;
use crate::code::Code;

const LONGEST_LABEL: usize = 60;

pub struct Codebook {
    pub(super) code: Code,
    /// The symbols in ascending order of the last key asked for.
    pub(super) sorted: RefCell<Option<(Key, Vec<u32>)>>,
}

/// One symbol, wherever it is shown.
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

impl Study {
    pub(super) fn codebook(&self) -> &Codebook {
        self.codebook.get_or_init(|| Codebook {
            code: Code::new(self.summary.radix(), self.solution.lengths())
                .expect("the lengths of a solution make a prefix code"),
            sorted: RefCell::default(),
        })
    }

    pub fn code(&self) -> &Code {
        &self.codebook().code
    }

    pub(super) fn entry(&self, symbol: usize) -> Entry {
        let code = self.code();
        Entry {
            symbol,
            rank: code.rank(symbol),
            label: clipped(&label(&self.table, symbol), LONGEST_LABEL),
            weight: self.table.weights[symbol].to_f64(),
            length: code.length(symbol).unwrap_or(0),
            codeword: code.codeword_text(symbol).unwrap_or_default(),
        }
    }
}
