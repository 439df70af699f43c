//! The kinds of file that a code can be written as.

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
