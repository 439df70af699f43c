//! Escapes labels for string literals, so that each stays on one line and has no invisible characters.

use crate::text::visible;

/// Puts a backslash before backslashes and the characters in `marks`. An invisible character is replaced by
/// the numeric escape that `numbered` gives.
fn escape(label: &str, marks: &str, numbered: fn(char) -> String) -> String {
    let shows = |text: &str| visible(text) == text;
    // Accents and joiners are visible inside a word but not alone, so the label is first judged as a whole.
    let all_shows = shows(label.trim_matches(' '));
    let mut text = String::with_capacity(label.len());
    for character in label.chars() {
        match character {
            '\n' => text.push_str("\\n"),
            '\r' => text.push_str("\\r"),
            '\t' => text.push_str("\\t"),
            _ if character == '\\' || marks.contains(character) => text.extend(['\\', character]),
            _ if all_shows || character == ' ' || shows(character.encode_utf8(&mut [0; 4])) => {
                text.push(character)
            }
            _ => text.push_str(&numbered(character)),
        }
    }
    text
}

fn utf16_escapes(character: char) -> String {
    character.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04x}")).collect()
}

pub(super) fn csv(label: &str) -> String {
    escape(label, "", utf16_escapes)
}

pub(super) fn json(label: &str) -> String {
    escape(label, "\"", utf16_escapes)
}

pub(super) fn rust(label: &str) -> String {
    escape(label, "\"", |character| character.escape_unicode().collect())
}

pub(super) fn python(label: &str) -> String {
    escape(label, "\"", |character| format!("\\U{:08x}", u32::from(character)))
}

/// Escapes bytes outside printable ASCII in octal. That gives the same UTF-8 under every compiler's
/// character set, and unlike `\x` it ends after three digits. `?` is escaped so that it cannot start a
/// trigraph.
pub(super) fn c(label: &str) -> String {
    let mut text = String::with_capacity(label.len());
    for byte in label.bytes() {
        match byte {
            b'"' | b'\\' | b'?' => text.extend(['\\', byte.into()]),
            b' '..=b'~' => text.push(byte.into()),
            _ => text.push_str(&format!("\\{byte:03o}")),
        }
    }
    text
}
