//! The largest requests that are accepted. Past one, an error names it.

/// Symbols in one problem.
pub const MAX_SYMBOLS: usize = 4_000_000;
/// Bytes in one table, or in one text to be counted.
pub const MAX_INPUT_BYTES: usize = 128 << 20;
/// Bytes in a text for which the reader says where each weight is written. A longer one is read all the same.
pub const MAX_LOCATED_BYTES: usize = 1 << 20;
/// The largest radix D.
pub const MAX_RADIX: u32 = 65_536;
/// Characters in one set of [`Digits`](crate::Digits).
pub const MAX_OWN_DIGITS: usize = 64;
/// The largest value of the minimum codeword length.
pub const MAX_MIN_LENGTH: u32 = 1_000;
/// The largest value of the maximum codeword length, and of the fringe limit.
pub const MAX_LENGTH: u32 = 1_000_000_000;
/// Bytes in the string that JavaScript's `exportCode` returns.
pub const MAX_EXPORT_TEXT_BYTES: usize = 256 << 20;
/// Nodes that one run has to visit: symbols × the levels that the code can reach.
pub const MAX_NODES: u64 = 1_000_000_000;
/// Characters in one number.
pub const MAX_NUMBER_CHARS: usize = 1_000;
/// Depth of nested arrays and objects.
pub const MAX_NESTING: usize = 64;
/// Bytes that a link may unpack to.
pub const MAX_LINK_BYTES: usize = 1 << 20;
/// Cells in one table. An item of a JSON, Python or C literal counts as two.
pub const MAX_CELLS: usize = 32_000_000;
/// Columns in a table that has one symbol to a row.
pub const MAX_COLUMNS: usize = 10_000;
/// Digits in all the codewords of one export.
pub const MAX_EXPORT_DIGITS: u64 = 200_000_000;
/// Entries in all the tables of one [decoder](crate::code::decoder), which then take 64 MiB.
pub const MAX_TABLE_ENTRIES: usize = 1 << 24;
/// Bits in a codeword of a [`PackedCodec`](crate::code::decoder::PackedCodec).
pub const MAX_PACKED_LENGTH: u32 = 56;
/// Digits that are looked at in the search for a string with two readings. Past this there is no error:
/// [whether the code can be decoded](crate::Verdict::is_uniquely_decodable) is left undecided.
pub const MAX_AMBIGUITY_STEPS: usize = 10_000_000;
