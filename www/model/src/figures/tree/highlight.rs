//! What is pointed at in the Code view. It lights up in the tree, the table and the message.

use std::ops::Range;

use super::entry::Entry;
use super::siblings::Siblings;

/// The symbol or the part of the tree that is pointed at, in the tree or beside it.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Highlight {
    #[default]
    Nothing,
    Symbol(Entry),
    /// A part of the tree other than a leaf, and the ranks of its codewords.
    Siblings(Siblings, Range<usize>),
}

impl Highlight {
    /// Whether it has any of these codewords.
    pub fn meets(&self, ranks: &Range<usize>) -> bool {
        match self {
            Self::Nothing => false,
            Self::Symbol(entry) => entry.rank.is_some_and(|rank| ranks.contains(&rank)),
            Self::Siblings(_, own) => own.start.max(ranks.start) < own.end.min(ranks.end),
        }
    }

    pub fn lights(&self, entry: &Entry) -> bool {
        matches!(self, Self::Symbol(own) if own.symbol == entry.symbol)
            || entry.rank.is_some_and(|rank| self.meets(&(rank..rank + 1)))
    }
}
