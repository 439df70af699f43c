//! Reads a code from text: a list of lengths or codewords, with or without labels, or a JPEG table.

// `tokens` cuts the text up. `jpeg`, `literal`, `columns` or `lines` finds an entry for each symbol,
// `values` makes lengths or codewords of the entries, and `matching` finds their symbols in a table.
mod columns;
mod entries;
mod error;
mod form;
mod jpeg;
mod lines;
mod literal;
mod matching;
mod tokens;
mod values;
mod written;

pub use error::ReadError;
pub use form::Form;
pub use jpeg::is_jpeg_table;
pub(crate) use matching::named_bytes;
pub use written::WrittenCode;
