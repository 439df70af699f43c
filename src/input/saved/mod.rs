//! Opens the CSV and JSON tables that [`export`](crate::export) writes. Nothing in them is guessed.
//!
//! Lengths and codewords are not read: they follow from the weights and the settings.

mod contents;
mod csv;
pub(crate) mod format;
mod json;

use super::decisions::Decisions;
use super::error::InputError;
use super::symbols::Symbols;

/// Reads the text if it is an export.
pub(super) fn read(text: &str, decisions: &mut Decisions) -> Option<Result<Symbols, InputError>> {
    let saved = json::read(text).or_else(|| csv::read(text, decisions))?;
    Some(saved.and_then(contents::Saved::into_symbols))
}
