//! One node, coin or package of the forest.

use bounded_huffman::Width;
use serde::{Deserialize, Serialize};

use crate::problem::playback::{Span, Status};

/// Names an item at every step of its run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct ItemId {
    /// The round whose list it belongs to.
    pub row: usize,
    pub is_package: bool,
    /// The item's place among the row's coins or among its packages, lightest first.
    pub rank: usize,
}

/// One node, coin or package of the forest.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub id: ItemId,
    /// The distance of its right end from the forest's right edge.
    pub start: f64,
    pub extent: f64,
    /// Empty for a package.
    pub name: String,
    pub weight: f64,
    /// `None` for an item that the cut has left out.
    pub status: Option<Status>,
    pub contents: Vec<Span>,
    /// ν and ψ, for a package in a call of the O(n)-space algorithm.
    pub attributes: Option<(usize, Width)>,
}

impl Item {
    pub fn middle(&self) -> f64 {
        self.start + self.extent / 2.0
    }

    /// Whether all of its nodes are among these.
    pub fn is_within(&self, spans: &[Span]) -> bool {
        self.contents.iter().all(|inner| spans.iter().any(|span| span.holds(inner)))
    }
}
