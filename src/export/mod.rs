//! A code as a file: a table in CSV or JSON, which [`input::read`](crate::input::read) opens
//! again, or arrays in C, Rust or Python.
//!
//! ```
//! use bounded_huffman::code::Code;
//! use bounded_huffman::export::{Export, Format};
//! use bounded_huffman::input::{Options, read_text};
//! use bounded_huffman::{Problem, Weights, solve};
//!
//! let table = read_text("e 12\nt 9\nq 1", &Options::default())?;
//! let problem = Problem::new(Weights::from_numbers(&table.weights)?).max_length(4);
//! let code = Code::new(2, solve(&problem)?.lengths())?;
//! let csv = Export::new(&table.labels, &table.weights, &problem.settings, &code)?.text(Format::Csv);
//! assert_eq!(csv.lines().nth(2), Some("t,9,2,'10,"));
//! assert_eq!(read_text(&csv, &Options::default())?.settings, Some(problem.settings));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod csv;
pub(crate) mod error;
mod escape;
mod json;
mod source;

use std::fmt;

pub use error::ExportError;

use crate::code::Code;
use crate::input::Labels;
use crate::settings_text::to_all_pairs;
use crate::{Number, Penalty, Settings};

/// The kinds of file. `docs/exports.md` describes them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The table, for spreadsheets.
    Csv,
    /// The table, for programs.
    Json,
    /// A C99 header.
    C,
    /// A Rust module.
    Rust,
    /// A Python module.
    Python,
}

impl Format {
    /// Every format.
    pub const ALL: &'static [Self] = &[Self::Csv, Self::Json, Self::C, Self::Rust, Self::Python];

    /// Its name, such as "CSV".
    pub fn name(self) -> &'static str {
        self.facts()[0]
    }

    /// The extension of its files, without the dot.
    pub fn extension(self) -> &'static str {
        self.facts()[1]
    }

    /// Its media type.
    pub fn media_type(self) -> &'static str {
        self.facts()[2]
    }

    fn facts(self) -> [&'static str; 3] {
        match self {
            Self::Csv => ["CSV", "csv", "text/csv"],
            Self::Json => ["JSON", "json", "application/json"],
            Self::C => ["C", "h", "text/x-c"],
            Self::Rust => ["Rust", "rs", "text/x-rust"],
            Self::Python => ["Python", "py", "text/x-python"],
        }
    }
}

/// A code with its labels, weights and settings, ready to be written.
#[derive(Clone, Debug)]
pub struct Export<'a> {
    labels: &'a Labels,
    weights: &'a [Number],
    settings: Vec<(&'static str, String)>,
    code: &'a Code,
}

impl<'a> Export<'a> {
    /// Brings the parts together. A [`Penalty::function`] is written as the table of its values up
    /// to the longest codeword, which becomes the maximum length.
    ///
    /// # Errors
    /// If the parts do not belong together, or the codewords are past
    /// [`MAX_EXPORT_DIGITS`](crate::limits::MAX_EXPORT_DIGITS).
    pub fn new(
        labels: &'a Labels,
        weights: &'a [Number],
        settings: &Settings,
        code: &'a Code,
    ) -> Result<Self, ExportError> {
        if [labels.len(), weights.len()] != [code.symbols(); 2] || settings.radix != code.radix() {
            return Err(ExportError::Mismatch);
        }
        error::check_digits(code)?;
        let mut settings = settings.clone();
        if let Penalty::Function(_) = settings.penalty {
            let cost = |length| settings.penalty.cost(settings.radix, settings.min_length, length);
            settings.penalty = Penalty::Table((settings.min_length..=code.longest()).map(cost).collect());
            settings.max_length = Some(code.longest());
        }
        Ok(Self { labels, weights, settings: to_all_pairs(&settings), code })
    }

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

    /// "radix=2 min=1 …"
    fn settings_line(&self) -> String {
        self.settings.iter().map(|(key, value)| format!("{key}={value}")).collect::<Vec<_>>().join(" ")
    }
}
