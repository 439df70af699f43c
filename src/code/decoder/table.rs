//! A decoder's tables, built from the code's tree and laid end to end.

use super::cost::Tables;
use super::error::DecoderError;
use crate::code::{Code, Node, NodeKind};
use crate::limits::{MAX_SYMBOLS, MAX_TABLE_ENTRIES};

/// What the digits that index an entry start with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Found {
    Symbol {
        symbol: usize,
        length: u32,
    },
    /// Longer codewords, whose table starts at this entry and is indexed by this many more digits.
    Table {
        start: usize,
        digits: u32,
    },
    Unused,
}

/// A [`Found`] in four bytes: a symbol or a start in the upper three, then two flags, then a number of digits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry(u32);

const _: () = assert!(size_of::<Entry>() == Tables::ENTRY_BYTES as usize);
const _: () = assert!(MAX_SYMBOLS <= 1 << 24 && MAX_TABLE_ENTRIES <= 1 << 24);

impl Entry {
    pub const DIGITS: u32 = 0x3f;
    pub const IS_TABLE: u32 = 0x40;
    pub const IS_UNUSED: u32 = 0x80;

    fn new(found: Found) -> Self {
        Self(match found {
            Found::Symbol { symbol, length } => (symbol as u32) << 8 | length,
            Found::Table { start, digits } => (start as u32) << 8 | Self::IS_TABLE | digits,
            Found::Unused => Self::IS_UNUSED,
        })
    }

    /// The four bytes as a number, which is also how an exported codec reads them.
    pub fn packed(self) -> u32 {
        self.0
    }

    #[inline]
    pub fn found(self) -> Found {
        let index = (self.0 >> 8) as usize;
        let digits = self.0 & Self::DIGITS;
        match self.0 & (Self::IS_TABLE | Self::IS_UNUSED) {
            0 => Found::Symbol { symbol: index, length: digits },
            Self::IS_TABLE => Found::Table { start: index, digits },
            _ => Found::Unused,
        }
    }
}

/// The first table, followed by those under it.
#[derive(Clone, Debug)]
pub(crate) struct BuiltTables {
    pub first_digits: u32,
    pub entries: Vec<Entry>,
}

impl BuiltTables {
    /// The tables that [`Tables`] counts.
    pub fn new(code: &Code, first_digits: u32) -> Result<Self, DecoderError> {
        let tables = Tables::new(code, first_digits);
        let entries = tables.entries().filter(|&entries| entries <= MAX_TABLE_ENTRIES as u128);
        let entries = Vec::with_capacity(entries.ok_or(DecoderError::TooManyEntries)? as usize);
        Ok(Builder { code, most_digits: u32::MAX, entries }.build(tables.first_digits))
    }

    /// The tree of a code that can be packed, with a table of one digit for each inner node.
    pub fn tree(code: &Code) -> Self {
        Builder { code, most_digits: 1, entries: Vec::new() }.build(1)
    }
}

struct Builder<'a> {
    code: &'a Code,
    /// The most digits that index a table under the first.
    most_digits: u32,
    entries: Vec<Entry>,
}

impl Builder<'_> {
    fn build(mut self, first_digits: u32) -> BuiltTables {
        self.add_table(self.code.root(), first_digits);
        BuiltTables { first_digits, entries: self.entries }
    }

    /// Adds the table of this many digits under a node, and says where it starts.
    fn add_table(&mut self, node: Node, digits: u32) -> usize {
        let start = self.entries.len();
        let size = (self.code.radix() as usize).pow(digits);
        self.entries.resize(start + size, Entry::new(Found::Unused));
        self.fill(node, start, size);
        start
    }

    /// Fills the run of entries whose digits lead through a node.
    fn fill(&mut self, node: Node, start: usize, size: usize) {
        let code = self.code;
        let found = match code.kind(node) {
            NodeKind::Leaf(symbol) => Found::Symbol { symbol, length: node.depth() },
            NodeKind::Unused => Found::Unused,
            NodeKind::Inner if size == 1 => {
                let digits = height(code, node).min(self.most_digits);
                Found::Table { start: self.add_table(node, digits), digits }
            }
            NodeKind::Inner => {
                let part = size / code.radix() as usize;
                for (digit, child) in code.children(node).enumerate() {
                    self.fill(child, start + digit * part, part);
                }
                return;
            }
        };
        self.entries[start..start + size].fill(Entry::new(found));
    }
}

/// The levels under a node. In a canonical tree the rightmost path is a longest one.
fn height(code: &Code, node: Node) -> u32 {
    let last_child = |&node: &Node| code.child(node, code.used_children(node).checked_sub(1)?);
    std::iter::successors(last_child(&node), last_child).count() as u32
}
