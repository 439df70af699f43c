//! Why a workbook or a sheet is not opened. Each message follows the words "… could not be opened:".

use std::fmt;

use bounded_huffman::limits::{MAX_CELLS, MAX_INPUT_BYTES};

use crate::cell::{Extent, Position};

#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    /// The page opens such a file as ordinary data.
    NotAWorkbook,
    BinaryFormat,
    Encrypted,
    Damaged,
    UnpacksTooLarge,
    /// The sheets of a format that is read whole have too many cells together.
    TooManyCells,
    Empty,
    /// The name of a sheet, and what is wrong with it.
    Sheet(String, SheetFault),
}

#[derive(Clone, Debug, PartialEq)]
pub enum SheetFault {
    Empty,
    TooManyCells(Extent),
    TooMuchText,
    UnsavedResult(Position),
    /// An error value such as `#SPILL!`, at which calamine stops.
    UnknownError(String),
}

const MEGABYTES: usize = MAX_INPUT_BYTES >> 20;
const MILLION_CELLS: usize = MAX_CELLS / 1_000_000;
const SAVE_LESS: &str = "Save the cells that you need as CSV.";
/// LibreOffice can keep a script's placeholders unless it is told to recalculate.
pub const RECALCULATE: &str = "Open the workbook in a spreadsheet program, recalculate it (Ctrl+Shift+F9 in LibreOffice), and save it again.";

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotAWorkbook => write!(out, "it is not a workbook."),
            Self::BinaryFormat => write!(out, "it is in the binary format xlsb. Save it as xlsx or CSV."),
            Self::Encrypted => write!(out, "it is protected by a password. Save a copy without one."),
            Self::Damaged => write!(out, "it is damaged or incomplete. Download it or save it again."),
            Self::UnpacksTooLarge => {
                write!(out, "it unpacks to more than the limit of {MEGABYTES} MB. {SAVE_LESS}")
            }
            Self::TooManyCells => {
                write!(
                    out,
                    "its sheets span more than the limit of {MILLION_CELLS} million cells. {SAVE_LESS}"
                )
            }
            Self::Empty => write!(out, "all of its sheets are empty."),
            Self::Sheet(name, fault) => write!(out, "the sheet “{}” {fault}", shortened(name)),
        }
    }
}

impl fmt::Display for SheetFault {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => write!(out, "is empty."),
            Self::TooManyCells(Extent { first, last }) => write!(
                out,
                "reaches from {first} to {last}, which is more than the limit of {MILLION_CELLS} million cells. \
                 Delete the cells that you do not need."
            ),
            Self::TooMuchText => write!(out, "holds more than the limit of {MEGABYTES} MB of text."),
            Self::UnsavedResult(position) => {
                write!(out, "has a formula in {position} whose result is not in the file. {RECALCULATE}")
            }
            Self::UnknownError(error) => {
                write!(out, "has a cell with the error {}. Correct or delete it.", shortened(error))
            }
        }
    }
}

/// A file can give a name of any length, and a menu or a message has room for only so much.
pub fn shortened(name: &str) -> String {
    const MAX_CHARS: usize = 60;
    name.char_indices().nth(MAX_CHARS).map_or_else(|| name.into(), |(end, _)| format!("{}…", &name[..end]))
}
