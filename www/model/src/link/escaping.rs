//! Which bytes a link writes with a %.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC};

/// The bytes that a link writes with a %.
pub(super) const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b',').remove(b'.').remove(b'/').remove(b'-').remove(b'_').remove(b':');
