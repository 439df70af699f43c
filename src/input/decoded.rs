//! The text of a file, for showing it as the reader sees it.

use std::borrow::Cow;

use super::reading::Decisions;
use super::{Options, encoding};

/// `None` if the bytes are not text.
pub(crate) fn decoded<'a>(bytes: &'a [u8], options: &Options) -> Option<Cow<'a, str>> {
    encoding::decode(bytes, &mut Decisions::new(options)).ok()
}
