//! A code as a file: a table in CSV or JSON, which [`input::read`](crate::input::read) opens
//! again, arrays in C, Rust or Python, or a [`JpegTable`].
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

mod contents;
mod csv;
pub(crate) mod error;
mod escape;
mod format;
mod jpeg;
mod json;
mod source;

use std::fmt;

pub use contents::Export;
pub use error::ExportError;
pub use format::Format;
pub use jpeg::{JpegError, JpegTable};

impl Export<'_> {
    /// The contents of the file, with the symbols in input order.
    pub fn text(&self, format: Format) -> String {
        let mut text = String::new();
        let written: fmt::Result = match format {
            Format::Csv => csv::write(self, &mut text),
            Format::Json => json::write(self, &mut text),
            Format::C => source::write(self, &source::C, &mut text),
            Format::Rust => source::write(self, &source::RUST, &mut text),
            Format::Python => source::write(self, &source::PYTHON, &mut text),
        };
        debug_assert!(written.is_ok(), "a string takes every write");
        text
    }
}
