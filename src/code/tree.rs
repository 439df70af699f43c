//! The tree of a canonical code, walked by arithmetic: no node is stored.

use std::ops::Range;

use super::canonical::Code;

/// A place in the tree of one [`Code`].
///
/// ```
/// use bounded_huffman::code::{Code, NodeKind};
///
/// let code = Code::new(3, &[2, 1, 2].map(Some))?;
/// let kinds: Vec<_> = code.children(code.root()).map(|node| code.kind(node)).collect();
/// assert_eq!(kinds, [NodeKind::Leaf(1), NodeKind::Inner, NodeKind::Unused]);
/// assert_eq!(code.ranks_below(code.node_at(&[1]).unwrap()), 1..3);
/// # Ok::<(), bounded_huffman::code::LengthsError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Node {
    depth: u32,
    /// The index of the node among those of its depth, from the left. This stays below n + D, whereas its
    /// prefix as a number could overflow any integer type.
    offset: usize,
}

/// What is at a [`Node`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeKind {
    /// The codeword of this symbol.
    Leaf(usize),
    /// The start of one or more longer codewords.
    Inner,
    /// A child of an inner node that starts no codeword.
    Unused,
}

impl Node {
    /// The number of digits in its prefix.
    pub fn depth(self) -> u32 {
        self.depth
    }
}

impl Code {
    /// The node of the empty prefix. It is a leaf only in the code whose one codeword is empty.
    pub fn root(&self) -> Node {
        Node { depth: 0, offset: 0 }
    }

    /// What is at a node.
    pub fn kind(&self, node: Node) -> NodeKind {
        let level = self.level(node.depth);
        match node.offset.checked_sub(level.leaves) {
            None => self.symbol_at(level.first_rank + node.offset).map_or(NodeKind::Unused, NodeKind::Leaf),
            Some(index) if index < level.inner => NodeKind::Inner,
            Some(_) => NodeKind::Unused,
        }
    }

    /// The child of an inner node along a digit below D.
    pub fn child(&self, node: Node, digit: u32) -> Option<Node> {
        let level = self.level(node.depth);
        let index = node.offset.checked_sub(level.leaves).filter(|&index| index < level.inner)?;
        let offset = || index * self.radix() as usize + digit as usize;
        (digit < self.radix()).then(|| Node { depth: node.depth + 1, offset: offset() })
    }

    /// The D children of an inner node in the order of their digits, the unused ones last.
    /// Other nodes have none.
    pub fn children(&self, node: Node) -> impl Iterator<Item = Node> {
        (0..self.radix()).map_while(move |digit| self.child(node, digit))
    }

    /// How many children of a node are leaves or inner nodes.
    pub fn used_children(&self, node: Node) -> u32 {
        self.child(node, 0).map_or(0, |first| {
            let level = self.level(first.depth);
            (level.leaves + level.inner - first.offset).min(self.radix() as usize) as u32
        })
    }

    /// The parent of a node, and the digit on the edge between them.
    pub fn parent(&self, node: Node) -> Option<(Node, u32)> {
        let depth = node.depth.checked_sub(1)?;
        let radix = self.radix() as usize;
        let offset = self.level(depth).leaves + node.offset / radix;
        Some((Node { depth, offset }, (node.offset % radix) as u32))
    }

    /// The node at a prefix, unless the prefix runs on past a leaf or an unused node.
    pub fn node_at(&self, prefix: &[u32]) -> Option<Node> {
        prefix.iter().try_fold(self.root(), |node, &digit| self.child(node, digit))
    }

    /// The digits that lead to a node.
    pub fn prefix(&self, mut node: Node) -> Vec<u32> {
        let mut digits = vec![0; node.depth as usize];
        while let Some((parent, digit)) = self.parent(node) {
            digits[parent.depth as usize] = digit;
            node = parent;
        }
        digits
    }

    /// The leaf of a symbol, if it has a codeword.
    pub fn leaf(&self, symbol: usize) -> Option<Node> {
        let depth = self.length(symbol)?;
        Some(Node { depth, offset: self.rank(symbol)? - self.level(depth).first_rank })
    }

    /// The ranks of the codewords at or below a node. The time is in proportion to the height below it.
    pub fn ranks_below(&self, node: Node) -> Range<usize> {
        self.first_rank(node)..self.first_rank(Node { offset: node.offset + 1, ..node })
    }

    /// The rank of the leftmost codeword at or below a node. For an unused node it is the end of the ranks,
    /// because no codeword lies to its right.
    fn first_rank(&self, mut node: Node) -> usize {
        while let Some(child) = self.child(node, 0) {
            node = child;
        }
        let level = self.level(node.depth);
        if node.offset < level.leaves { level.first_rank + node.offset } else { self.codewords() }
    }
}
