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
