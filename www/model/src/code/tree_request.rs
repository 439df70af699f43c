//! Which part of the code tree is wanted, and how much room it has.

use bounded_huffman::code::Node;
use serde::{Deserialize, Serialize};

use super::siblings::Siblings;

/// The part of the tree that fills the picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Focus {
    #[default]
    Whole,
    Siblings(Siblings),
    /// The surroundings of this symbol's leaf.
    Around(usize),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetTree {
    pub focus: Focus,
    /// The nodes folded by hand.
    pub folded: Vec<Node>,
    /// The room for tips side by side, in the drawing's units.
    pub width: f64,
    /// The room for levels under the top node.
    pub levels: u32,
}
