//! The value of the options that choose a column.

use super::key::OptionKey;

/// A column as the caller named it. Whether it exists is known only once a table is read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::input) enum ColumnRef {
    /// The column under this heading.
    Name(String),
    /// The column with this number, from 1. The text is kept too, because a number past the last column
    /// may be a heading, such as `2020`.
    Number { number: usize, written: String },
    /// No column: the symbols have no labels, or no code.
    NoColumn,
}

impl ColumnRef {
    /// Returns `None` for the empty value. The weights need a column, so for them “none” is a heading.
    pub(super) fn parse(key: OptionKey, value: &str) -> Option<Self> {
        match value.parse() {
            _ if value.is_empty() => None,
            _ if key != OptionKey::WeightColumn && value == Self::NoColumn.written() => Some(Self::NoColumn),
            Ok(number) => Some(Self::Number { number, written: value.into() }),
            Err(_) => Some(Self::Name(value.into())),
        }
    }

    /// The value as the caller wrote it.
    pub fn written(&self) -> &str {
        match self {
            Self::Name(written) | Self::Number { written, .. } => written,
            Self::NoColumn => "none",
        }
    }

    /// The index of the column in a table of `width` columns. A number wins over a heading, and an exact
    /// heading over one that differs in case.
    pub fn find(&self, header: &[String], width: usize) -> Option<usize> {
        match self {
            Self::NoColumn => None,
            Self::Number { number, .. } if (1..=width).contains(number) => Some(number - 1),
            Self::Name(wanted) | Self::Number { written: wanted, .. } => header
                .iter()
                .position(|name| name == wanted)
                .or_else(|| header.iter().position(|name| name.eq_ignore_ascii_case(wanted.trim()))),
        }
    }
}
