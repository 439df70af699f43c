//! The names and the version on which the writer and the reader of exports have to agree.

use crate::input::error::InputError;
use crate::phrase::phrase;
use crate::text::quoted;

/// The word that identifies a file as an export.
pub(crate) const FORMAT: &str = "bounded-huffman";
/// The version of the format that is written, and the newest that is read.
pub(crate) const VERSION: u32 = 1;
/// A spreadsheet keeps a CSV cell as text if it starts with this character.
pub(crate) const TEXT_MARK: char = '\'';

/// The heading of the first CSV column.
pub(crate) fn label_heading(are_given: bool) -> &'static str {
    if are_given { "label" } else { "number" }
}

pub(super) fn check_version(version: &str) -> Result<(), InputError> {
    let message = match version.parse() {
        Ok(1..=VERSION) => return Ok(()),
        Ok(newer) if newer > VERSION => phrase!(
            "this export has format version {newer}, and this {FORMAT} reads up to version {VERSION}: \
             open it in a newer one",
            newer,
            FORMAT,
            VERSION
        ),
        _ => phrase!("{version} is not a format version: export the table again", version = quoted(version)),
    };
    Err(InputError::new(message))
}
