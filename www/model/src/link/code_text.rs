//! The code to check, as the user gave it.

use bounded_huffman::code::own::Form;
use bounded_huffman::limits::MAX_LINK_BYTES;
use percent_encoding::percent_encode;

use super::escaping::ESCAPED;
use crate::problem::job::{ContentId, Contents, Source};

/// The most of a link that a code may take. The rest is room for 64 KB of data, at up to three characters to a byte,
/// and for the settings.
const MOST_CODE_CHARACTERS: usize = MAX_LINK_BYTES - (200 << 10);

/// The code to check, as the user gave it.
#[derive(Clone, Debug, PartialEq)]
pub struct CodeText {
    /// The text is in the link if it [fits](Self::fits_link), and otherwise in a copy that the browser keeps.
    pub source: Source,
    /// What the user says the code's entries are. That holds for a column of the table too.
    pub form: Option<Form>,
}

impl Default for CodeText {
    fn default() -> Self {
        Self::new("".into())
    }
}

impl CodeText {
    /// A link has only the id of a copy. So a file's name is dropped, as is a file of which there is no copy.
    pub fn new(source: Source) -> Self {
        let source = match source {
            Source::Inline(_) => source,
            Source::Large(_) => source.content_id().map_or("".into(), Self::copy),
        };
        Self { source, form: None }
    }

    pub(super) fn copy(id: ContentId) -> Source {
        Source::large("", Contents::Copied(id))
    }

    pub fn fits_link(text: &str) -> bool {
        percent_encode(text.as_bytes(), ESCAPED).map(str::len).sum::<usize>() <= MOST_CODE_CHARACTERS
    }

    pub fn is_blank(&self) -> bool {
        self.source.bytes().is_some_and(|bytes| bytes.trim_ascii().is_empty())
    }
}
