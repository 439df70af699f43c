//! The units that the reader can count.

use super::menus::{MenuValue, ReadAs};

/// What to count in an input that is not a table of weights.
///
/// ```
/// use bounded_huffman::input::{Count, Options, read_text};
///
/// let mut options = Options::default();
/// options.set_count(Some(Count::Words));
/// assert_eq!(read_text("to be or not to be", &options)?.weights.len(), 4);
/// # Ok::<(), bounded_huffman::input::InputError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Count {
    /// The code points of a text.
    Characters,
    /// The words of a text. Case matters, and punctuation is left out.
    Words,
    /// The bytes of a file, or those of a text in UTF-8.
    Bytes,
}

impl Count {
    /// Everything that can be counted.
    pub const ALL: &'static [Self] = &[Self::Characters, Self::Words, Self::Bytes];

    /// The unit's name as a value of `count` in [`Options::set`](super::Options::set), such as "words".
    pub fn name(self) -> &'static str {
        self.read_as().name()
    }

    /// The unit's entry in the menu, which also offers to read a table.
    pub(super) fn read_as(self) -> ReadAs {
        match self {
            Self::Characters => ReadAs::Characters,
            Self::Words => ReadAs::Words,
            Self::Bytes => ReadAs::Bytes,
        }
    }
}
