//! Neighbouring children of one node, which the tree can draw as one.

use std::ops::Range;

use bounded_huffman::code::{Code, Node, NodeKind};
use serde::{Deserialize, Serialize};

/// Up to this many siblings are taken apart all at once.
const FEW: u32 = 10;

/// One or more neighbouring children of one node, all of one kind, which the tree can draw as one.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Siblings {
    pub first: Node,
    pub count: u32,
}

impl From<Node> for Siblings {
    fn from(first: Node) -> Self {
        Self { first, count: 1 }
    }
}

impl Siblings {
    /// The children of an inner node: its leaves, its inner nodes and its unused ones.
    pub fn children(code: &Code, parent: Node) -> Vec<Self> {
        let leaves = code.children(parent).take_while(|&child| matches!(code.kind(child), NodeKind::Leaf(_)));
        let cuts = [leaves.count() as u32, code.used_children(parent)];
        let all = code.child(parent, 0).map(|first| Self { first, count: code.radix() });
        all.map(|all| all.cut(code, cuts)).unwrap_or_default()
    }

    /// The digits on their edges. The root has none.
    pub fn digits(self, code: &Code) -> Range<u32> {
        code.parent(self.first).map_or(0..0, |(_, digit)| digit..digit + self.count)
    }

    pub fn ranks(self, code: &Code) -> Range<usize> {
        code.ranks_below(self.first).start..code.ranks_below(self.node(code, self.count - 1)).end
    }

    fn node(self, code: &Code, index: u32) -> Node {
        code.parent(self.first)
            .and_then(|(parent, digit)| code.child(parent, digit + index))
            .unwrap_or(self.first)
    }

    /// Splits the group before each of these digits, which are given in rising order.
    pub(crate) fn cut(self, code: &Code, cuts: impl IntoIterator<Item = u32>) -> Vec<Self> {
        let digits = self.digits(code);
        let mut parts = Vec::new();
        let mut start = digits.start;
        for end in cuts.into_iter().filter(|&cut| cut < digits.end).chain([digits.end]) {
            if start < end {
                parts.push(Self { first: self.node(code, start - digits.start), count: end - start });
                start = end;
            }
        }
        parts
    }

    /// The nodes one by one, if they are few.
    pub(crate) fn singles(self, code: &Code) -> Option<Vec<Self>> {
        (self.count <= FEW).then(|| self.cut(code, self.digits(code)))
    }

    /// Two parts that meet at the roundest digit, so that bytes read 00–7F and 80–FF.
    pub(crate) fn halves(self, code: &Code) -> Vec<Self> {
        let digits = self.digits(code);
        self.cut(code, (digits.start + 1..digits.end).max_by_key(|digit| digit.trailing_zeros()))
    }
}
