//! The nodes that a person can choose from.

use std::ops::RangeInclusive;
use std::rc::Rc;

use bounded_huffman::Width;

use super::nodeset::{GridNode, Nodeset};
use crate::problem::solving::{Column, GetColumns, Solved, Summary};
use crate::text::{Font, counted, literal, quoted, shortened};

const MOST_COLUMNS: usize = 64;
const DEEPEST: u32 = 16;
/// Levels down to here are on offer even where the best code has no use for them. Links rely on that.
const ALWAYS_OFFERED: u32 = 8;

/// The nodes that a person can choose from.
#[derive(PartialEq)]
pub struct NodeGrid {
    pub summary: Rc<Summary>,
    /// Heaviest first, and then the dummies.
    pub columns: Vec<Column>,
    /// The lengths that the grid spans, where those are not the problem's own. A code that is being checked may
    /// break its bounds.
    pub lengths: Option<RangeInclusive<u32>>,
}

impl NodeGrid {
    /// The query for the grid's columns, or a sentence on why the problem is too large to draw.
    pub fn query(summary: &Summary) -> Result<GetColumns, String> {
        // Where nothing is owed the tree is never full, and dummies would only be in the way.
        let columns = if summary.total_width.is_zero() { summary.symbols } else { summary.columns() };
        let longest = *summary.lengths.end();
        if columns > MOST_COLUMNS {
            let dummies = if columns > summary.symbols { ", dummies included" } else { "" };
            Err(format!(
                "This problem has {}{dummies}, and a code by hand has room for {MOST_COLUMNS}. Try it with fewer.",
                counted(columns, "symbol")
            ))
        } else if longest > DEEPEST {
            Err(format!(
                "This code has codewords of {longest} digits, and a code by hand has room for {DEEPEST}. \
                 Try it with a lower maximum length."
            ))
        } else {
            Ok(GetColumns((0..columns).collect()))
        }
    }

    /// Whether this many columns, with codewords up to this length, can be drawn.
    pub(crate) fn has_room_for(columns: usize, longest: u32) -> bool {
        columns <= MOST_COLUMNS && longest <= DEEPEST
    }

    /// The grid of a problem that is small enough, and was solved on this thread.
    pub fn local(solved: &Solved) -> Option<Self> {
        let columns = solved.answer_now(&Self::query(&solved.summary).ok()?)?;
        Some(Self { summary: solved.summary.clone(), columns, lengths: None })
    }

    pub fn radix(&self) -> u32 {
        self.summary.radix()
    }

    /// The shortest length on the grid, lmin. The nodes begin one level below it.
    pub fn top(&self) -> u32 {
        self.lengths.as_ref().map_or(self.summary.top, |lengths| *lengths.start())
    }

    pub fn bottom(&self) -> u32 {
        let offered = self.summary.max_length.unwrap_or(ALWAYS_OFFERED).min(ALWAYS_OFFERED);
        self.lengths.as_ref().map_or(self.summary.bottom().clamp(offered, DEEPEST), |lengths| *lengths.end())
    }

    pub fn levels(&self) -> RangeInclusive<u32> {
        self.top() + 1..=self.bottom()
    }

    pub fn holds(&self, (column, level): GridNode) -> bool {
        column < self.columns.len() && self.levels().contains(&level)
    }

    /// What a node frees of the budget. One more digit keeps one of D equal parts, so that is D − 1 times its width.
    pub fn freed_on(&self, level: u32) -> Width {
        Width::on_level(self.radix(), self.radix() as usize - 1, level)
    }

    /// The weight μ of a node: what it adds to the cost of the code.
    pub fn node_weight(&self, (column, level): GridNode) -> f64 {
        let rise = self.summary.cost_of(level) - self.summary.cost_of(level - 1);
        self.priced(column, rise)
    }

    /// The weight μ of a set, which is the sum over its nodes.
    pub fn weight_of(&self, nodes: &Nodeset) -> f64 {
        nodes.nodes().fold(0.0, |sum, node| sum + self.node_weight(node))
    }

    /// What the code costs with every symbol at lmin, and these nodes on top of that.
    pub fn cost_of(&self, nodes: &Nodeset) -> f64 {
        let shortest = self.summary.cost_of(self.top());
        (0..self.columns.len()).map(|column| self.priced(column, shortest)).sum::<f64>()
            + self.weight_of(nodes)
    }

    /// A penalty can overflow on the deep levels. It is then infinite, except to a weight of 0.
    fn priced(&self, column: usize, penalty: f64) -> f64 {
        match self.columns[column].weight {
            0.0 => 0.0,
            _ if penalty.is_nan() => f64::INFINITY,
            weight => weight * penalty,
        }
    }

    /// The optimal nodeset N that the solver found.
    pub fn best(&self) -> Nodeset {
        let lengths: Vec<u32> =
            (0..self.columns.len()).map(|column| self.summary.length_of(column)).collect();
        Nodeset::of_lengths(self.top(), &lengths)
    }

    /// What stands for a column in a drawing, shortened to a width. It is empty if nothing fits.
    pub fn label(&self, column: usize, width: f64) -> String {
        let dummy = if self.summary.is_reserved(column) { "reserved" } else { "dummy" };
        let dummy = if Font::Name.width(dummy) <= width { dummy } else { "∅" };
        let label = self.columns[column].label.as_deref().unwrap_or(dummy);
        let mut ever_shorter = (1..=Font::Name.room(width)).rev().map(|room| shortened(label, room));
        ever_shorter.find(|text| Font::Name.width(text) <= width).unwrap_or_default()
    }

    /// What stands for a column in a sentence with markup.
    pub fn name(&self, column: usize) -> String {
        let dummy = if self.summary.is_reserved(column) { "the reserved place" } else { "a dummy" };
        self.columns[column].label.as_deref().map_or(dummy.into(), |label| literal(&quoted(label)))
    }
}
