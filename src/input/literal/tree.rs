//! A parsed literal, stored in preorder.

use crate::input::grid::Cell;

#[derive(Clone, Copy)]
pub(in crate::input) struct Node {
    pub key: Option<Cell>,
    /// The text of the value. For a container it includes the brackets.
    pub value: Cell,
    /// How many of the following nodes are inside this one.
    pub descendants: u32,
    pub is_container: bool,
}

/// A node and all that is inside it.
#[derive(Clone, Copy)]
pub(in crate::input) struct Tree<'a>(pub &'a [Node]);

impl<'a> Tree<'a> {
    pub fn node(self) -> Node {
        self.0[0]
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        let mut rest = &self.0[1..];
        std::iter::from_fn(move || {
            let child;
            (child, rest) = rest.split_at(rest.first()?.descendants as usize + 1);
            Some(Self(child))
        })
    }

    pub fn is_object(self) -> bool {
        self.0.get(1).is_some_and(|first| first.key.is_some())
    }

    pub fn key(self) -> Cell {
        self.node().key.unwrap_or(self.node().value.emptied())
    }

    pub fn is_nested(self) -> bool {
        self.0[1..].iter().any(|node| node.is_container)
    }
}
