//! Where the user is in the code tree: what is zoomed into, what is folded, and what is pointed at.

use std::ops::Range;

use bounded_huffman::code::Node;
use serde::{Deserialize, Serialize};

use super::branch::{Branch, BranchShape, Entry, Siblings};
use super::query::Focus;

/// The zoom of the tree, and the nodes that were folded by hand.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TreeZoom {
    /// Every zoom so far, so that zooming out retraces them.
    zooms: Vec<Focus>,
    pub folded: Vec<Node>,
}

impl TreeZoom {
    pub fn focus(&self) -> Focus {
        self.zooms.last().copied().unwrap_or_default()
    }

    pub fn has_folded(&self, branch: &Branch) -> bool {
        branch.siblings.count == 1 && self.folded.contains(&branch.siblings.first)
    }

    /// After a click on a branch: a fork folds, and a wedge unfolds or fills the picture.
    pub fn after_click(mut self, branch: &Branch) -> Self {
        match branch.shape {
            BranchShape::Fork => self.folded.push(branch.siblings.first),
            BranchShape::Wedge(_) if self.has_folded(branch) => {
                self.folded.retain(|&node| node != branch.siblings.first)
            }
            BranchShape::Wedge(_) => self.zooms.push(Focus::Siblings(branch.siblings)),
            BranchShape::Leaf(_) | BranchShape::Unused => {}
        }
        self
    }

    /// Zoomed in on a symbol's leaf, one step away from the whole tree.
    pub fn around(symbol: usize) -> Self {
        Self { zooms: vec![Focus::Around(symbol)], folded: Vec::new() }
    }

    pub fn zoomed_out(mut self) -> Option<Self> {
        self.zooms.pop().map(|_| self)
    }
}

/// The wedge with the most codewords, which is where zooming in leads unless another is pointed at.
pub fn largest_wedge(branches: &[Branch]) -> Option<&Branch> {
    branches
        .iter()
        .filter(|branch| matches!(branch.shape, BranchShape::Wedge(_)))
        .max_by_key(|wedge| wedge.ranks.len())
}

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
