//! The nodes chosen by hand, as a link holds them.

use std::fmt;
use std::num::ParseIntError;
use std::str::FromStr;

use super::entered::{Entered, Lengths};

/// The nodes chosen by hand.
#[derive(Clone, Debug, PartialEq)]
pub enum HandChoice {
    Lengths(Entered<Lengths>),
    /// The nodes one by one, for a set that lengths cannot describe.
    Nodes(Entered<ChosenLevels>),
}

/// The chosen levels of each column, heaviest first. As text it is `,2,2.4`.
#[derive(Clone, Debug, PartialEq)]
pub struct ChosenLevels(pub Vec<Vec<u32>>);

impl FromStr for ChosenLevels {
    type Err = ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let levels = |column: &str| column.trim().split_terminator('.').map(str::parse).collect();
        text.split(',').map(levels).collect::<Result<_, _>>().map(Self)
    }
}

impl fmt::Display for ChosenLevels {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let column = |levels: &Vec<u32>| levels.iter().map(u32::to_string).collect::<Vec<_>>().join(".");
        out.write_str(&self.0.iter().map(column).collect::<Vec<_>>().join(","))
    }
}
