//! A problem as the user gave it: data, how to read it, and settings.

use std::rc::Rc;

use web_sys::Blob;

use crate::app::browser;
use crate::app::fields::Fields;
use crate::input::Options;

/// Larger data is shown as a chip, and does not go into the link.
const MAX_INLINE_BYTES: usize = 64 << 10;
/// Larger data is read and solved in the worker.
const MAX_LOCAL_BYTES: usize = 16 << 10;

#[derive(Clone, Debug, PartialEq)]
pub struct Job {
    pub source: Source,
    pub options: Options,
    pub settings: Fields,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Inline(Rc<[u8]>),
    Large(Rc<LargeFile>),
}

/// Data that stays with the browser, and is only ever opened by the worker.
#[derive(Debug, PartialEq)]
pub struct LargeFile {
    pub name: String,
    pub blob: Blob,
}

impl Job {
    pub fn new(source: Source, settings: Fields) -> Self {
        Self { source, options: Options::default(), settings }
    }

    /// Its data, if that is small enough to be solved between two keystrokes.
    pub(super) fn local_bytes(&self) -> Option<&[u8]> {
        self.source.bytes().filter(|bytes| bytes.len() <= MAX_LOCAL_BYTES)
    }
}

impl From<&str> for Source {
    fn from(text: &str) -> Self {
        Self::Inline(text.as_bytes().into())
    }
}

impl Source {
    pub fn large(name: &str, blob: Blob) -> Self {
        Self::Large(Rc::new(LargeFile { name: name.into(), blob }))
    }

    /// The text itself, or if that is too large, a file of this name.
    pub fn of_text(name: &str, text: &str) -> Self {
        if Self::fits_inline(text.len()) {
            text.into()
        } else {
            Self::large(name, browser::blob(&text.into()))
        }
    }

    pub fn bytes(&self) -> Option<&[u8]> {
        match self {
            Self::Inline(bytes) => Some(bytes),
            Self::Large(_) => None,
        }
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Inline(bytes) => bytes.len(),
            Self::Large(file) => file.blob.size() as usize,
        }
    }

    pub fn fits_inline(size: usize) -> bool {
        size <= MAX_INLINE_BYTES
    }

    /// Whether `next` is an edit of this text rather than another table.
    pub fn resembles(&self, next: &Self) -> bool {
        let (Some(old), Some(new)) = (self.bytes(), next.bytes()) else { return false };
        let head = old.iter().zip(new).take_while(|(a, b)| a == b).count();
        let tail = old.iter().rev().zip(new.iter().rev()).take_while(|(a, b)| a == b).count();
        2 * (head + tail) >= old.len()
    }
}
