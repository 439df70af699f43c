//! Recognises text that is valid by RFC 4180. Such text is split by its rules alone, with no repairs.

use crate::input::lines::next_line;

/// The records at the start of a text, as far as they were examined.
pub(super) struct Records {
    pub width: usize,
    /// Whether some field is in quotes that are surely those of CSV.
    pub has_quotes: bool,
    /// Whether some line is a single field, as a title or a code fence is. The RFC has no such lines.
    pub has_other_lines: bool,
}

/// Examines the records, up to `most` fields of them. They are valid if all with several fields have the same number, and quotes
/// stand only around a field or doubled inside it. Like most readers, this takes any line end, skips blank
/// lines, and allows a `sign` other than the comma.
pub(super) fn examine(text: &str, sign: u8, most: usize) -> Option<Records> {
    let bytes = text.as_bytes();
    let mut width = None;
    let mut has_quotes = false;
    let mut has_other_lines = false;
    let mut at = 0;
    let mut fields = 0;
    for _ in 0..most {
        if at >= bytes.len() && fields == 0 {
            break;
        }
        let start = at;
        if bytes.get(at) == Some(&b'"') {
            // The RFC speaks of commas alone. With another sign, `"⇥9` is rather the count of a quotation mark.
            let is_label = matches!(bytes[at + 1..], [next, b'0'..=b'9', ..] if next == sign && sign != b',');
            has_quotes |= !is_label;
            at = closing_quote(bytes, at)? + 1;
        } else {
            at += bytes[at..]
                .iter()
                .take_while(|&&byte| byte != sign && !matches!(byte, b'"' | b'\n' | b'\r'))
                .count();
        }
        fields += 1;
        match bytes.get(at) {
            Some(&byte) if byte == sign => at += 1,
            Some(b'\n' | b'\r') | None => {
                has_other_lines |= fields == 1 && at > start;
                if fields > 1 && *width.get_or_insert(fields) != fields {
                    return None;
                }
                at = next_line(bytes, at);
                fields = 0;
            }
            Some(_) => return None,
        }
    }
    Some(Records { width: width.unwrap_or(1), has_quotes, has_other_lines })
}

/// The quote that closes the field which opens at `open`.
pub(super) fn closing_quote(bytes: &[u8], open: usize) -> Option<usize> {
    let mut close = open + 1;
    loop {
        close += bytes[close..].iter().position(|&byte| byte == b'"')?;
        if bytes.get(close + 1) != Some(&b'"') {
            return Some(close);
        }
        close += 2;
    }
}
