//! Values that may be mistyped. The view that uses one reports the mistake, next to the field that mends it.

use std::fmt;
use std::str::FromStr;

/// A value from a link or a field. Text that makes no sense is kept as it was entered, so that the view
/// can report the mistake next to the field that mends it.
#[derive(Clone, Debug, PartialEq)]
pub enum Entered<T> {
    Valid(T),
    Invalid(String),
}

impl<T: FromStr> Entered<T> {
    pub fn read(text: &str) -> Self {
        Self::or_text(text.trim().parse().ok(), text)
    }
}

impl<T> Entered<T> {
    pub(crate) fn or_text(value: Option<T>, text: &str) -> Self {
        value.map_or_else(|| Self::Invalid(text.into()), Self::Valid)
    }

    /// The text that reads back as this value, given how a valid value is written.
    pub fn text(&self, write: impl Fn(&T) -> String) -> String {
        match self {
            Self::Valid(value) => write(value),
            Self::Invalid(text) => text.clone(),
        }
    }
}

/// A length for each symbol, heaviest first. As text it is `1,2,3,3`.
#[derive(Clone, Debug, PartialEq)]
pub struct Lengths(pub Vec<u32>);

impl FromStr for Lengths {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.split(',').map(|length| length.trim().parse()).collect::<Result<_, _>>().map(Self)
    }
}

impl fmt::Display for Lengths {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0.iter().map(u32::to_string).collect::<Vec<_>>().join(","))
    }
}
