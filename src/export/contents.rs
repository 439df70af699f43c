//! What an export holds, checked once for all formats.

use super::error::{ExportError, check_digits};
use crate::code::{Code, Notation};
use crate::input::Labels;
use crate::settings_text::{Setting, to_all_pairs};
use crate::{Number, Penalty, Settings};

/// A code with its labels, weights and settings, ready to be written.
#[derive(Clone, Debug)]
pub struct Export<'a> {
    pub(super) labels: &'a Labels,
    pub(super) weights: &'a [Number],
    pub(super) settings: Vec<(&'static str, String)>,
    pub(super) code: &'a Code,
    /// The notation is taken from the settings and not from the code, so that the file agrees with itself.
    pub(super) notation: Notation,
}

impl<'a> Export<'a> {
    /// Brings the parts together. A [`Penalty::function`] is written as the table of its values up
    /// to the longest codeword, which becomes the maximum length.
    ///
    /// # Errors
    /// If the parts do not belong together, or the codewords are past
    /// [`MAX_EXPORT_DIGITS`](crate::limits::MAX_EXPORT_DIGITS).
    pub fn new(
        labels: &'a Labels,
        weights: &'a [Number],
        settings: &Settings,
        code: &'a Code,
    ) -> Result<Self, ExportError> {
        let is_reservation_broken = settings.reserve_last && code.is_complete();
        if [labels.len(), weights.len()] != [code.symbols(); 2]
            || settings.radix != code.radix()
            || is_reservation_broken
        {
            return Err(ExportError::Mismatch);
        }
        check_digits(code)?;
        let mut settings = settings.clone();
        if let Penalty::Function(_) = settings.penalty {
            let cost = |length| settings.penalty.cost(settings.radix, settings.min_length, length);
            settings.penalty = Penalty::Table((settings.min_length..=code.longest()).map(cost).collect());
            settings.max_length = Some(code.longest());
        }
        Ok(Self {
            labels,
            weights,
            settings: to_all_pairs(&settings),
            code,
            notation: Notation::from(&settings),
        })
    }

    /// The settings on one line, such as "radix=2 min=1 penalty=linear zeros=skip". The digits are the user's
    /// text, and belong only where that can be escaped.
    pub(super) fn settings_line(&self, with_digits: bool) -> String {
        let shown = self.settings.iter().filter(|(key, _)| with_digits || *key != Setting::Digits.key());
        shown.map(|(key, value)| format!("{key}={value}")).collect::<Vec<_>>().join(" ")
    }
}
