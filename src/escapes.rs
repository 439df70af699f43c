//! Backslash escapes, as JSON, Python, C and Rust write them.

use std::borrow::Cow;

/// Resolves the escapes in the content of a string. An unknown escape stays as it was written.
pub(crate) fn unescape(mut rest: &str) -> Cow<'_, str> {
    if rest.bytes().all(|byte| byte != b'\\') {
        return rest.into();
    }
    let mut text = String::with_capacity(rest.len());
    while let Some((plain, escaped)) = rest.split_once('\\') {
        text.push_str(plain);
        let (character, length) = escape(escaped).unwrap_or(('\\', 0));
        text.push(character);
        rest = &escaped[length..];
    }
    (text + rest).into()
}

/// Decodes the escape at the start of `text`, which follows a backslash. Returns its character and its
/// length in bytes.
fn escape(text: &str) -> Option<(char, usize)> {
    let hex = |from: usize, to: usize| u32::from_str_radix(text.get(from..to)?, 16).ok();
    let (code, length) = match text.as_bytes() {
        [b'u', b'{', digits @ ..] => {
            let end = 2 + digits.iter().take(7).position(|&byte| byte == b'}')?;
            (hex(2, end)?, end + 1)
        }
        [b'u', ..] => match (hex(1, 5)?, text.get(5..7), hex(7, 11)) {
            (high @ 0xd800..0xdc00, Some("\\u"), Some(low @ 0xdc00..0xe000)) => {
                (0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00), 11)
            }
            (code, ..) => (code, 5),
        },
        [b'U', ..] => (hex(1, 9)?, 9),
        [b'x', ..] => (hex(1, 3)?, 3),
        [b'0'..=b'7', ..] => {
            let length = text.bytes().take(3).take_while(|byte| matches!(byte, b'0'..=b'7')).count();
            (u32::from_str_radix(&text[..length], 8).ok()?, length)
        }
        [same @ (b'\\' | b'"' | b'\'' | b'/'), ..] => ((*same).into(), 1),
        // The escapes from `\a` to `\r` have the consecutive codes 7 to 13.
        [letter, ..] => (7 + b"abtnvfr".iter().position(|known| known == letter)? as u32, 1),
        [] => return None,
    };
    Some((char::from_u32(code)?, length))
}
