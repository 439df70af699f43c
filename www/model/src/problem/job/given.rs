//! A problem as the user gave it: data, how to read it, and settings.

use bounded_huffman::input::Options;
use bounded_huffman::settings_text::{Setting, SettingsText};
use serde::{Deserialize, Serialize};

use super::source::Source;

/// Larger data is read and solved in the worker.
const MAX_LOCAL_BYTES: usize = 16 << 10;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub source: Source,
    pub options: Options,
    pub settings: SettingsText,
    /// The settings that came with an example and that the user has not touched, in the order of
    /// [`Setting::ALL`]. They give way to new data.
    pub suggested: Vec<Setting>,
}

impl Job {
    pub fn new(source: Source, settings: SettingsText) -> Self {
        Self { source, options: Options::default(), settings, suggested: Vec::new() }
    }

    /// The job's data, if that is small enough to be solved between two keystrokes.
    pub(crate) fn local_bytes(&self) -> Option<&[u8]> {
        self.source.bytes().filter(|bytes| bytes.len() <= MAX_LOCAL_BYTES)
    }

    /// Sets a setting, or with `None` returns it to its default, as the user's own choice.
    pub fn choose(&mut self, setting: Setting, text: Option<&str>) {
        self.suggested.retain(|&other| other != setting);
        match text {
            Some(text) => self.settings.set(setting, text),
            None => self.settings.remove(setting),
        }
    }

    /// Takes an edited form of the text `old`. What was switched off in it stays off.
    pub(crate) fn edit(&mut self, old: &str, source: Source) {
        // Text that has outgrown the box is not at hand, and its places are left as they are.
        if let Some(new) = source.text(&self.options) {
            self.options.follow_edit(old, &new);
        }
        self.source = source;
    }

    /// Whether the other job has the same table, whatever its settings.
    pub fn has_table_of(&self, other: &Self) -> bool {
        self.source == other.source && self.options == other.options
    }
}
