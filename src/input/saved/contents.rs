//! Collects and checks the labels, weights and settings of an export, whichever format it has.

use std::ops::Range;

use crate::escapes::unescape;
use crate::input::error::{InputError, check_limit};
use crate::input::grid::{Cell, Grid};
use crate::input::labels::Labels;
use crate::input::weights::{Symbols, place_of_number};
use crate::limits::{MAX_LOCATED_BYTES, MAX_SYMBOLS};
use crate::phrase::{Phrase, ToPhrase, phrase};
use crate::settings_text::{KEYS, from_texts};
use crate::text::quoted;
use crate::{Number, ParseNumberError, Settings};

/// What an export holds.
#[derive(Default)]
pub(super) struct Saved {
    pub labels: Labels,
    pub weights: Vec<Number>,
    places: Vec<Option<Range<usize>>>,
    pub has_decimal_commas: bool,
    /// The settings as they were written, in the order of [`KEYS`].
    setting_texts: [String; KEYS.len()],
    settings: Settings,
}

impl Saved {
    pub fn into_symbols(self) -> Result<Symbols, InputError> {
        let Self { labels, weights, places, has_decimal_commas, settings, .. } = self;
        if weights.is_empty() {
            return Err(InputError::new("This exported table has no symbols: export it again".into()));
        }
        let labels = if labels.are_given() { labels } else { Labels::numbered(weights.len()) };
        let origin = "an exported code, with its settings".into();
        let decimal_mark = if has_decimal_commas { ',' } else { '.' };
        Ok(Symbols {
            settings: Some(settings),
            places,
            decimal_mark,
            ..Symbols::new(labels, weights, origin)
        })
    }

    /// Adds a label. Both formats write labels with JSON's escapes, so any other escape was typed by hand
    /// and is refused.
    pub fn push_label(&mut self, text: &str) -> Result<(), InputError> {
        let mut bytes = text.bytes();
        while bytes.any(|byte| byte == b'\\') {
            if !bytes.next().is_some_and(|byte| b"\\\"/bfnrtu".contains(&byte)) {
                let label = quoted(text);
                return Err(InputError::new(phrase!(
                    "{label} has a broken escape: write a backslash as \\\\",
                    label
                )));
            }
        }
        self.labels.push(&unescape(text));
        Ok(())
    }

    /// Adds the weight that a cell holds, which is spelled `text`.
    pub fn push_weight(&mut self, text: &str, grid: &Grid, cell: Cell) -> Result<(), InputError> {
        let refuse =
            |why: Phrase| InputError::new(phrase!("the weight {text} {why}", text = quoted(text), why));
        let weight: Number = text.parse().map_err(|why: ParseNumberError| refuse(why.to_phrase()))?;
        if weight.is_negative() {
            return Err(refuse("is negative: use zero or above".into()));
        }
        self.weights.push(weight);
        if grid.source.len() <= MAX_LOCATED_BYTES {
            self.places.push(place_of_number(grid, cell));
        }
        check_limit(self.weights.len(), MAX_SYMBOLS, "symbol")
    }

    pub fn set(&mut self, key: &str, value: String) -> Result<(), InputError> {
        let Some(index) = KEYS.iter().position(|known| *known == key) else {
            return Err(InputError::new(phrase!(
                "{key} is not a setting: use {known}",
                key = quoted(key),
                known = KEYS.join(", ")
            )));
        };
        self.setting_texts[index] = value;
        Ok(())
    }

    pub fn parse_settings(&mut self) -> Result<(), InputError> {
        self.settings =
            from_texts(&self.setting_texts).map_err(|error| InputError::new(error.to_phrase()))?;
        Ok(())
    }
}
