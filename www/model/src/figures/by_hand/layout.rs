//! Where things lie in the drawing of the bar: Kraft's budget, with the code tree standing on it. It has the grid's
//! gutter, so that their left edges line up.

use std::collections::BTreeSet;

use super::bar::BarParts;
use super::nodes::NodeGrid;
use super::pose::Pose;
use crate::figures::bar::tree::GAP_ABOVE_BAR;
use crate::figures::bar::{BarLayout, Leaf};
use crate::figures::geometry::{Area, Heights, Room};
use crate::figures::grid::{MARGIN, NARROW_GUTTER, NARROW_ROOM, WIDE_GUTTER};
use crate::text::Font;

const ROOT_Y: f64 = 14.0;
const BAR_HEIGHT: f64 = 36.0;
/// What the bar grows by when blocks overlap, so that each still has a row for its name.
const HEIGHT_FOR_PILES: f64 = 36.0;
const GAP_BETWEEN_DIGITS: f64 = 8.0;
/// On a shorter edge a digit would touch the leaf at its end.
const SHORTEST_EDGE: f64 = 39.0;
const BRACE_HEIGHT: f64 = 26.0;
/// The line under the bar that numbers its cells.
pub(super) const NUMBERS_HEIGHT: f64 = 17.0;

fn height_under_bar(parts: BarParts) -> f64 {
    BRACE_HEIGHT + if parts.ruler { NUMBERS_HEIGHT } else { 0.0 }
}

fn bar_height(pose: &Pose) -> f64 {
    BAR_HEIGHT + HEIGHT_FOR_PILES * (pose.layers() - 1.0).min(1.0)
}

impl BarLayout {
    pub fn heights_by_hand(grid: &NodeGrid, pose: &Pose, parts: BarParts) -> Heights {
        let depth = f64::from(grid.bottom());
        let height = |level_height: f64| {
            let tree = if parts.tree { ROOT_Y + depth * level_height + GAP_ABOVE_BAR } else { 4.0 };
            tree + if parts.budget { bar_height(pose) + height_under_bar(parts) } else { 0.0 }
        };
        Heights { least: height(15.0), usual: height((170.0 / depth).clamp(18.0, 40.0)) }
    }

    pub fn by_hand(grid: &NodeGrid, room: Room, pose: &Pose, parts: BarParts) -> Self {
        let (height, under) =
            if parts.budget { (bar_height(pose), height_under_bar(parts)) } else { (0.0, 0.0) };
        let x = if room.width < NARROW_ROOM { NARROW_GUTTER } else { WIDE_GUTTER };
        let y = room.height - height - under;
        let bar = Area { x, y, width: (room.width - x - MARGIN).max(0.0) / pose.span, height };
        let level_height = (y - ROOT_Y - GAP_ABOVE_BAR).max(0.0) / f64::from(grid.bottom().max(1));
        Self { room, bar, root_y: ROOT_Y, level_height }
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
            let mut width = self.bar.width;
            for (depth, ends) in leaf.branch.windows(2).enumerate().take(codeword.len()) {
                width /= f64::from(grid.radix());
                let text = notation.text(&codeword[depth..=depth]);
                // Halfway down, neighbouring edges are half as far apart as the nodes that they lead to.
                let is_clear = width / 2.0 >= Font::Note.width(&text) + GAP_BETWEEN_DIGITS;
                let across = (ends[1].0 - ends[0].0) * self.bar.width;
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
}
