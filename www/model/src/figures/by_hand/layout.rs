//! Where things lie in the drawing of the bar: Kraft's budget, with the code tree standing on it. It has the grid's
//! gutter, so that their left edges line up.

use std::collections::BTreeSet;

use super::nodes::NodeGrid;
use super::pose::{Leaf, Pose};
use crate::figures::geometry::{Area, Heights, Room};
use crate::figures::grid::{MARGIN, NARROW_GUTTER, NARROW_ROOM, WIDE_GUTTER};
use crate::text::Font;

const ROOT_Y: f64 = 14.0;
/// The space between the deepest level and the bar.
const GAP_ABOVE_BAR: f64 = 16.0;
const BAR_HEIGHT: f64 = 36.0;
/// What the bar grows by when blocks overlap, so that each still has a row for its name.
const HEIGHT_FOR_PILES: f64 = 36.0;
/// How much of a block shows on each side of one that lies on it.
const RIM: f64 = 3.0;
/// The width of each leaf on a node that has several.
const SEAT_WIDTH: f64 = 52.0;
const GAP_BETWEEN_DIGITS: f64 = 8.0;
/// On a shorter edge a digit would touch the leaf at its end.
const SHORTEST_EDGE: f64 = 39.0;
const RULER_HEIGHT: f64 = 26.0;
/// Closer than this, the forks of the unused tree would be a grey smear.
const NARROWEST_FORK: f64 = 9.0;

/// Where the tree and the budget are drawn. They share one scale, so each leaf stands over its block.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BudgetLayout {
    pub room: Room,
    /// The budget of 1. Without the bar it has no height, and is only the foot of the tree.
    pub budget: Area,
    pub level_height: f64,
}

fn bar_height(pose: &Pose) -> f64 {
    BAR_HEIGHT + HEIGHT_FOR_PILES * (pose.layers() - 1.0).min(1.0)
}

impl BudgetLayout {
    pub fn heights(grid: &NodeGrid, pose: &Pose, has_tree: bool, has_bar: bool) -> Heights {
        let depth = f64::from(grid.bottom());
        let height = |level_height: f64| {
            let tree = if has_tree { ROOT_Y + depth * level_height + GAP_ABOVE_BAR } else { 4.0 };
            tree + if has_bar { bar_height(pose) + RULER_HEIGHT } else { 0.0 }
        };
        Heights { least: height(15.0), usual: height((170.0 / depth).clamp(18.0, 40.0)) }
    }

    pub fn new(grid: &NodeGrid, room: Room, pose: &Pose, has_bar: bool) -> Self {
        let (height, ruler) = if has_bar { (bar_height(pose), RULER_HEIGHT) } else { (0.0, 0.0) };
        let x = if room.width < NARROW_ROOM { NARROW_GUTTER } else { WIDE_GUTTER };
        let y = room.height - height - ruler;
        let budget = Area { x, y, width: (room.width - x - MARGIN).max(0.0) / pose.span, height };
        let level_height = (y - ROOT_Y - GAP_ABOVE_BAR).max(0.0) / f64::from(grid.bottom().max(1));
        Self { room, budget, level_height }
    }

    /// The point that lies this many budgets across, on this level.
    pub fn point(&self, (across, level): (f64, f64)) -> (f64, f64) {
        (self.budget.x + across * self.budget.width, ROOT_Y + level * self.level_height)
    }

    /// One level of the tree, with its label.
    pub fn row(&self, level: u32) -> Area {
        let height = self.level_height.min(22.0);
        Area { x: 0.0, y: self.point((0.0, level.into())).1 - height / 2.0, width: self.room.width, height }
    }

    pub fn block(&self, leaf: &Leaf) -> Area {
        Area { x: self.point((leaf.start, 0.0)).0, width: leaf.width * self.budget.width, ..self.budget }
    }

    /// A block as it lies in its pile. It leaves a row of each block under it in sight, and a rim.
    pub fn piled(&self, leaf: &Leaf) -> Area {
        let block = self.block(leaf);
        let rim = (RIM * leaf.layer.index).min(block.width / 8.0);
        let top = (RIM * leaf.layer.index).min(block.height / leaf.layer.count / 6.0);
        let height = block.height * (1.0 - leaf.layer.index / leaf.layer.count);
        Area { x: block.x + rim, y: block.y + top, width: block.width - 2.0 * rim, height: height - top }
    }

