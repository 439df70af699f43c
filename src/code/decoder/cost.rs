//! The work and the memory that each way of decoding takes, worked out from the lengths alone.

use crate::Weights;
use crate::code::{Code, probabilities};

/// A way to find the next symbol in a string of digits. The table and the search are Moffat and Turpin's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Method {
    /// Follows one edge of the tree for each digit.
    Walk,
    /// Looks the next digits up in a table. Longer codewords take one more look-up, in a second table.
    Table {
        /// The digits that index the first table. From the longest length on, that is the only table.
        first_digits: u32,
    },
    /// Compares the next digits with the border at which each length ends, from the shortest length up.
    Search,
}

impl Method {
    /// A single table, however long the codewords are.
    pub const ONE_TABLE: Self = Self::Table { first_digits: u32::MAX };

    /// The steps, look-ups or comparisons for a codeword of this length, in a code whose shortest has `shortest`.
    pub fn work(self, length: u32, shortest: u32) -> u32 {
        match self {
            Self::Walk => length,
            Self::Table { first_digits } => 1 + u32::from(length > first_digits),
            Self::Search => length.saturating_sub(shortest) + 1,
        }
    }

    /// The mean of that work over the weights, whose symbols have these lengths.
    ///
    /// ```
    /// use bounded_huffman::Weights;
    /// use bounded_huffman::code::decoder::Method;
    ///
    /// let weights = Weights::from_counts(&[2, 1, 1])?;
    /// let lengths = [1, 2, 2].map(Some);
    /// assert_eq!(Method::Walk.mean_work(&weights, &lengths), 1.5);
    /// assert_eq!(Method::ONE_TABLE.mean_work(&weights, &lengths), 1.0);
    /// # Ok::<(), bounded_huffman::Error>(())
    /// ```
    pub fn mean_work(self, weights: &Weights, lengths: &[Option<u32>]) -> f64 {
        let shortest = lengths.iter().flatten().copied().min().unwrap_or(0);
        // Only the work beyond the least is summed, so that rounding cannot turn one look-up into 0.999….
        let least = self.work(shortest, shortest);
        let extra = |length: &Option<u32>| length.map_or(0, |length| self.work(length, shortest) - least);
        let extras =
            probabilities(weights).zip(lengths).map(|(share, length)| share * f64::from(extra(length)));
        f64::from(least) + extras.sum::<f64>()
    }
}

/// The tables of [`Method::Table`]: a first one, and a second under each of its entries that starts longer codewords.
///
/// ```
/// use bounded_huffman::code::Code;
/// use bounded_huffman::code::decoder::Tables;
///
/// let code = Code::new(2, &[2, 2, 3, 3, 3, 4, 5, 6, 6].map(Some))?;
/// assert_eq!(Tables::new(&code, 6).entries(), Some(64));
/// assert_eq!(Tables::new(&code, 3).entries(), Some(8 + 8));
/// # Ok::<(), bounded_huffman::code::LengthsError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Tables {
    /// The radix D.
    pub radix: u32,
    /// The digits that index the first table, which are no more than the longest codeword has.
    pub first_digits: u32,
    /// The second tables from left to right, which is also from the smallest up.
    pub second: Vec<SecondTables>,
}

/// Neighbouring second tables of one size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct SecondTables {
    /// The digits that index each: those that its longest codeword has beyond the first table's.
    pub digits: u32,
    /// How many tables there are of this size.
    pub count: usize,
}

impl Tables {
    /// The bytes of an entry, which holds a symbol and its length, or the way to a second table.
    pub const ENTRY_BYTES: u32 = 4;
    /// A first table for a deep binary code. With this many bits it takes 8 KB, and stays in a processor's fastest cache.
    pub const USUAL_FIRST_BITS: u32 = 11;

    /// The tables for a code, the first of which is indexed by at most this many digits.
    pub fn new(code: &Code, first_digits: u32) -> Self {
        let first_digits = first_digits.min(code.longest());
        let radix = code.radix() as usize;
        // The prefix that starts the first codeword of a length, counted among those that have a second table.
        let first_prefix = |length: u32| {
            let above = (first_digits + 1..length).rev();
            above.fold(0, |offset, depth| code.level(depth).leaves + offset / radix) / radix
        };
        let mut end = code.level(first_digits).inner;
        let mut second = Vec::new();
        for length in (first_digits + 1..=code.longest()).rev() {
            if end > 0 && code.level(length).leaves > 0 {
                let start = first_prefix(length);
                second.extend(
                    (start < end)
                        .then_some(SecondTables { digits: length - first_digits, count: end - start }),
                );
                end = start;
            }
        }
        second.reverse();
        Self { radix: code.radix(), first_digits, second }
    }

    /// The entries of all the tables. It is `None` if 128 bits do not hold that number.
    pub fn entries(&self) -> Option<u128> {
        let size = |digits: u32| u128::from(self.radix).checked_pow(digits);
        self.second.iter().try_fold(size(self.first_digits)?, |entries, tables| {
            entries.checked_add(size(tables.digits)?.checked_mul(tables.count as u128)?)
        })
    }

    /// The bytes that those entries take.
    pub fn bytes(&self) -> Option<u128> {
        self.entries()?.checked_mul(Self::ENTRY_BYTES.into())
    }
}
