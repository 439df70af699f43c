//! What an exported file holds, checked once for all formats, and the formats that it can have.

use std::fmt;

use super::jpeg::JpegError;
use super::kind::FileKind;
use super::source::{self, Language};
use super::table;
use crate::code::{Code, Notation};
use crate::input::Labels;
use crate::limits::{MAX_EXPORT_DIGITS, MAX_TABLE_ENTRIES};
use crate::phrase::{Phrase, ToPhrase, phrase};
use crate::settings_text::{Setting, to_all_pairs};
use crate::{ErrorKind, Number, Penalty, Settings};

/// A code with its labels, weights and settings, ready to be written.
#[derive(Clone, Debug)]
pub struct Export<'a> {
    pub(super) labels: &'a Labels,
    pub(super) weights: &'a [Number],
    pub(super) settings: Vec<(&'static str, String)>,
    pub(super) code: &'a Code,
    /// The notation is taken from the settings and not from the code, so that the file agrees with itself.
    pub(super) notation: Notation,
    pub(super) first_bits: Option<u32>,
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
        let is_reservation_broken = settings.reserve_last && code.is_complete();
        if [labels.len(), weights.len()] != [code.symbols(); 2]
            || settings.radix != code.radix()
            || is_reservation_broken
        {
            return Err(ExportError::Mismatch);
        }
        check_digits(code)?;
        let mut settings = settings.clone();
        if let Penalty::Function(_) = settings.penalty {
            let cost = |length| settings.penalty.cost(settings.radix, settings.min_length, length);
            settings.penalty = Penalty::Table((settings.min_length..=code.longest()).map(cost).collect());
            settings.max_length = Some(code.longest());
        }
        Ok(Self {
            labels,
            weights,
            settings: to_all_pairs(&settings),
            code,
            notation: Notation::from(&settings),
            first_bits: None,
        })
    }

    /// Sets the bits that index a codec's first table. [`codec_tables`](super::codec_tables) says what `None` gives.
    #[must_use]
    pub fn with_first_bits(self, first_bits: Option<u32>) -> Self {
        Self { first_bits, ..self }
    }

    /// The contents of the file, with the symbols in input order.
    pub fn text(&self, format: Format) -> String {
        let mut text = String::new();
        let written = self.write_to(format, &mut text);
        debug_assert!(written.is_ok(), "a string takes every write");
        text
    }

    /// Writes the [`text`](Self::text) in small pieces, so that a large file is never held whole.
    ///
    /// # Errors
    /// Only if `out` refuses a piece. Nothing more is written then.
    pub fn write_to(&self, format: Format, out: &mut dyn fmt::Write) -> fmt::Result {
        match format {
            Format::Csv => table::write_csv(self, out),
            Format::Json => table::write_json(self, out),
            Format::C => source::write(self, Language::C, out),
            Format::Rust => source::write(self, Language::Rust, out),
            Format::Python => source::write(self, Language::Python, out),
        }
    }

    /// The settings on one line, such as "radix=2 min=1 penalty=linear zeros=skip". The digits are the user's
    /// text, and belong only where that can be escaped.
    pub(super) fn settings_line(&self, with_digits: bool) -> String {
        let shown = self.settings.iter().filter(|(key, _)| with_digits || *key != Setting::Digits.key());
        shown.map(|(key, value)| format!("{key}={value}")).collect::<Vec<_>>().join(" ")
    }
}

/// The formats in which every code can be written. [`FileKind`] adds those that only some codes have.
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

    /// The format's name, such as "CSV".
    pub fn name(self) -> &'static str {
        match self {
            Self::Csv => "CSV",
            Self::Json => "JSON",
            Self::C => "C",
            Self::Rust => "Rust",
            Self::Python => "Python",
        }
    }

    /// The extension of the format's files, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            Self::Json => "json",
            Self::C => "h",
            Self::Rust => "rs",
            Self::Python => "py",
        }
    }

    /// The media type of the format's files.
    pub fn media_type(self) -> &'static str {
        match self {
            Self::Csv => "text/csv",
            Self::Json => "application/json",
            Self::C => "text/x-c",
            Self::Rust => "text/x-rust",
            Self::Python => "text/x-python",
        }
    }
}

/// Why an [`Export`](super::Export) was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExportError {
    /// The labels, weights, settings and code differ in their number of symbols or their radix, or the code uses a
    /// codeword that the settings reserve.
    Mismatch,
    /// The codewords have more than [`MAX_EXPORT_DIGITS`] digits in all.
    TooManyDigits,
    /// No [`FileKind`] has this key.
    UnknownKind,
    /// A codec was asked for, and the code is not binary.
    NotBinary {
        /// The code's radix.
        radix: u32,
    },
    /// A codec's tables are past [`MAX_TABLE_ENTRIES`], whatever the first of them is.
    TooDeep {
        /// The length of the longest codeword.
        longest: u32,
    },
    /// A codec's tables are past [`MAX_TABLE_ENTRIES`] with the first table that was asked for.
    TooManyEntries {
        /// The bits that were to index it.
        first_bits: u32,
        /// Bits with which the tables fit.
        fitting_bits: u32,
    },
    /// JPEG does not allow the code.
    Jpeg(JpegError),
}

impl ExportError {
    /// Which kind of failure this is.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Mismatch | Self::UnknownKind | Self::NotBinary { .. } | Self::Jpeg(_) => ErrorKind::Invalid,
            Self::TooManyDigits | Self::TooDeep { .. } | Self::TooManyEntries { .. } => ErrorKind::Limit,
        }
    }
}

impl ToPhrase for ExportError {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::Mismatch => {
                "the labels, weights, settings and code do not match: take all four from one problem".into()
            }
            Self::TooManyDigits => phrase!(
                "the codewords are past the limit of {MAX_EXPORT_DIGITS} digits in all: \
                 shorten them, or use fewer symbols",
                MAX_EXPORT_DIGITS
            ),
            Self::UnknownKind => {
                let keys = Phrase::joined(FileKind::ALL.iter().map(|kind| kind.key().to_phrase()), ", ");
                phrase!("there is no such format: use one of {keys}", keys)
            }
            Self::NotBinary { radix } => {
                phrase!("a codec is for binary codes, and the radix is {radix}: set it to 2", radix)
            }
            Self::TooDeep { longest } => phrase!(
                "codewords of {longest} bits take a codec’s tables past the limit of {MAX_TABLE_ENTRIES} entries: \
                 set a maximum length of 32 or less",
                longest,
                MAX_TABLE_ENTRIES
            ),
            Self::TooManyEntries { first_bits, fitting_bits } => phrase!(
                "a first table of {first_bits} bits takes the codec’s tables past the limit of {MAX_TABLE_ENTRIES} \
                 entries: give it {fitting_bits} bits",
                first_bits,
                MAX_TABLE_ENTRIES,
                fitting_bits
            ),
            Self::Jpeg(error) => error.to_phrase(),
        }
    }
}

impl fmt::Display for ExportError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
    }
}

impl std::error::Error for ExportError {}

/// Checks that all the codewords can be written out at once.
pub(crate) fn check_digits(code: &Code) -> Result<(), ExportError> {
    let digits =
        (0..=code.longest()).map(|length| u64::from(length) * code.ranks_of_length(length).len() as u64);
    if digits.sum::<u64>() <= MAX_EXPORT_DIGITS { Ok(()) } else { Err(ExportError::TooManyDigits) }
}
