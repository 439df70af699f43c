//! What is known of data that was counted: whether its symbols are bytes, and its size before and after coding.

use bounded_huffman::Solution;
use bounded_huffman::input::{Count, Table};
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
