//! All of the figure that moves. Across, the unit is the budget or a column; downwards it is a level.

use super::nodes::{GridNode, NodeGrid, Nodeset};
use super::spending::{Share, Spending};
use crate::figures::bar::{Leaf, Place};
use crate::figures::geometry::Area;
use crate::figures::motion::{Blend, between, eased};

/// Room is kept for a small overflow, so that the picture holds still when one comes.
const LEAST_SPAN: f64 = 1.125;
const CHOICE_MS: f64 = 550.0;
const EXCHANGE_MS: f64 = 1500.0;
/// The carried nodes arrive this far into an exchange, and then rest so that they can be seen in place.
const ARRIVAL: f64 = 0.7;

#[derive(Clone, Debug, PartialEq)]
pub struct Pose {
    pub chosen: Nodeset,
    /// The leaf of each column.
    pub leaves: Vec<Leaf>,
    /// How many budgets fit across the drawing.
    pub span: f64,
    /// The columns whose blocks are changing size. They pass in front of the others.
    pub resizing: Vec<usize>,
    /// The nodes that an exchange is carrying, each with where it is now, in columns and levels.
    pub carried: Vec<(GridNode, Area)>,
    /// The chosen nodes that the carried ones have yet to reach.
    pub awaited: Nodeset,
    radix: u32,
}

fn leaf_of(grid: &NodeGrid, share: &Share) -> Leaf {
    let width = share.width.to_f64();
    let level = share.length.map_or(-width.log(grid.radix().into()), f64::from);
    let clash = share.clash.as_ref();
    Leaf {
        attachment: f64::from(u8::from(share.has_leaf)),
        layer: clash.map_or(Place::ALONE, |clash| Place::new(clash.layer(), clash.layers)),
        seat: clash.map_or(Place::ALONE, |clash| Place::new(clash.seat, clash.beside.len() + 1)),
        ..Leaf::new(grid.radix(), grid.bottom(), share.start, width, level)
    }
}

impl Pose {
    pub fn new(grid: &NodeGrid, chosen: &Nodeset, spending: &Spending) -> Self {
        // The scale changes in a few steps, so that on most choices the other blocks keep their size.
        // Blocks that overlap stay within the budget, whatever they add up to.
        let total = if spending.has_clash() { 1.0 } else { spending.total.to_f64() };
        let span =
            if total <= LEAST_SPAN { LEAST_SPAN } else { 2f64.powf((total / 1.5).log2().ceil()) * 1.5 };
        let widest = grid.columns.len() as f64 / f64::from(grid.radix()).powi(grid.top() as i32);
        Self {
            chosen: chosen.clone(),
            leaves: spending.shares.iter().map(|share| leaf_of(grid, share)).collect(),
            span: span.min(widest).max(LEAST_SPAN),
            resizing: Vec::new(),
            radix: grid.radix(),
            carried: Vec::new(),
            awaited: Nodeset::default(),
        }
    }

    /// Where the last block ends.
    pub fn spent(&self) -> f64 {
        self.leaves.iter().map(|leaf| leaf.start + leaf.width).fold(0.0, f64::max)
    }

    /// How many blocks lie on each other in the highest pile.
    pub fn layers(&self) -> f64 {
        self.leaves.iter().map(|leaf| leaf.layer.count).fold(1.0, f64::max)
    }

    /// The columns in the order in which their blocks are laid down.
    pub fn bottom_first(&self) -> Vec<usize> {
        let mut columns: Vec<usize> = (0..self.leaves.len()).collect();
        columns.sort_by(|&a, &b| self.leaves[a].layer.index.total_cmp(&self.leaves[b].layer.index));
        columns
    }

    /// Where each node that was given back goes, if the change is an exchange: all into one hole, or each along
    /// its level.
    fn journeys_from(&self, from: &Self) -> Vec<(GridNode, GridNode)> {
        let taken: Vec<GridNode> = self.chosen.without(&from.chosen).nodes().collect();
        let given = from.chosen.without(&self.chosen);
        let journey = |node: GridNode| match taken[..] {
            [hole] => Some((node, hole)),
            _ => taken.iter().find(|other| other.1 == node.1).map(|&other| (node, other)),
        };
        // Any other change, such as a jump to the best code, is not drawn as if it kept the width.
        if self.chosen.width(self.radix) != from.chosen.width(self.radix) {
            return Vec::new();
        }
        given.nodes().map(journey).collect::<Option<_>>().unwrap_or_default()
    }

    /// The nodes at this share of their journeys. Those that go into one hole come to lie side by side at their
    /// true widths, so they are seen to fill it exactly.
    fn carry(&self, journeys: &[(GridNode, GridNode)], share: f64) -> Vec<(GridNode, Area)> {
        let cell =
            |(column, level): GridNode| Area { x: column as f64, y: level.into(), width: 1.0, height: 1.0 };
        let width =
            |&(from, to): &(GridNode, GridNode)| f64::from(self.radix).powi(to.1 as i32 - from.1 as i32);
        let carried = |(index, journey @ &(from, to)): (usize, &(GridNode, GridNode))| {
            let filled: f64 = journeys[..index].iter().filter(|other| other.1 == to).map(width).sum();
            let end = Area { x: to.0 as f64 + filled, width: width(journey), ..cell(to) };
            (from, cell(from).towards(end, share))
        };
        journeys.iter().enumerate().map(carried).collect()
    }
}

impl Blend for Pose {
    fn duration_from(&self, from: &Self) -> f64 {
        let shape = |pose: &Self| (pose.leaves.len(), pose.leaves.first().map(|leaf| leaf.branch.len()));
        match self.journeys_from(from)[..] {
            _ if shape(self) != shape(from) => 0.0,
            [] => CHOICE_MS,
            _ => EXCHANGE_MS,
        }
    }

    fn blend_from(&self, from: &Self, progress: f64) -> Self {
        let share = eased(progress, 0.0, 1.0);
        let journeys = self.journeys_from(from);
        let is_resizing = |&column: &usize| self.leaves[column].width != from.leaves[column].width;
        Self {
            chosen: self.chosen.clone(),
            leaves: from.leaves.iter().zip(&self.leaves).map(|(from, to)| from.towards(to, share)).collect(),
            span: between(from.span, self.span, share),
            resizing: (0..self.leaves.len()).filter(is_resizing).collect(),
            radix: self.radix,
            carried: self.carry(&journeys, eased(progress, 0.0, ARRIVAL)),
            awaited: journeys.iter().map(|journey| journey.1).collect(),
        }
    }
}
