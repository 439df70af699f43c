//! Labels as the insides of string literals, each on one line and with nothing hidden in it.

use crate::text::visible;

/// Escapes backslashes, the `marks`, and whatever would not show, the last through `numbered`.
fn escape(label: &str, marks: &str, numbered: fn(char) -> String) -> String {
    let shows = |text: &str| visible(text) == text;
    // Accents and joiners show as part of a word, though not on their own.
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

/// Octal gives the same UTF-8 bytes under every compiler's character set, and unlike `\x` it ends
/// after three digits. An escaped `?` cannot start a trigraph.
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
