//! The canonical code of a list of lengths, kept as counts per level instead of codewords.

use std::ops::Range;

use super::error::{DEEPEST, LengthsError};
use super::notation::Notation;
use crate::limits::{MAX_RADIX, MAX_SYMBOLS};
use crate::{Digits, Solution};

const NO_RANK: u32 = u32::MAX;

/// A canonical prefix code. It takes 8 bytes a symbol, however long the codewords are.
///
/// ```
/// use bounded_huffman::code::Code;
///
/// let code = Code::new(3, &[Some(2), None, Some(1), Some(2)])?;
/// assert_eq!(code.codeword(3), Some(vec![1, 1]));
/// assert_eq!(code.codeword(1), None);
/// assert_eq!((code.symbol_at(0), code.rank(0)), (Some(2), Some(1)));
/// # Ok::<(), bounded_huffman::code::LengthsError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    radix: u32,
    digits: Option<Digits>,
    /// The symbol of each rank.
    order: Vec<u32>,
    /// The rank of each symbol, or `NO_RANK`.
    ranks: Vec<u32>,
    /// A level for each depth, from the root's to the longest codeword's.
    levels: Vec<Level>,
}

/// From left to right, one depth of a canonical tree has leaves, then inner nodes, then unused ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Level {
    pub first_rank: usize,
    pub leaves: usize,
    pub inner: usize,
}

impl Code {
    /// The code with these lengths, such as those of a [`Solution`](crate::Solution).
    /// A symbol with `None` gets no codeword.
    ///
    /// # Errors
    /// If no prefix code has them, or the radix or a size is past a [limit](crate::limits).
    pub fn new(radix: u32, lengths: &[Option<u32>]) -> Result<Self, LengthsError> {
        if !(2..=MAX_RADIX).contains(&radix) {
            return Err(LengthsError::BadRadix { radix });
        }
        let longest = *lengths.iter().flatten().max().ok_or(LengthsError::NoCodewords)?;
        if longest > DEEPEST || lengths.len() > MAX_SYMBOLS {
            return Err(LengthsError::TooLarge);
        }
        let mut levels = vec![Level::default(); longest as usize + 1];
        lengths.iter().flatten().for_each(|&length| levels[length as usize].leaves += 1);

        // Going up from the deepest level, every D nodes need one inner node as their parent. The lengths
        // fit in a tree exactly if this ends with a single root.
        let coded = levels.iter().map(|level| level.leaves).sum();
        let mut first_rank = coded;
        let mut nodes = 0usize;
        for level in levels.iter_mut().rev() {
            first_rank -= level.leaves;
            level.first_rank = first_rank;
            level.inner = nodes.div_ceil(radix as usize);
            nodes = level.leaves + level.inner;
        }
        if nodes > 1 {
            return Err(LengthsError::OverSubscribed);
        }

        let mut next_ranks: Vec<usize> = levels.iter().map(|level| level.first_rank).collect();
        let mut order = vec![0; coded];
        let mut ranks = vec![NO_RANK; lengths.len()];
        for (symbol, length) in lengths.iter().enumerate() {
            if let Some(length) = *length {
                let rank = &mut next_ranks[length as usize];
                order[*rank] = symbol as u32;
                ranks[symbol] = *rank as u32;
                *rank += 1;
            }
        }
        Ok(Self { radix, digits: None, order, ranks, levels })
    }

    /// Has the code written with the first D of these digits. With `None`, or with fewer than D, it is
    /// written with numerals.
    #[must_use]
    pub fn with_digits(self, digits: Option<Digits>) -> Self {
        Self { digits, ..self }
    }

    /// The radix D.
    pub fn radix(&self) -> u32 {
        self.radix
    }

    /// How the code's digits are written.
    pub fn notation(&self) -> Notation {
        Notation::new(self.radix).with_digits(self.digits.as_ref())
    }

    /// The number of symbols, with or without a codeword.
    pub fn symbols(&self) -> usize {
        self.ranks.len()
    }

    /// The number of codewords, which is also the end of the ranks.
    pub fn codewords(&self) -> usize {
        self.order.len()
    }

    /// The length of the shortest codeword.
    pub fn shortest(&self) -> u32 {
        self.levels.partition_point(|level| level.first_rank == 0) as u32 - 1
    }

    /// The length of the longest codeword.
    pub fn longest(&self) -> u32 {
        self.levels.len() as u32 - 1
    }

    /// The symbol of a rank.
    pub fn symbol_at(&self, rank: usize) -> Option<usize> {
        self.order.get(rank).map(|&symbol| symbol as usize)
    }

    /// The rank of a symbol, if it has a codeword.
    pub fn rank(&self, symbol: usize) -> Option<usize> {
        self.ranks.get(symbol).filter(|&&rank| rank != NO_RANK).map(|&rank| rank as usize)
    }

    /// The ranks of the codewords of one length.
    pub fn ranks_of_length(&self, length: u32) -> Range<usize> {
        let level = self.level(length);
        level.first_rank..level.first_rank + level.leaves
    }

    /// The length of a symbol's codeword, if it has one.
    pub fn length(&self, symbol: usize) -> Option<u32> {
        let rank = self.rank(symbol)?;
        Some(self.levels.partition_point(|level| level.first_rank <= rank) as u32 - 1)
    }

    /// The digits of a symbol's codeword, if it has one. The time is in proportion to its length.
    pub fn codeword(&self, symbol: usize) -> Option<Vec<u32>> {
        self.leaf(symbol).map(|leaf| self.prefix(leaf))
    }

    /// A symbol's codeword in the code's [`Notation`].
    pub fn codeword_text(&self, symbol: usize) -> Option<String> {
        self.codeword(symbol).map(|digits| self.notation().text(&digits))
    }

    /// Whether the Kraft sum is 1. Only then is there a codeword whose digits are all D − 1.
    pub(crate) fn is_complete(&self) -> bool {
        let children = |pair: &[Level]| pair[1].leaves + pair[1].inner == pair[0].inner * self.radix as usize;
        self.levels.windows(2).all(children)
    }

    /// The level at a depth. Levels deeper than the longest codeword are empty.
    pub(super) fn level(&self, depth: u32) -> Level {
        let empty = Level { first_rank: self.codewords(), leaves: 0, inner: 0 };
        self.levels.get(depth as usize).copied().unwrap_or(empty)
    }
}

impl From<&Solution> for Code {
    /// The canonical code of a solution, in the radix and the digits that it was solved for.
    fn from(solution: &Solution) -> Self {
        let code = Self::new(solution.radix(), solution.lengths());
        code.expect("the lengths of a solution make a prefix code").with_digits(solution.digits.clone())
    }
}
