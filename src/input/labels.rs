//! The names of the symbols, in two allocations however many there are.

use std::borrow::Cow;

/// The names of the symbols, as they were written. Show them through [`visible`](super::visible).
///
/// ```
/// use bounded_huffman::input::Labels;
///
/// let given: Labels = ["e", "t"].into_iter().collect();
/// assert_eq!(given.get(1), "t");
/// assert_eq!(Labels::numbered(2).get(1), "2");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Labels {
    text: String,
    /// Where each label ends in `text`. Empty when the symbols are only numbered.
    ends: Vec<usize>,
    len: usize,
}

impl Labels {
    /// The labels "1", "2", … of a bare list.
    pub fn numbered(len: usize) -> Self {
        Self { len, ..Self::default() }
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no symbols.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Whether the input named its symbols.
    pub fn are_given(&self) -> bool {
        !self.ends.is_empty()
    }

    /// The label at `index`, from 0. A symbol without one gets its number, from 1.
    pub fn get(&self, index: usize) -> Cow<'_, str> {
        self.given(index).map_or_else(|| (index + 1).to_string().into(), Cow::Borrowed)
    }

    /// Every label in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Cow<'_, str>> {
        (0..self.len).map(|index| self.get(index))
    }

    pub(super) fn given(&self, index: usize) -> Option<&str> {
        let end = *self.ends.get(index)?;
        self.text.get(index.checked_sub(1).map_or(0, |before| self.ends[before])..end)
    }

    pub(super) fn push(&mut self, label: &str) {
        self.text.push_str(label);
        self.ends.push(self.text.len());
        self.len += 1;
    }
}

impl<S: AsRef<str>> FromIterator<S> for Labels {
    fn from_iter<I: IntoIterator<Item = S>>(names: I) -> Self {
        let mut labels = Self::default();
        names.into_iter().for_each(|name| labels.push(name.as_ref()));
        labels
    }
}

pub(super) fn byte_label(byte: u32) -> String {
    format!("0x{byte:02X}")
}
