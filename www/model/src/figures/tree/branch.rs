//! One thing in a picture of the code tree, and the room that it takes.

use std::ops::{Range, RangeInclusive};

use bounded_huffman::code::{Code, NodeKind};
use serde::{Deserialize, Serialize};

use super::entry::Entry;
use super::siblings::Siblings;
use crate::problem::solving::Study;
use crate::text::{Font, WeightNotation, shortened};

const LABEL_CHARACTERS: usize = 10;
/// The least width of a box, in the drawing's units.
const SMALLEST_BOX: f64 = 25.0;
const PADDING: f64 = 8.0;
const GAP: f64 = 4.0;

/// One thing in the picture: a fork, a leaf, a wedge or an unused place, with the edge that leads to it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Branch {
    pub siblings: Siblings,
    /// The index of its parent among the branches of the picture.
    pub parent: Option<usize>,
    /// What is written on the edge from its parent, such as "1" or "80–FF".
    pub digits: String,
    /// The digits that lead to it: for several siblings, to the first and to the last.
    pub prefix: String,
    /// The ranks of the codewords at or under this branch.
    pub ranks: Range<usize>,
    pub shape: BranchShape,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum BranchShape {
    /// An inner node whose children are drawn.
    Fork,
    Leaf(Entry),
    /// Codewords of these lengths, drawn as one.
    Wedge(RangeInclusive<u32>),
    Unused,
}

impl Branch {
    pub fn fork(code: &Code, siblings: Siblings) -> Self {
        let notation = code.notation();
        let mut prefix = code.prefix(siblings.first);
        let own = prefix.len().saturating_sub(1);
        let mut digits = notation.text(&prefix[own..]);
        let mut whole = notation.text(&prefix);
        if siblings.count > 1 {
            prefix[own] += siblings.count - 1;
            digits = format!("{digits}–{}", notation.text(&prefix[own..]));
            whole = format!("{whole} to {}", notation.text(&prefix));
        }
        Self {
            siblings,
            parent: None,
            digits,
            prefix: whole,
            ranks: siblings.ranks(code),
            shape: BranchShape::Fork,
        }
    }

    pub fn tip(study: &Study, siblings: Siblings) -> Self {
        let code = study.code();
        let branch = Self::fork(code, siblings);
        let shape = match code.kind(siblings.first) {
            NodeKind::Unused => BranchShape::Unused,
            NodeKind::Leaf(symbol) if siblings.count == 1 => BranchShape::Leaf(Entry::new(study, symbol)),
            _ => BranchShape::Wedge(
                length_at(code, branch.ranks.start)..=length_at(code, branch.ranks.end - 1),
            ),
        };
        Self { shape, ..branch }
    }

    pub fn depth(&self) -> u32 {
        self.siblings.first.depth()
    }

    /// What is written in its box.
    pub fn text(&self) -> String {
        let times = |count: usize| format!("×{}", WeightNotation::default().short(count as f64, 4));
        match &self.shape {
            BranchShape::Leaf(entry) => shortened(&entry.label, LABEL_CHARACTERS),
            BranchShape::Wedge(_) => times(self.ranks.len()),
            BranchShape::Unused if self.siblings.count > 1 => times(self.siblings.count as usize),
            BranchShape::Unused | BranchShape::Fork => String::new(),
        }
    }

    pub(crate) fn box_width(&self) -> f64 {
        (Font::Figure.width(&self.text()) + PADDING).max(SMALLEST_BOX)
    }

    pub fn digits_width(&self) -> f64 {
        Font::Figure.width(&self.digits)
    }

    /// The width that the branch needs when nothing is drawn under it.
    pub fn room(&self) -> f64 {
        self.box_width().max(self.digits_width()) + GAP
    }
}

/// The length of the codeword of this rank.
pub fn length_at(code: &Code, rank: usize) -> u32 {
    code.symbol_at(rank).and_then(|symbol| code.length(symbol)).unwrap_or(0)
}
