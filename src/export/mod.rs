//! A code as a file: a table in CSV or JSON, which [`input::read`](crate::input::read) opens
//! again, arrays or a whole codec in C, Rust or Python, or a [`JpegTable`].
//!
//! [`Export::text`] writes the [`Format`]s, which every code has. [`Export::file`] writes any [`FileKind`], and may refuse.
//!
//! ```
//! use bounded_huffman::code::Code;
//! use bounded_huffman::export::{Export, Format};
//! use bounded_huffman::input::{Options, read_text};
//! use bounded_huffman::{Problem, Weights, solve};
//!
//! let table = read_text("e 12\nt 9\nq 1", &Options::default())?;
//! let problem = Problem::new(Weights::from_numbers(&table.weights)?).max_length(4);
//! let code = Code::from(&solve(&problem)?);
//! let csv = Export::new(&table.labels, &table.weights, &problem.settings, &code)?.text(Format::Csv);
//! assert_eq!(csv.lines().nth(2), Some("t,9,2,'10,"));
//! assert_eq!(read_text(&csv, &Options::default())?.settings, Some(problem.settings));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// `file` checks that the parts belong together, and hands them to `table` or `source`, which both put labels
// through `escape`. A JPEG table holds neither weights nor settings, so `jpeg` stands apart. `codec` adds a decoder's
// tables and functions to the arrays of `source`, and `kind` chooses among them all.
mod codec;
mod escape;
mod file;
mod jpeg;
mod kind;
mod source;
mod table;

pub use codec::codec_tables;
#[cfg(feature = "js")]
pub(crate) use file::check_digits;
pub use file::{Export, ExportError, Format};
pub use jpeg::{JpegError, JpegTable};
pub use kind::{File, FileKind};
pub use source::Language;
pub use table::csv_text;

pub use crate::code::byte_values::ValueRule;
