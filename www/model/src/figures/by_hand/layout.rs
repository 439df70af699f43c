//! Where things lie in the figure's two drawings: the grid, and the tree over the budget. The two have one
//! gutter, so that their left edges line up.

use std::collections::BTreeSet;

use super::nodes::{GridNode, GridSpot, NodeGrid, Nodeset};
use super::pose::{Leaf, Pose};
use crate::figures::geometry::{Area, Size, at};
use crate::text::Font;

const NARROW: f64 = 520.0;
/// The room above the nodes, for weights and names.
const HEAD: f64 = 38.0;
/// The room below the nodes, for lengths.
const FOOT: f64 = 26.0;
/// A finger needs this much. More columns than fit make the grid wider than its room, and it scrolls.
const NARROWEST_COLUMN: f64 = 24.0;
/// A column of this width holds a rounded weight such as 376k.
const COLUMN_FOR_LARGE_WEIGHTS: f64 = 35.0;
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

/// A drawing is `usual` high where it can be, and shrinks as far as `least` to fit a screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Heights {
    pub least: f64,
    pub usual: f64,
}

/// Whether the gutter has room for words beside the numbers.
fn is_roomy(width: f64) -> bool {
    width >= NARROW
}

/// The room at the left of both drawings, for the levels.
fn gutter(width: f64) -> f64 {
    if is_roomy(width) { 84.0 } else { 48.0 }
}

fn room_for_figures(column_width: f64) -> usize {
    Font::Figure.room(column_width - 2.0)
}

fn narrowest_column(grid: &NodeGrid) -> f64 {
    let fits = |weight| !grid.summary.notation.short(weight, room_for_figures(NARROWEST_COLUMN)).is_empty();
    if grid.columns.iter().all(|column| fits(column.weight)) {
        NARROWEST_COLUMN
    } else {
        COLUMN_FOR_LARGE_WEIGHTS
    }
}

/// Where the nodes are drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NodeGridLayout {
    pub size: Size,
    pub nodes: Area,
    pub column_width: f64,
    pub row_height: f64,
    pub is_roomy: bool,
    first_level: u32,
}

impl NodeGridLayout {
    pub fn heights(grid: &NodeGrid) -> Heights {
        let rows = grid.levels().count() as f64;
        let height = |row_height: f64| HEAD + rows * row_height + FOOT;
        Heights { least: height(20.0), usual: height((160.0 / rows).clamp(24.0, 40.0)) }
    }

    pub fn new(grid: &NodeGrid, room: Size) -> Self {
        let columns = grid.columns.len() as f64;
        let rows = grid.levels().count() as f64;
        let left = gutter(room.width);
        let is_roomy = is_roomy(room.width);
        let column_width = ((room.width - left - 2.0) / columns).max(narrowest_column(grid));
        let row_height = (room.height - HEAD - FOOT).max(0.0) / rows.max(1.0);
        let nodes = Area { x: left, y: HEAD, width: column_width * columns, height: row_height * rows };
        let size = Size { width: left + nodes.width + 2.0, ..room };
        Self { size, nodes, column_width, row_height, is_roomy, first_level: grid.top() + 1 }
    }

    /// The digits that fit into a cell.
    pub fn room_for_figures(&self) -> usize {
        room_for_figures(self.column_width)
    }

    /// The cell of a node, which may be on its way between columns and levels.
    pub fn cell(&self, column: f64, level: f64) -> Area {
        Area {
            x: self.nodes.x + column * self.column_width,
            y: self.nodes.y + (level - f64::from(self.first_level)) * self.row_height,
            width: self.column_width,
            height: self.row_height,
        }
    }

    /// A whole column, with its name and its length.
    pub fn column(&self, column: usize) -> Area {
        Area { y: 0.0, height: self.size.height, ..self.cell(column as f64, 0.0) }
    }

    /// A whole row, with its label.
    pub fn row(&self, level: u32) -> Area {
        Area { x: 0.0, width: self.nodes.x + self.nodes.width, ..self.cell(0.0, level.into()) }
    }

    /// The border of a set of nodes, as an SVG path. For the nodes of a code it is the staircase.
    pub fn border(&self, nodes: &Nodeset) -> String {
        let sides = |(column, level): GridNode| {
            let Area { x, y, width, height } = self.cell(column as f64, level.into());
            let (across, down) = (format!("h{}", at(width)), format!("v{}", at(height)));
            let sides = [
                ((column, level - 1), (x, y), &across),
                ((column, level + 1), (x, y + height), &across),
                ((column.wrapping_sub(1), level), (x, y), &down),
                ((column + 1, level), (x + width, y), &down),
            ];
            let outer = sides.into_iter().filter(|(neighbour, ..)| !nodes.contains(*neighbour));
            outer.map(|(_, (x, y), line)| format!("M{} {}{line}", at(x), at(y))).collect::<String>()
        };
        nodes.nodes().map(sides).collect()
    }

    /// The line under the nodes of a code with these lengths, as an SVG path.
    pub fn staircase(&self, lengths: &[u32]) -> String {
        let step = |(column, &length): (usize, &u32)| {
            let Area { x, y, width, .. } = self.cell(column as f64, f64::from(length + 1));
            format!("{}{} {}h{}", if column == 0 { 'M' } else { 'L' }, at(x), at(y), at(width))
        };
        lengths.iter().enumerate().map(step).collect()
    }

    pub fn spot_at(&self, (x, y): (f64, f64)) -> GridSpot {
        let (across, down) = (x - self.nodes.x, y - self.nodes.y);
        if across >= self.nodes.width {
            return GridSpot::default();
        }
        GridSpot {
            column: (across >= 0.0).then(|| (across / self.column_width) as usize),
            level: (0.0..self.nodes.height)
                .contains(&down)
                .then(|| self.first_level + (down / self.row_height) as u32),
        }
    }
}

/// Where the tree and the budget are drawn. They share one scale, so each leaf stands over its block.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BudgetLayout {
    pub size: Size,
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

    pub fn new(grid: &NodeGrid, room: Size, pose: &Pose, has_bar: bool) -> Self {
        let (height, ruler) = if has_bar { (bar_height(pose), RULER_HEIGHT) } else { (0.0, 0.0) };
        let (x, y) = (gutter(room.width), room.height - height - ruler);
        let budget = Area { x, y, width: (room.width - x - 2.0).max(0.0) / pose.span, height };
        let level_height = (y - ROOT_Y - GAP_ABOVE_BAR).max(0.0) / f64::from(grid.bottom().max(1));
        Self { size: room, budget, level_height }
    }

    /// The point that lies this many budgets across, on this level.
    pub fn point(&self, (across, level): (f64, f64)) -> (f64, f64) {
        (self.budget.x + across * self.budget.width, ROOT_Y + level * self.level_height)
    }

    /// One level of the tree, with its label.
    pub fn row(&self, level: u32) -> Area {
        let height = self.level_height.min(22.0);
        Area { x: 0.0, y: self.point((0.0, level.into())).1 - height / 2.0, width: self.size.width, height }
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
