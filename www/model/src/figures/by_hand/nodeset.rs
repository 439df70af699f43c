//! Any set of nodes, whether or not it is a code.

use std::collections::BTreeSet;

use bounded_huffman::Width;

/// The paper's node (i, l): a column, counted from 0 here, and a level.
pub type GridNode = (usize, u32);

/// Any set of nodes, whether or not it is a code.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Nodeset(BTreeSet<GridNode>);

impl FromIterator<GridNode> for Nodeset {
    fn from_iter<Nodes: IntoIterator<Item = GridNode>>(nodes: Nodes) -> Self {
        Self(nodes.into_iter().collect())
    }
}

impl Nodeset {
    /// The nodes of a code with these lengths, where lmin is `top`.
    pub fn of_lengths(top: u32, lengths: &[u32]) -> Self {
        let column = |(column, &length): (usize, &u32)| (top + 1..=length).map(move |level| (column, level));
        lengths.iter().enumerate().flat_map(column).collect()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn contains(&self, node: GridNode) -> bool {
        self.0.contains(&node)
    }

    /// The nodes column by column, each from the top down.
    pub fn nodes(&self) -> impl Iterator<Item = GridNode> + '_ {
        self.0.iter().copied()
    }

    pub fn levels_in(&self, column: usize) -> impl DoubleEndedIterator<Item = u32> + '_ {
        self.0.range((column, 0)..=(column, u32::MAX)).map(|node| node.1)
    }

    /// The length of a column's codeword. A column with a hole has none.
    pub fn length_of(&self, top: u32, column: usize) -> Option<u32> {
        self.levels_in(column).try_fold(top, |length, level| (level == length + 1).then_some(level))
    }

    /// The chosen nodes that have a hole right above them.
    pub fn under_holes(&self, top: u32) -> impl Iterator<Item = GridNode> + '_ {
        self.nodes().filter(move |&(column, level)| level > top + 1 && !self.contains((column, level - 1)))
    }

    pub fn without(&self, other: &Self) -> Self {
        Self(self.nodes().filter(|&node| !other.contains(node)).collect())
    }

    pub fn with(&self, other: &Self) -> Self {
        self.nodes().chain(other.nodes()).collect()
    }

    /// Takes all of these nodes, or gives them back if they are all here already.
    pub fn toggled(&self, nodes: &Self) -> Self {
        if nodes.without(self).is_empty() { self.without(nodes) } else { self.with(nodes) }
    }

    /// The width ρ of the set, which is the sum of D^−level over its nodes.
    pub fn width(&self, radix: u32) -> Width {
        self.nodes().fold(Width::zero(radix), |sum, (_, level)| sum.plus(&Width::on_level(radix, 1, level)))
    }
}
