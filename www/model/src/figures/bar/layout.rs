//! Where the leaves, their shadows and their blocks lie in a room.

use std::collections::BTreeSet;

use bounded_huffman::code::Notation;

use super::leaf::Leaf;
use crate::figures::geometry::{Area, Room};
use crate::text::Font;

/// How much of a block shows on each side of one that lies on it.
const RIM: f64 = 3.0;
/// The width of each leaf on a node that has several.
const SEAT_WIDTH: f64 = 52.0;
const GAP_BETWEEN_DIGITS: f64 = 8.0;
/// On a shorter edge a digit would touch the leaf at its end.
const SHORTEST_EDGE: f64 = 39.0;
/// Closer than this, the forks of the unused tree would be a grey smear.
const NARROWEST_FORK: f64 = 9.0;

/// Where the tree and the bar are drawn. They share one scale, so each leaf stands over its block.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BarLayout {
    pub room: Room,
    /// The bar of width 1. Where it is not shown it has no height, and is only the foot of the tree.
    pub bar: Area,
    pub root_y: f64,
    pub level_height: f64,
}

impl BarLayout {
    /// The point that lies this many bars across, on this level.
    pub fn point(&self, (across, level): (f64, f64)) -> (f64, f64) {
        (self.bar.x + across * self.bar.width, self.root_y + level * self.level_height)
    }

    /// One level of the tree, with its label.
    pub fn row(&self, level: u32) -> Area {
        let height = self.level_height.min(22.0);
        Area { x: 0.0, y: self.point((0.0, level.into())).1 - height / 2.0, width: self.room.width, height }
    }

    pub fn block(&self, leaf: &Leaf) -> Area {
        Area { x: self.point((leaf.start, 0.0)).0, width: leaf.width * self.bar.width, ..self.bar }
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
        let height = (self.bar.height / leaf.layer.count).min(piled.height);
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
        Area { y, height: self.bar.y - y, ..self.block(leaf) }
    }

    /// The column whose block is under or over a point. Of several, it is the one whose leaf or name is nearest.
    pub fn column_at(&self, leaves: &[Leaf], (x, y): (f64, f64)) -> Option<usize> {
        let across = (x - self.bar.x) / self.bar.width;
        let distance = |leaf: &Leaf| {
            let (seat, _) = self.seat(leaf);
            if y < self.bar.y {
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
    pub(super) fn edge_digits(
        &self,
        radix: u32,
        notation: Notation,
        leaves: &[Leaf],
        codewords: &[Vec<u32>],
    ) -> Vec<((f64, f64), String)> {
        let mut seen = BTreeSet::new();
        let mut digits = Vec::new();
        for (leaf, codeword) in leaves.iter().zip(codewords) {
            let mut width = self.bar.width;
            for (depth, ends) in leaf.branch.windows(2).enumerate().take(codeword.len()) {
                width /= f64::from(radix);
                let text = notation.text(&codeword[depth..=depth]);
                // Halfway down, neighbouring edges are half as far apart as the nodes that they lead to.
                let is_clear = width / 2.0 >= Font::Note.width(&text) + GAP_BETWEEN_DIGITS;
                let across = (ends[1].0 - ends[0].0) * self.bar.width;
                let length = across.hypot(self.level_height);
                if is_clear && length >= SHORTEST_EDGE && seen.insert(&codeword[..=depth]) {
                    let (x, y) = self.point((f64::midpoint(ends[0].0, ends[1].0), depth as f64 + 0.5));
                    // A digit would hide most of a short edge, and a binary fork has room on its outer sides.
                    let is_beside = radix == 2 && across.abs() < self.level_height;
                    let shift = if is_beside { GAP_BETWEEN_DIGITS.copysign(across) } else { 0.0 };
                    digits.push(((x + shift, y), text));
                }
            }
        }
        digits
    }

    /// The edges of the whole tree, as far down as they can be told apart.
    pub fn all_edges(&self, radix: u32, depth: u32) -> Vec<[(f64, f64); 2]> {
        let radix = radix as usize;
        let mut edges = Vec::new();
        let mut parents = 1;
        for level in 1..=depth {
            if self.bar.width / ((parents * radix) as f64) < NARROWEST_FORK {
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
