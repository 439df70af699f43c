//! The three decoders over digits of any radix, each of which counts its work as it goes.

use super::cost::Method;
use super::error::DecoderError;
use super::table::{BuiltTables, Found};
use crate::code::{Code, MessageError, NodeKind};

/// One symbol that a [`Decoder`] has read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Decoded {
    /// The symbol's index.
    pub symbol: usize,
    /// The digits of its codeword. The next symbol starts that much later.
    pub length: u32,
    /// The steps, look-ups or comparisons that were made.
    pub work: u32,
}

/// Reads symbols from digits by one [`Method`], and counts the work.
///
/// ```
/// use bounded_huffman::code::Code;
/// use bounded_huffman::code::decoder::{Decoder, Method};
///
/// let code = Code::new(2, &[2, 2, 3, 3, 3, 4, 5, 6, 6].map(Some))?;
/// let digits = code.encode(&[6, 0])?;
/// for (method, work) in [(Method::Walk, 5), (Method::Table { first_digits: 3 }, 2), (Method::Search, 4)] {
///     let decoded = Decoder::new(&code, method)?.read(&digits, 0)?;
///     assert_eq!((decoded.symbol, decoded.length, decoded.work), (6, 5, work));
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Decoder<'a> {
    code: &'a Code,
    method: Method,
    tables: Option<BuiltTables>,
}

impl<'a> Decoder<'a> {
    /// A decoder that has built the tables of its method, if that has any.
    ///
    /// # Errors
    /// If the tables are past [their limit](crate::limits::MAX_TABLE_ENTRIES).
    pub fn new(code: &'a Code, method: Method) -> Result<Self, DecoderError> {
        let tables = match method {
            Method::Table { first_digits } => Some(BuiltTables::new(code, first_digits)?),
            Method::Walk | Method::Search => None,
        };
        Ok(Self { code, method, tables })
    }

    /// A decoder that builds nothing, and so takes a code of any depth. Where its method looks an entry up, it works
    /// that entry out from the tree. Its symbols, its work and its errors are those of [`new`](Self::new).
    pub fn without_tables(code: &'a Code, method: Method) -> Self {
        Self { code, method, tables: None }
    }

    /// The entries of the tables that it has built.
    pub fn entries(&self) -> usize {
        self.tables.as_ref().map_or(0, |tables| tables.entries.len())
    }

    /// Reads the symbol whose codeword starts at a position of the digits.
    ///
    /// # Errors
    /// If the digits there start no codeword or end inside one, or one of its digits is not below D.
    pub fn read(&self, digits: &[u32], position: usize) -> Result<Decoded, MessageError> {
        let ahead = Ahead { digits: digits.get(position..).unwrap_or_default(), radix: self.code.radix() };
        let decoded = match (self.method, &self.tables) {
            (Method::Walk, _) => return self.walk(digits, position),
            (Method::Table { .. }, Some(tables)) => look_up(tables, ahead),
            (Method::Table { first_digits }, None) => look_up_in_tree(self.code, first_digits, ahead),
            (Method::Search, _) => search(self.code, ahead),
        };
        // A table or a search can only tell that something is wrong. The walk finds what, and where.
        let decoded = decoded.filter(|decoded| ahead.has(decoded.length));
        decoded.ok_or_else(|| self.walk(digits, position).expect_err("every method reads the same codewords"))
    }

    /// Each step of the walk takes one digit.
    fn walk(&self, digits: &[u32], position: usize) -> Result<Decoded, MessageError> {
        let mut cursor = position;
        let symbol = self.code.read_symbol(digits, &mut cursor)?;
        let steps = (cursor - position) as u32;
        Ok(Decoded { symbol, length: steps, work: steps })
    }
}

/// The digits from the start of a codeword on. A table looks past the codeword's end, where there may be a bad digit
/// or none, so those read as 0.
#[derive(Clone, Copy)]
struct Ahead<'a> {
    digits: &'a [u32],
    radix: u32,
}

impl Ahead<'_> {
    fn digit(self, place: u32) -> u32 {
        self.digits.get(place as usize).copied().filter(|&digit| digit < self.radix).unwrap_or(0)
    }

    /// A number in base D with the digit at a place written after it. One that overflows is past every border.
    fn append(self, number: usize, place: u32) -> usize {
        number.saturating_mul(self.radix as usize).saturating_add(self.digit(place) as usize)
    }

    /// The number that `count` digits make, from a place on.
    fn number(self, from: u32, count: u32) -> usize {
        (from..from + count).fold(0, |number, place| self.append(number, place))
    }

    /// Whether this many digits are really there.
    fn has(self, length: u32) -> bool {
        self.digits.get(..length as usize).is_some_and(|word| word.iter().all(|&digit| digit < self.radix))
    }
}

fn look_up(tables: &BuiltTables, ahead: Ahead) -> Option<Decoded> {
    let mut found = Found::Table { start: 0, digits: tables.first_digits };
    let mut place = 0;
    let mut work = 0;
    while let Found::Table { start, digits } = found {
        found = tables.entries[start + ahead.number(place, digits)].found();
        place += digits;
        work += 1;
    }
    let Found::Symbol { symbol, length } = found else { return None };
    Some(Decoded { symbol, length, work })
}

/// An entry holds the node at which its digits stop in the tree, and an inner node stands for a second table.
fn look_up_in_tree(code: &Code, first_digits: u32, ahead: Ahead) -> Option<Decoded> {
    let mut node = code.root();
    for (work, end) in [(1, first_digits), (2, code.longest())] {
        while let Some(child) = code.child(node, ahead.digit(node.depth())).filter(|_| node.depth() < end) {
            node = child;
        }
        if let NodeKind::Leaf(symbol) = code.kind(node) {
            return Some(Decoded { symbol, length: node.depth(), work });
        }
    }
    None
}

/// The digits and each border are both measured from the first codeword of the length at hand. That leaves every
/// comparison as it is, and keeps the numbers small however long the codewords are.
fn search(code: &Code, ahead: Ahead) -> Option<Decoded> {
    let shortest = code.shortest();
    let mut offset = ahead.number(0, shortest);
    for (work, length) in (1..).zip(shortest..=code.longest()) {
        let ranks = code.ranks_of_length(length);
        if offset < ranks.len() {
            return Some(Decoded { symbol: code.symbol_at(ranks.start + offset)?, length, work });
        }
        offset = ahead.append(offset - ranks.len(), length);
    }
    None
}
