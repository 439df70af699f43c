//! The input as it was split, with what became of each cell.

use std::fmt;

/// The input as it was split. Of a large one it has the first rows and the last, and the row at fault.
/// An [export](crate::export) and a text that was counted have no rows.
///
/// ```
/// use bounded_huffman::input::{Mark, Options, read_text};
///
/// let preview = read_text("rank,letter,count\n1,e,12\n2,t,9", &Options::default())?.preview;
/// let marks: Vec<Mark> = preview.rows[1].cells.iter().map(|cell| cell.mark).collect();
/// assert_eq!(marks, [Mark::LeftOut, Mark::Label, Mark::Weight]);
/// assert_eq!(preview.left_out, 2);
/// # Ok::<(), bounded_huffman::input::InputError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Preview {
    /// The rows, in the order of the input.
    pub rows: Vec<PreviewRow>,
    /// How many numbers of the whole input are in no weight, label, heading or code.
    pub left_out: usize,
}

/// A row of cells, or a piece of text outside the table.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct PreviewRow {
    /// The line on which the row starts, from 1.
    pub line: usize,
    /// The row's first cells.
    pub cells: Vec<PreviewCell>,
    /// Whether the row is a piece of text, such as a comment, that stands in no column.
    pub is_aside: bool,
    /// How many cells follow in the input and are not shown.
    pub more_cells: usize,
    /// How many rows follow in the input before the next that is shown.
    pub more_rows: usize,
    /// What leaves the row out, or brings it back.
    pub switch: Option<Switch>,
}

/// One cell of a [`PreviewRow`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct PreviewCell {
    /// The cell's text, cut short if it is very long. Show it through [`visible`](super::visible).
    pub text: String,
    /// What became of the cell.
    pub mark: Mark,
    /// The number, from 1, by which options such as `weightColumn` know its column. In a table with one
    /// symbol to a column, the cells of a row share it.
    pub column: Option<usize>,
    /// What leaves out its symbol, or brings it back.
    pub switch: Option<Switch>,
}

/// What became of a cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub enum Mark {
    /// The cell is a symbol's weight.
    Weight,
    /// The cell is a symbol's label.
    Label,
    /// The cell is a symbol's length or codeword, in a [`CodeColumn`](super::CodeColumn).
    Code,
    /// The cell names a column.
    Header,
    /// The cell is not used.
    #[default]
    LeftOut,
    /// The input was refused because of the cell.
    Fault,
}

/// A change to the options that leaves something out, or brings it back.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Switch {
    /// Set `omit` to [`Options::omit_toggled`](super::Options::omit_toggled) of this place.
    Omit(Place),
    /// Pass this key and value to [`Options::set`](super::Options::set).
    Set(String, String),
}

/// A line of the input, or the cell at one of its characters. It is written `7` or `7:15`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Place {
    /// The line, from 1.
    pub line: usize,
    /// The character in the line, from 1, in code points. `None` stands for the whole line.
    pub character: Option<usize>,
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.line)?;
        self.character.map_or(Ok(()), |character| write!(out, ":{character}"))
    }
}
