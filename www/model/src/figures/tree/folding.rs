//! Chooses how much of a tree to open: the likeliest parts first, for as long as there is room.

use std::cmp::Reverse;

use bounded_huffman::code::{Node, NodeKind};

use super::branch::Branch;
use super::query::GetTree;
use super::siblings::Siblings;
use crate::problem::solving::Study;

/// If a tree is too deep for the picture, this many levels are kept free for the wedges at its bottom.
const LEVELS_FOR_WEDGES: u32 = 2;
/// A leaf that is brought into the picture is shown as one of up to this many neighbouring leaves.
const SAMPLE_LEAVES: u32 = 3;

/// A place where the drawn tree ends: a leaf, or a wedge that stands for a folded part.
struct Tip {
    siblings: Siblings,
    room: f64,
    /// Whether opening this tip has been tried already.
    is_settled: bool,
}

/// Chooses how much of a tree to open: the likeliest parts first, for as long as there is room.
struct Folding<'a> {
    study: &'a Study,
    query: &'a GetTree,
    /// The depth of the node at the top of the picture.
    top: u32,
    /// The greatest depth that a tip may have.
    deepest: u32,
    tips: Vec<Tip>,
}

impl<'a> Folding<'a> {
    /// Starts from the children of the top node, under which codewords reach the length `longest`.
    fn new(study: &'a Study, query: &'a GetTree, top: Node, groups: Vec<Siblings>, longest: u32) -> Self {
        let top = top.depth();
        let levels = query.levels;
        let levels = if longest - top <= levels { levels } else { levels.saturating_sub(LEVELS_FOR_WEDGES) };
        let tips = groups.into_iter().map(|siblings| Tip::new(study, siblings)).collect();
        Self { study, query, top, deepest: top + levels, tips }
    }

    /// Opens the way to a leaf, and nothing beside it.
    fn reveal(&mut self, leaf: Node) {
        let code = self.study.code();
        let prefix = code.prefix(leaf);
        let rank = code.ranks_below(leaf).start;
        while let Some(index) = self.tips.iter().position(|tip| tip.siblings.ranks(code).contains(&rank)) {
            let siblings = self.tips[index].siblings;
            let depth = siblings.first.depth();
            let digit = prefix[siblings.first.depth() as usize - 1];
            let is_replaced = if siblings.count == 1 {
                self.replace(index, &self.children(siblings.first))
            } else {
                let most = if depth == leaf.depth() { SAMPLE_LEAVES } else { 1 };
                (1..=most)
                    .rev()
                    .any(|wanted| self.replace(index, &siblings.cut(code, digit..=digit + wanted)))
            };
            if !is_replaced {
                break;
            }
        }
    }

    /// Opens whatever else fits, and gives the tips from left to right.
    fn finish(mut self) -> Vec<Siblings> {
        let code = self.study.code();
        while let Some(index) = self.likeliest() {
            let siblings = self.tips[index].siblings;
            self.tips[index].is_settled = true;
            // Zooming in on a group of siblings has to take it apart, however narrow the screen.
            let is_on_top = siblings.first.depth() == self.top + 1;
            if !self.replace(index, &self.opened(siblings))
                && is_on_top
                && siblings.count > 1
                && !self.is_unused(siblings)
            {
                self.replace(index, &siblings.halves(code));
            }
        }
        self.tips.into_iter().map(|tip| tip.siblings).collect()
    }

    /// The tip to open next. A codeword's probability is near D^−length, so the shallowest and widest group
    /// is the likeliest.
    fn likeliest(&self) -> Option<usize> {
        let unsettled = self.tips.iter().enumerate().filter(|(_, tip)| !tip.is_settled);
        let turn =
            |siblings: Siblings| (self.is_unused(siblings), siblings.first.depth(), Reverse(siblings.count));
        unsettled.min_by_key(|(_, tip)| turn(tip.siblings)).map(|(index, _)| index)
    }

    /// What is drawn in place of these siblings when they are opened; empty if they cannot be.
    fn opened(&self, siblings: Siblings) -> Vec<Siblings> {
        let code = self.study.code();
        if siblings.count > 1 {
            let halves = || if self.is_unused(siblings) { Vec::new() } else { siblings.halves(code) };
            return siblings.singles(code).unwrap_or_else(halves);
        }
        match self.children(siblings.first)[..] {
            [all] => self.opened(all),
            ref children => {
                let singles = |child: &Siblings| child.singles(code).filter(|_| !self.is_unused(*child));
                children.iter().flat_map(|child| singles(child).unwrap_or(vec![*child])).collect()
            }
        }
    }

    fn children(&self, node: Node) -> Vec<Siblings> {
        let may_open = node.depth() < self.deepest && !self.query.folded.contains(&node);
        if may_open { Siblings::children(self.study.code(), node) } else { Vec::new() }
    }

    fn is_unused(&self, siblings: Siblings) -> bool {
        self.study.code().kind(siblings.first) == NodeKind::Unused
    }

    /// Puts parts in the place of a tip, if there are any and they fit.
    fn replace(&mut self, index: usize, parts: &[Siblings]) -> bool {
        let parts: Vec<Tip> = parts.iter().map(|&siblings| Tip::new(self.study, siblings)).collect();
        let room = self.tips.iter().chain(&parts).map(|tip| tip.room).sum::<f64>() - self.tips[index].room;
        let fits = !parts.is_empty() && room <= self.query.width;
        if fits {
            self.tips.splice(index..=index, parts);
        }
        fits
    }
}

impl Tip {
    fn new(study: &Study, siblings: Siblings) -> Self {
        Self { siblings, room: Branch::tip(study, siblings).room(), is_settled: false }
    }
}
