//! What the symbols of a check are called.

use bounded_huffman::input::{Labels, visible};

use crate::text::{grouped, quoted};

pub(super) enum Names<'a> {
    OfTable(&'a Labels),
    /// Without weights, they are the labels of the code, if it has any.
    OfCode(&'a [String]),
}

impl Names<'_> {
    /// A symbol in a sentence. It is not markup yet.
    pub fn of(&self, symbol: usize) -> String {
        match self {
            Self::OfTable(labels) if labels.are_given() => quoted(&visible(&labels.get(symbol))),
            Self::OfTable(_) | Self::OfCode([]) => format!("symbol {}", grouped(symbol + 1)),
            Self::OfCode(labels) => quoted(&visible(&labels[symbol])),
        }
    }
}
