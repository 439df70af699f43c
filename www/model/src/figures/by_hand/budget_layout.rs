//! Where the tree and the budget are drawn. They share one scale, so each leaf stands over its block.

use super::node_grid::NodeGrid;
use super::pose::Leaf;
use super::room::{Heights, gutter};
use crate::figures::geometry::{Area, Size};

const ROOT_Y: f64 = 14.0;
/// The space between the deepest level and the bar.
const GAP_ABOVE_BAR: f64 = 16.0;
const BAR_HEIGHT: f64 = 36.0;
const RULER_HEIGHT: f64 = 26.0;
/// Closer than this, the forks of the unused tree would be a grey smear.
const NARROWEST_FORK: f64 = 9.0;

/// Where the tree and the budget are drawn. They share one scale, so each leaf stands over its block.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BudgetLayout {
    pub size: Size,
    /// The budget of 1. Without the bar it has no height, and is only the foot of the tree.
    pub budget: Area,
    pub level_height: f64,
}

impl BudgetLayout {
    pub fn heights(grid: &NodeGrid, has_tree: bool, has_bar: bool) -> Heights {
        let depth = f64::from(grid.bottom());
        let height = |level_height: f64| {
            let tree = if has_tree { ROOT_Y + depth * level_height + GAP_ABOVE_BAR } else { 4.0 };
            tree + if has_bar { BAR_HEIGHT + RULER_HEIGHT } else { 0.0 }
        };
        Heights { least: height(15.0), usual: height((170.0 / depth).clamp(18.0, 40.0)) }
    }

    /// `span` is the number of budgets that fit across.
    pub fn new(grid: &NodeGrid, room: Size, span: f64, has_bar: bool) -> Self {
        let (height, ruler) = if has_bar { (BAR_HEIGHT, RULER_HEIGHT) } else { (0.0, 0.0) };
        let (x, y) = (gutter(room.width), room.height - height - ruler);
        let budget = Area { x, y, width: (room.width - x - 2.0).max(0.0) / span, height };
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

    /// What lies between a leaf and its block: the longer strings that its codeword rules out.
    pub fn shadow(&self, leaf: &Leaf) -> Area {
        let y = self.point((0.0, leaf.level)).1;
        Area { y, height: self.budget.y - y, ..self.block(leaf) }
    }

    pub fn column_at(&self, leaves: &[Leaf], x: f64) -> Option<usize> {
        let across = (x - self.budget.x) / self.budget.width;
        leaves.iter().position(|leaf| (leaf.start..leaf.start + leaf.width).contains(&across))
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
