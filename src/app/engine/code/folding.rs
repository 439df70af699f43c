//! Chooses how much of a tree to open: the likeliest parts first, for as long as there is room.

use std::cmp::Reverse;

use super::{Branch, GetTree, Run};
use crate::app::engine::Study;
use crate::code::{Node, NodeKind};

/// Levels kept free under a tree that is too deep, for the wedges that stand for the rest.
const LEVELS_FOR_WEDGES: u32 = 2;
/// Where a leaf is brought into the picture, it comes with this many of its siblings in all.
const SAMPLE_LEAVES: u32 = 3;

/// An end of the picture: a leaf, or something folded.
struct Tip {
    run: Run,
    room: f64,
    /// Whether opening it has been tried.
    is_settled: bool,
}

pub(super) struct Folding<'a> {
    study: &'a Study,
    query: &'a GetTree,
    /// The depth of the node at the top of the picture, and the greatest that a tip may have.
    top: u32,
    deepest: u32,
    tips: Vec<Tip>,
}

impl<'a> Folding<'a> {
    /// Starts from the children of the top node, under which codewords reach the length `longest`.
    pub fn new(study: &'a Study, query: &'a GetTree, top: Node, runs: Vec<Run>, longest: u32) -> Self {
        let (top, levels) = (top.depth(), query.levels);
        let levels = if longest - top <= levels { levels } else { levels.saturating_sub(LEVELS_FOR_WEDGES) };
        let tips = runs.into_iter().map(|run| Tip::new(study, run)).collect();
        Self { study, query, top, deepest: top + levels, tips }
    }

    /// Opens the way to a leaf, and nothing beside it.
    pub fn reveal(&mut self, leaf: Node) {
        let code = self.study.code();
        let (prefix, rank) = (code.prefix(leaf), code.ranks_below(leaf).start);
        while let Some(index) = self.tips.iter().position(|tip| tip.run.ranks(code).contains(&rank)) {
            let run = self.tips[index].run;
            let (depth, digit) = (run.first.depth(), prefix[run.first.depth() as usize - 1]);
            let is_replaced = if run.count == 1 {
                self.replace(index, &self.children(run.first))
            } else {
                let most = if depth == leaf.depth() { SAMPLE_LEAVES } else { 1 };
                (1..=most).rev().any(|wanted| self.replace(index, &run.cut(code, digit..=digit + wanted)))
            };
            if !is_replaced {
                break;
            }
        }
    }

    /// Opens whatever else fits, and gives the tips from left to right.
    pub fn finish(mut self) -> Vec<Run> {
        let code = self.study.code();
        while let Some(index) = self.likeliest() {
            let run = self.tips[index].run;
            self.tips[index].is_settled = true;
            // Zooming in on a run has to take it apart, however narrow the screen.
            let is_on_top = run.first.depth() == self.top + 1;
            if !self.replace(index, &self.opened(run)) && is_on_top && run.count > 1 && !self.is_unused(run) {
                self.replace(index, &run.halves(code));
            }
        }
        self.tips.into_iter().map(|tip| tip.run).collect()
    }

    /// A codeword's probability is near D^−length, so the shallowest and widest run holds the most.
    fn likeliest(&self) -> Option<usize> {
        let unsettled = self.tips.iter().enumerate().filter(|(_, tip)| !tip.is_settled);
        let turn = |run: Run| (self.is_unused(run), run.first.depth(), Reverse(run.count));
        unsettled.min_by_key(|(_, tip)| turn(tip.run)).map(|(index, _)| index)
    }

    /// The next finer picture of a run; empty if there is none.
    fn opened(&self, run: Run) -> Vec<Run> {
        let code = self.study.code();
        if run.count > 1 {
            let halves = || if self.is_unused(run) { Vec::new() } else { run.halves(code) };
            return run.singles(code).unwrap_or_else(halves);
        }
        match self.children(run.first)[..] {
            [all] => self.opened(all),
            ref children => {
                let singles = |child: &Run| child.singles(code).filter(|_| !self.is_unused(*child));
                children.iter().flat_map(|child| singles(child).unwrap_or(vec![*child])).collect()
            }
        }
    }

    fn children(&self, node: Node) -> Vec<Run> {
        let may_open = node.depth() < self.deepest && !self.query.folded.contains(&node);
        if may_open { Run::children(self.study.code(), node) } else { Vec::new() }
    }

    fn is_unused(&self, run: Run) -> bool {
        self.study.code().kind(run.first) == NodeKind::Unused
    }

    /// Puts parts in the place of a tip, if there are any and they fit.
    fn replace(&mut self, index: usize, parts: &[Run]) -> bool {
        let parts: Vec<Tip> = parts.iter().map(|&run| Tip::new(self.study, run)).collect();
        let room = self.tips.iter().chain(&parts).map(|tip| tip.room).sum::<f64>() - self.tips[index].room;
        let fits = !parts.is_empty() && room <= self.query.width;
        if fits {
            self.tips.splice(index..=index, parts);
        }
        fits
    }
}

impl Tip {
    fn new(study: &Study, run: Run) -> Self {
        Self { run, room: Branch::tip(study, run).room(), is_settled: false }
    }
}