    /// The part of a block that no other lies on, which holds its name.
    pub fn face(&self, leaf: &Leaf) -> Area {
        let piled = self.piled(leaf);
        let height = (self.budget.height / leaf.layer.count).min(piled.height);
        Area { y: piled.y + piled.height - height, height, ..piled }
    }

    /// The middle of a leaf, and the width that it may take. Leaves on one node stand side by side.
    pub fn seat(&self, leaf: &Leaf) -> ((f64, f64), f64) {
        let (x, y) = self.point((leaf.middle(), leaf.level));
        let room = self.block(leaf).width / leaf.seat.count;
        let width = if leaf.seat.count > 1.0 { room.min(SEAT_WIDTH) } else { room };
        ((x + width * (leaf.seat.index - (leaf.seat.count - 1.0) / 2.0), y), width)
    }

    /// What lies between a leaf and its block: the longer strings that its codeword rules out.
    pub fn shadow(&self, leaf: &Leaf) -> Area {
        let y = self.point((0.0, leaf.level)).1;
        Area { y, height: self.budget.y - y, ..self.block(leaf) }
    }

    /// The column whose block is under or over a point. Of several, it is the one whose leaf or name is nearest.
    pub fn column_at(&self, leaves: &[Leaf], (x, y): (f64, f64)) -> Option<usize> {
        let across = (x - self.budget.x) / self.budget.width;
        let distance = |leaf: &Leaf| {
            let (seat, _) = self.seat(leaf);
            if y < self.budget.y {
                ((y - seat.1).abs(), (x - seat.0).abs())
            } else {
                ((y - self.face(leaf).centre().1).abs(), 0.0)
            }
        };
        let spanning = leaves
            .iter()
            .enumerate()
            .filter(|(_, leaf)| (leaf.start..leaf.start + leaf.width).contains(&across));
        let distances = spanning.map(|(column, leaf)| (column, distance(leaf)));
        distances
            .reduce(|nearest, other| if other.1 < nearest.1 { other } else { nearest })
            .map(|(column, _)| column)
    }

    /// The digit of each edge that these codewords take, and where it stands, as far down as there is room.
    pub fn edge_digits(
        &self,
        grid: &NodeGrid,
        leaves: &[Leaf],
        codewords: &[Vec<u32>],
    ) -> Vec<((f64, f64), String)> {
        let notation = grid.summary.code_notation();
        let mut seen = BTreeSet::new();
        let mut digits = Vec::new();
        for (leaf, codeword) in leaves.iter().zip(codewords) {
            let mut width = self.budget.width;
            for (depth, ends) in leaf.branch.windows(2).enumerate().take(codeword.len()) {
                width /= f64::from(grid.radix());
                let text = notation.text(&codeword[depth..=depth]);
                // Halfway down, neighbouring edges are half as far apart as the nodes that they lead to.
                let is_clear = width / 2.0 >= Font::Note.width(&text) + GAP_BETWEEN_DIGITS;
                let across = (ends[1].0 - ends[0].0) * self.budget.width;
                let length = across.hypot(self.level_height);
                if is_clear && length >= SHORTEST_EDGE && seen.insert(&codeword[..=depth]) {
                    let (x, y) = self.point((f64::midpoint(ends[0].0, ends[1].0), depth as f64 + 0.5));
                    // A digit would hide most of a short edge, and a binary fork has room on its outer sides.
                    let is_beside = grid.radix() == 2 && across.abs() < self.level_height;
                    let shift = if is_beside { GAP_BETWEEN_DIGITS.copysign(across) } else { 0.0 };
                    digits.push(((x + shift, y), text));
                }
            }
        }
        digits
    }

    /// The edges of the whole tree, as far down as they can be told apart.
    pub fn all_edges(&self, grid: &NodeGrid) -> Vec<[(f64, f64); 2]> {
        let radix = grid.radix() as usize;
        let mut edges = Vec::new();
        let mut parents = 1;
        for level in 1..=grid.bottom() {
            if self.budget.width / ((parents * radix) as f64) < NARROWEST_FORK {
                break;
            }
            let fork = |index: usize, of: usize, level: u32| {
                self.point(((index as f64 + 0.5) / of as f64, level.into()))
            };
            let edge = |child| [fork(child / radix, parents, level - 1), fork(child, parents * radix, level)];
            edges.extend((0..parents * radix).map(edge));
            parents *= radix;
        }
        edges
    }
}
