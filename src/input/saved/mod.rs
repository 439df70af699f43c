//! Opens the CSV and JSON tables that [`export`](crate::export) writes. Nothing in them is guessed.
//!
//! Lengths and codewords are not read: they follow from the weights and the settings.

mod csv;
mod json;

use std::borrow::Cow;

use super::error::{InputError, check_limit, quoted};
use super::{Labels, Symbols};
use crate::limits::MAX_SYMBOLS;
use crate::settings_text::{KEYS, from_pairs};
use crate::{Number, Settings};

/// The word by which an export is known.
pub(crate) const FORMAT: &str = "bounded-huffman";
/// The version of the format that is written, and the newest that is read.
pub(crate) const VERSION: u32 = 1;
/// Starts a CSV cell that a spreadsheet has to keep as text.
pub(crate) const TEXT_MARK: char = '\'';

/// The heading of the first CSV column.
pub(crate) fn label_heading(are_given: bool) -> &'static str {
    if are_given { "label" } else { "number" }
}

/// What an export holds.
#[derive(Default)]
pub(super) struct Saved {
    labels: Labels,
    weights: Vec<Number>,
    settings: Settings,
}

/// Reads the text if it is an export.
pub(super) fn read(text: &str) -> Option<Result<Saved, InputError>> {
    json::read(text).or_else(|| csv::read(text))
}

impl Saved {
    pub fn into_symbols(self) -> Result<Symbols, InputError> {
        let Self { labels, weights, settings } = self;
        if weights.is_empty() {
            return Err(InputError::new("This exported table has no symbols: export it again".into()));
        }
        let labels = if labels.are_given() { labels } else { Labels::numbered(weights.len()) };
        Ok(Symbols {
            labels,
            weights,
            origin: "an exported code, with its settings".into(),
            settings: Some(settings),
        })
    }

    fn push_weight(&mut self, text: &str) -> Result<(), InputError> {
        let refuse =
            |why: &dyn std::fmt::Display| InputError::new(format!("the weight {} {why}", quoted(text)));
        let weight: Number = text.parse().map_err(|why| refuse(&why))?;
        if weight.is_negative() {
            return Err(refuse(&"is negative: use zero or above"));
        }
        self.weights.push(weight);
        check_limit(self.weights.len(), MAX_SYMBOLS, "symbol")
    }

    fn set_settings(&mut self, pairs: &[(String, String)]) -> Result<(), InputError> {
        if let Some((key, _)) = pairs.iter().find(|(key, _)| !KEYS.contains(&key.as_str())) {
            return Err(InputError::new(format!(
                "{} is not a setting: use {}",
                quoted(key),
                KEYS.join(", ")
            )));
        }
        let get = |wanted: &str| pairs.iter().find(|(key, _)| key == wanted).map(|(_, value)| value);
        self.settings = from_pairs(get).map_err(InputError::new)?;
        Ok(())
    }
}

fn check_version(version: &str) -> Result<(), InputError> {
    let message = match version.parse() {
        Ok(1..=VERSION) => return Ok(()),
        Ok(newer) if newer > VERSION => format!(
            "this export has format version {newer}, and this {FORMAT} reads up to version {VERSION}: open it in a newer one"
        ),
        _ => format!("{} is not a format version: export the table again", quoted(version)),
    };
    Err(InputError::new(message))
}

/// Undoes JSON's escapes, which labels have in both formats.
fn unescape(text: &str) -> Result<Cow<'_, str>, InputError> {
    if !text.contains('\\') {
        return Ok(text.into());
    }
    let broken =
        || InputError::new(format!("{} has a broken escape: write a backslash as \\\\", quoted(text)));
    let (mut units, mut rest) = (Vec::new(), text);
    while let Some((before, escape)) = rest.split_once('\\') {
        let (unit, size) = escaped_unit(escape).ok_or_else(broken)?;
        units.extend(before.encode_utf16().chain([unit]));
        rest = &escape[size..];
    }
    Ok((String::from_utf16(&units).map_err(|_| broken())? + rest).into())
}

/// The UTF-16 unit that the text after a backslash names, and how many bytes name it.
fn escaped_unit(escape: &str) -> Option<(u16, usize)> {
    let byte = match escape.bytes().next()? {
        b'u' => return Some((u16::from_str_radix(escape.get(1..5)?, 16).ok()?, 5)),
        b'n' => b'\n',
        b'r' => b'\r',
        b't' => b'\t',
        b'b' => 0x08,
        b'f' => 0x0c,
        mark @ (b'\\' | b'"' | b'/') => mark,
        _ => return None,
    };
    Some((byte.into(), 1))
}
