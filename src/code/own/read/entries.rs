//! What a text gives for each symbol, before it is known to be a length or a codeword.

use std::borrow::Cow;

use super::form::Form;

pub(super) struct Entry<'a> {
    pub label: Option<Cow<'a, str>>,
    pub value: Cow<'a, str>,
    /// The line is `None` for the cell of a table that was read elsewhere.
    pub line: Option<usize>,
}

#[derive(Default)]
pub(super) struct Entries<'a> {
    pub list: Vec<Entry<'a>>,
    /// What a heading says that the entries are.
    pub form: Option<Form>,
}
