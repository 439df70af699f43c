//! A job and its data, and what an edit does to them.

use std::rc::Rc;

use bounded_huffman::input::{OptionKey, Options, decoded};
use bounded_huffman::settings_text::{Setting, SettingsText};
use serde::{Deserialize, Serialize};

use super::large_files::ContentId;

/// Larger data is read and solved in the worker.
const MAX_LOCAL_BYTES: usize = 16 << 10;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub source: Source,
    pub options: Options,
    /// Whether the user has asked for a table of weights. Otherwise prose and binary files are counted.
    pub wants_table: bool,
    pub settings: SettingsText,
    /// The settings that came with an example and that the user has not touched, in the order of
    /// [`Setting::ALL`]. They give way to new data.
    pub suggested: Vec<Setting>,
}

impl Job {
    pub fn new(source: Source, settings: SettingsText) -> Self {
        Self { source, options: Options::default(), wants_table: false, settings, suggested: Vec::new() }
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

    /// Takes an edited form of the text.
    pub(crate) fn edit(&mut self, source: Source) {
        self.source.edit(source, &mut self.options);
    }

    /// Whether data that is no table may be counted instead. Any choice about a table says that it is one.
    pub(crate) fn may_be_counted(&self) -> bool {
        let is_about_table =
            |key: &str| ![OptionKey::Encoding, OptionKey::Bytes].map(OptionKey::name).contains(&key);
        !self.wants_table && !self.options.pairs().iter().any(|(key, _)| is_about_table(key))
    }

    /// Whether the other job has the same table, whatever its settings.
    pub fn has_table_of(&self, other: &Self) -> bool {
        self.source == other.source && self.options == other.options && self.wants_table == other.wants_table
    }
}

/// Larger data is shown as a chip, and does not go into the link.
pub const MAX_INLINE_BYTES: u64 = 64 << 10;

/// Data that is either small enough to go into a link, or large and kept by the browser.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Source {
    Inline(Rc<[u8]>),
    Large(Rc<LargeFile>),
}

/// Data that a link only names, and that only the worker opens.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct LargeFile {
    pub name: String,
    pub contents: Contents,
}

/// Where the bytes of a large file come from, or why there are none.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Contents {
    /// They come from the browser's copy, if it still has one.
    Copied(ContentId),
    /// They come from the example that has the file's name as its title.
    Example,
    /// The file has this size, which is past the reader's limit, so it was never read.
    Oversized(u64),
    /// The link gives only the file's name.
    Unknown,
}

impl From<&str> for Source {
    fn from(text: &str) -> Self {
        Self::Inline(text.as_bytes().into())
    }
}

impl Source {
    pub fn large(name: &str, contents: Contents) -> Self {
        Self::Large(Rc::new(LargeFile { name: name.into(), contents }))
    }

    pub fn fits_inline(size: u64) -> bool {
        size <= MAX_INLINE_BYTES
    }

    pub fn bytes(&self) -> Option<&[u8]> {
        match self {
            Self::Inline(bytes) => Some(bytes),
            Self::Large(_) => None,
        }
    }

    pub fn file(&self) -> Option<&LargeFile> {
        match self {
            Self::Inline(_) => None,
            Self::Large(file) => Some(file),
        }
    }

    /// The name of the browser's copy, if the data needs one.
    pub fn content_id(&self) -> Option<ContentId> {
        match self.file()?.contents {
            Contents::Copied(id) => Some(id),
            _ => None,
        }
    }

    /// The size in bytes, where that is known without fetching them.
    pub fn size(&self) -> Option<u64> {
        match self {
            Self::Inline(bytes) => Some(bytes.len() as u64),
            Self::Large(file) => match file.contents {
                Contents::Copied(id) => Some(id.size()),
                Contents::Oversized(size) => Some(size),
                Contents::Example | Contents::Unknown => None,
            },
        }
    }

    /// Becomes an edited form of its text. What these options switch off or select in it stays so.
    pub(crate) fn edit(&mut self, edited: Self, options: &mut Options) {
        let old = self.text(options).unwrap_or_default();
        // Whatever the file's encoding was, an edit gives UTF-8.
        options.set(OptionKey::Encoding.name(), "").expect("a blank returns any option to detection");
        // Text that has outgrown the box is not at hand, and its places are left as they are.
        if let Some(new) = edited.text(options) {
            options.follow_edit(&old, &new);
        }
        *self = edited;
    }

    /// What the text box shows of the data; `None` if that is large or not text.
    /// A text area turns every line end into LF, and so does this.
    pub fn text(&self, options: &Options) -> Option<String> {
        let text = decoded(self.bytes()?, options)?;
        Some(text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n"))
    }
}

/// Whether `new` is an edit of the text `old` rather than another table: it keeps at least half of it.
pub fn is_edit_of(old: &str, new: &str) -> bool {
    let head = old.bytes().zip(new.bytes()).take_while(|(a, b)| a == b).count();
    let tail = old.bytes().rev().zip(new.bytes().rev()).take_while(|(a, b)| a == b).count();
    // In a repetitive text the two can overlap.
    2 * (head + tail).min(new.len()) >= old.len()
}
