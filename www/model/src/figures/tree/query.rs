//! Asks a study for as much of the code tree as fits on the screen.

use std::ops::Range;

use bounded_huffman::code::{Code, Node, NodeKind};
use serde::{Deserialize, Serialize};

use super::branch::{Branch, length_at};
use super::folding::Folding;
use super::siblings::Siblings;
use crate::problem::solving::{Query, Study};

/// The part of the tree that fills the picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Focus {
    #[default]
    Whole,
    Siblings(Siblings),
    /// The surroundings of this symbol's leaf.
    Around(usize),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetTree {
    pub focus: Focus,
    /// The nodes folded by hand.
    pub folded: Vec<Node>,
    /// The room for tips side by side, in the drawing's units.
    pub width: f64,
    /// The room for levels under the top node.
    pub levels: u32,
}

/// When all codewords start with more digits in common than this, the picture starts after them.
const LONGEST_STEM: u32 = 4;
/// A width that is enough for any leaf or wedge, in the drawing's units.
const AMPLE_ROOM: f64 = 100.0;

impl Query for GetTree {
    /// The top node first, and every branch before those under it and to its right.
    type Answer = Vec<Branch>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        let code = study.code();
        let siblings = self.siblings_in_focus(code);
        let (top, groups) = match code.parent(siblings.first) {
            Some((parent, _)) if siblings.count > 1 => (parent, vec![siblings]),
            _ => (siblings.first, Siblings::children(code, siblings.first)),
        };
        if groups.is_empty() || self.folded.contains(&top) {
            return vec![Branch::tip(study, top.into())];
        }
        let ranks = siblings.ranks(code);
        let mut folding = Folding::new(study, self, top, groups, length_at(code, ranks.end - 1));
        let landmarks = self.landmarks(code, &ranks, top).into_iter().filter_map(|symbol| code.leaf(symbol));
        landmarks.for_each(|leaf| folding.reveal(leaf));

        let mut branches = vec![Branch { ranks, ..Branch::fork(code, top.into()) }];
        folding.finish().into_iter().for_each(|tip| attach(&mut branches, code, Branch::tip(study, tip)));
        branches
    }
}

impl GetTree {
    /// The symbols whose leaves get room before anything else does. Wedges alone could fill the screen, so
    /// the first and the last leaf are always opened. The last also brings the unused leaves into sight,
    /// since they lie beside it.
    fn landmarks(&self, code: &Code, ranks: &Range<usize>, top: Node) -> Vec<usize> {
        if let Focus::Around(symbol) = self.focus {
            return vec![symbol];
        }
        let is_near = |&rank: &usize| {
            let levels = length_at(code, rank) - top.depth();
            levels <= self.levels && f64::from(levels) * AMPLE_ROOM <= self.width
        };
        [ranks.start, ranks.end - 1]
            .into_iter()
            .filter(is_near)
            .filter_map(|rank| code.symbol_at(rank))
            .collect()
    }

    fn siblings_in_focus(&self, code: &Code) -> Siblings {
        match self.focus {
            Focus::Siblings(siblings) => siblings,
            Focus::Whole => {
                let only_child = |&node: &Node| code.child(node, 0).filter(|_| code.used_children(node) == 1);
                let stem = std::iter::successors(Some(code.root()), only_child);
                let end = stem.filter(|&node| code.kind(node) == NodeKind::Inner).last();
                end.filter(|end| end.depth() > LONGEST_STEM).unwrap_or(code.root()).into()
            }
            Focus::Around(symbol) => {
                let parent = |&node: &Node| code.parent(node).map(|(parent, _)| parent);
                let ancestors = std::iter::successors(code.leaf(symbol).as_ref().and_then(parent), parent);
                let fitting = ancestors.enumerate().take_while(|&(above, node)| {
                    let ranks = code.ranks_below(node);
                    let is_low = length_at(code, ranks.end - 1) - node.depth() <= self.levels;
                    above == 0 || is_low && (ranks.len() + above) as f64 * AMPLE_ROOM <= self.width
                });
                fitting.last().map_or(code.root(), |(_, node)| node).into()
            }
        }
    }
}

/// Adds a branch under the top node, after those of its ancestors that are still missing.
fn attach(branches: &mut Vec<Branch>, code: &Code, mut branch: Branch) {
    if let Some((parent, _)) = code.parent(branch.siblings.first) {
        let known = branches.iter().rposition(|known| known.siblings == parent.into());
        if known.is_none() {
            attach(branches, code, Branch::fork(code, parent.into()));
        }
        branch.parent = known.or(Some(branches.len() - 1));
    }
    branches.push(branch);
}
