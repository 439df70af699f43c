//! Opens the CSV and JSON tables that [`export`](crate::export) writes. Nothing in them is guessed.
//!
//! Lengths and codewords are not read: they follow from the weights and the settings.

mod csv;
mod json;

use super::error::{InputError, check_limit, quoted};
use super::escapes::unescape;
use super::reading::Decisions;
use super::{Labels, Symbols};
use crate::limits::MAX_SYMBOLS;
use crate::settings_text::{KEYS, from_texts};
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
    /// In the order of [`KEYS`].
    setting_texts: [String; KEYS.len()],
    settings: Settings,
}

/// Reads the text if it is an export.
pub(super) fn read(text: &str, decisions: &mut Decisions) -> Option<Result<Saved, InputError>> {
    json::read(text).or_else(|| csv::read(text, decisions))
}

impl Saved {
    pub fn into_symbols(self) -> Result<Symbols, InputError> {
        let Self { labels, weights, settings, .. } = self;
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

    /// Labels have JSON's escapes in both formats. Any other is a backslash that was typed in by hand.
    fn push_label(&mut self, text: &str) -> Result<(), InputError> {
        let mut bytes = text.bytes();
        while bytes.any(|byte| byte == b'\\') {
            if !bytes.next().is_some_and(|byte| b"\\\"/bfnrtu".contains(&byte)) {
                let label = quoted(text);
                return Err(InputError::new(format!(
                    "{label} has a broken escape: write a backslash as \\\\"
                )));
            }
        }
        self.labels.push(&unescape(text));
        Ok(())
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

    fn set(&mut self, key: &str, value: String) -> Result<(), InputError> {
        let Some(index) = KEYS.iter().position(|known| *known == key) else {
            return Err(InputError::new(format!(
                "{} is not a setting: use {}",
                quoted(key),
                KEYS.join(", ")
            )));
        };
        self.setting_texts[index] = value;
        Ok(())
    }

    fn parse_settings(&mut self) -> Result<(), InputError> {
        self.settings = from_texts(&self.setting_texts).map_err(InputError::new)?;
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
