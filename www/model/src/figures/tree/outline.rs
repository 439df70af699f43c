//! What a picture of a tree shows: a solved code, as far as it is opened, or the trees that Huffman's algorithm has
//! made so far.

use std::ops::RangeInclusive;

use super::branch::{Branch, BranchShape};
use crate::problem::solving::Summary;
use crate::text::{Font, WeightNotation};

/// The least width of a box, in the drawing's units.
const SMALLEST_BOX: f64 = 25.0;
const PADDING: f64 = 9.0;
const GAP: f64 = 4.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Tree {
    /// Every node comes before those under it and to its right. There may be several roots.
    pub nodes: Vec<TreeNode>,
    pub radix: u32,
    pub notation: WeightNotation,
    /// The band of depths at which leaves are allowed.
    pub shortest: Option<Bound>,
    pub longest: Option<Bound>,
    /// The deepest level to keep room for, so that the picture holds still while the tree changes.
    pub kept_depth: Option<u32>,
    /// Whether the codewords, or the lengths, stand in a line under the tree.
    pub has_foot: bool,
    /// Digits of one's own may be as thin as a full stop, or look like a piece of an edge.
    pub has_own_digits: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bound {
    pub depth: u32,
    /// What it is called, with markup.
    pub name: &'static str,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TreeNode {
    /// The index of its parent among the nodes.
    pub parent: Option<usize>,
    pub depth: u32,
    /// What is written on the edge from its parent, such as "1" or "80–FF".
    pub digits: String,
    /// The digits that lead to it, as they are written and as numbers.
    pub prefix: String,
    pub path: Vec<u32>,
    /// What is written in its box. A fork has a box only if it shows the weight beneath it.
    pub text: String,
    pub form: NodeForm,
    pub tone: NodeTone,
}

#[derive(Clone, Debug, PartialEq)]
pub enum NodeForm {
    Fork,
    /// A symbol of this weight.
    Leaf(f64),
    /// Codewords of these lengths, drawn as one.
    Wedge(RangeInclusive<u32>),
    Unused,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NodeTone {
    Placed,
    /// In one of the trees that are joined next.
    Next,
    TooDeep,
}

impl Tree {
    /// A tree with no nodes yet, and with a solved problem's bounds.
    pub fn within_bounds_of(summary: &Summary) -> Self {
        Self {
            nodes: Vec::new(),
            radix: summary.radix(),
            notation: summary.notation,
            shortest: Some(Bound { depth: summary.top, name: "{lmin}" }),
            longest: summary.max_length.map(|depth| Bound { depth, name: "{lmax}" }),
            kept_depth: None,
            has_foot: false,
            has_own_digits: summary.settings.digits.is_some(),
        }
    }

    /// A solved code, with a node for each of these branches.
    pub fn of_code(summary: &Summary, branches: &[Branch]) -> Self {
        Self { nodes: branches.iter().map(TreeNode::from).collect(), ..Self::within_bounds_of(summary) }
    }

    /// The leaves, wedges and unused places, from left to right, each with its index.
    pub fn tips(&self) -> impl Iterator<Item = (usize, &TreeNode)> {
        self.nodes.iter().enumerate().filter(|(_, node)| node.form != NodeForm::Fork)
    }

    /// The index of a node, and then those of its ancestors.
    pub fn way_up(&self, index: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(index), |&index| self.nodes[index].parent)
    }
}

impl From<&Branch> for TreeNode {
    fn from(branch: &Branch) -> Self {
        Self {
            parent: branch.parent,
            depth: branch.depth(),
            digits: branch.digits.clone(),
            prefix: branch.prefix.clone(),
            path: branch.path.clone(),
            text: branch.text(),
            form: match &branch.shape {
                BranchShape::Fork => NodeForm::Fork,
                BranchShape::Leaf(entry) => NodeForm::Leaf(entry.weight),
                BranchShape::Wedge(lengths) => NodeForm::Wedge(lengths.clone()),
                BranchShape::Unused => NodeForm::Unused,
            },
            tone: NodeTone::Placed,
        }
    }
}

impl TreeNode {
    pub(super) fn box_width(&self) -> f64 {
        (Font::Figure.width(&self.text) + PADDING).max(SMALLEST_BOX)
    }

    /// The width that it needs when nothing is drawn under it.
    pub fn room(&self) -> f64 {
        self.box_width().max(Font::Figure.width(&self.digits)) + GAP
    }

    /// The rows of its box.
    pub(super) fn reach(&self) -> RangeInclusive<u32> {
        match &self.form {
            NodeForm::Wedge(lengths) => lengths.clone(),
            _ => self.depth..=self.depth,
        }
    }
}
