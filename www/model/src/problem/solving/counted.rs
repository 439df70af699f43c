//! What is known of data that was counted: whether its symbols are bytes, its size before and after coding, and an
//! excerpt of it.

use std::ops::Range;

use bounded_huffman::Solution;
use bounded_huffman::input::{Count, Options, Table, decoded};
use serde::{Deserialize, Serialize};

use crate::text::byte_of_label;

/// Whether the symbols are bytes, counted or numbered as such. Labels that only look like bytes may stand for
/// anything, as JPEG's runs and sizes do.
pub fn has_bytes(table: &Table) -> bool {
    let is_numbered =
        table.reading.choices.iter().any(|choice| choice.key == "numbering" && choice.taken == "bytes");
    table.counted == Some(Count::Bytes) || is_numbered && table.labels.len() <= 256
}

/// The byte that a symbol stands for, if the symbols are bytes.
pub fn byte_of(table: &Table, symbol: usize) -> Option<u8> {
    byte_of_label(&table.labels.get(symbol)).filter(|_| has_bytes(table))
}

/// The size of counted data, as it came and as codewords.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sizes {
    pub bytes_before: usize,
    /// The digits of all the codewords, which is the cost only under the linear penalty.
    pub digits: f64,
    /// Whether words were counted, so that what stands between them is lost.
    pub is_of_words: bool,
}

impl Sizes {
    /// `None` unless the table was counted.
    pub(super) fn new(table: &Table, bytes_before: usize, solution: &Solution) -> Option<Self> {
        let is_of_words = table.counted? == Count::Words;
        let symbols = table.weights.iter().zip(solution.lengths());
        let digits = symbols.map(|(count, length)| count.to_f64() * f64::from(length.unwrap_or(0))).sum();
        Some(Self { bytes_before, digits, is_of_words })
    }

    /// The bytes that hold the digits as one number in base D, which is as tightly as they can be packed.
    pub fn bytes_after(&self, radix: u32) -> f64 {
        let bits = if radix.is_power_of_two() { radix.ilog2().into() } else { f64::from(radix).log2() };
        (self.digits * bits / 8.0).ceil()
    }
}

/// Counted bytes or characters in the order in which they came. It is all of short data, and pieces from all over
/// long data, whose parts may be very unlike each other.
pub struct Excerpt {
    /// The value of each byte or character.
    values: Vec<u32>,
    pub is_whole: bool,
}

impl Excerpt {
    pub const MOST_BYTES: usize = 1_000_000;
    const PIECES: usize = 100;

    /// `None` unless the table was counted from the bytes or the characters of this data.
    pub(super) fn new(table: &Table, data: &[u8], options: &Options) -> Option<Self> {
        let (size, values) = match table.counted? {
            Count::Bytes => {
                let bytes = Self::pieces(data.len()).flat_map(|piece| &data[piece]);
                (data.len(), bytes.map(|&byte| byte.into()).collect())
            }
            Count::Characters => {
                let whole = decoded(data, options)?;
                let text = options.selected(&whole);
                let boundary = |place| (place..text.len()).find(|&at| text.is_char_boundary(at));
                let boundary = |place| boundary(place).unwrap_or(text.len());
                let pieces = Self::pieces(text.len()).map(|piece| boundary(piece.start)..boundary(piece.end));
                (text.len(), pieces.flat_map(|piece| text[piece].chars()).map(u32::from).collect())
            }
            _ => return None,
        };
        Some(Self { values, is_whole: size <= Self::MOST_BYTES })
    }

    fn pieces(size: usize) -> impl Iterator<Item = Range<usize>> {
        let count = if size <= Self::MOST_BYTES { 1 } else { Self::PIECES };
        let length = size.min(Self::MOST_BYTES) / count;
        (0..count).map(move |index| size / count * index).map(move |start| start..start + length)
    }

    /// The excerpt as symbols of the table that was counted, which lists them in order of value.
    pub fn symbols(&self, table: &Table) -> Option<Vec<usize>> {
        let value_of = |symbol| match table.counted {
            Some(Count::Bytes) => byte_of(table, symbol).map(u32::from),
            _ => table.labels.get(symbol).chars().next().map(u32::from),
        };
        let values: Vec<u32> = (0..table.labels.len()).map(value_of).collect::<Option<_>>()?;
        self.values.iter().map(|value| values.binary_search(value).ok()).collect()
    }
}
