//! How a byte is named on the page, and how bytes are written in a box of text and read from it.

/// What joins a byte's number to its character. No other label has it, since `visible` spells it out.
pub(crate) const NO_BREAK_SPACE: char = '\u{a0}';

/// A byte with its character if that is printable ASCII: "0x65 e", "0x20 ␣", "0x0A".
pub fn byte_name(byte: u8) -> String {
    match byte {
        b' ' => format!("0x20{NO_BREAK_SPACE}␣"),
        b'!'..=b'~' => format!("0x{byte:02X}{NO_BREAK_SPACE}{}", char::from(byte)),
        _ => format!("0x{byte:02X}"),
    }
}

/// The byte of a label such as "0x65".
pub fn byte_of_label(label: &str) -> Option<u8> {
    byte_of_hex(label.strip_prefix("0x")?)
}

fn byte_of_hex(digits: &str) -> Option<u8> {
    let is_pair = digits.len() == 2 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    u8::from_str_radix(digits, 16).ok().filter(|_| is_pair)
}

/// The short form of a byte's name: its character, or else its two digits. Cut at its end, it would be "0x…" for every byte.
pub(super) fn short_byte_name(name: &str) -> Option<&str> {
    let (number, character) = name.split_once(NO_BREAK_SPACE).unwrap_or((name, ""));
    byte_of_label(number)?;
    Some(match character {
        "" => &number[2..],
        // This sign hangs so low that on a small node it would touch the weight under it.
        "␣" => "SP",
        _ => character,
    })
}

/// Bytes as UTF-8. One that is no part of a character that can be typed is written as `\x00`.
pub fn bytes_as_text(bytes: &[u8]) -> String {
    let escaped = |bytes: &[u8]| bytes.iter().map(|byte| format!("\\x{byte:02X}")).collect::<String>();
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        for (at, character) in chunk.valid().char_indices() {
            let rest = &chunk.valid()[at..];
            // A backslash that would be read as the start of an escape needs one itself.
            if character.is_control() && !matches!(character, '\n' | '\t') || escape_at(rest).is_some() {
                text += &escaped(&rest.as_bytes()[..character.len_utf8()]);
            } else {
                text.push(character);
            }
        }
        text += &escaped(chunk.invalid());
    }
    text
}

/// Each character or escape of a text, with its bytes.
pub fn typed_bytes(mut text: &str) -> impl Iterator<Item = (&str, Vec<u8>)> {
    std::iter::from_fn(move || {
        let escape = escape_at(text);
        let length = if escape.is_some() { "\\x00".len() } else { text.chars().next()?.len_utf8() };
        let typed;
        (typed, text) = text.split_at(length);
        Some((typed, escape.map_or_else(|| typed.into(), |byte| vec![byte])))
    })
}

fn escape_at(text: &str) -> Option<u8> {
    byte_of_hex(text.strip_prefix("\\x")?.get(..2)?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::shortened;

    #[test]
    fn a_name_gives_up_whole_parts_and_is_never_cut() {
        let forms = |byte| [6, 5, 3, 1, 0].map(|room| shortened(&byte_name(byte), room));
        assert_eq!(forms(b'e'), ["0x65\u{a0}e", "e", "e", "e", ""]);
        assert_eq!(forms(b'\n'), ["0x0A", "0x0A", "0A", "", ""]);
    }

    #[test]
    fn any_bytes_read_back_from_their_text() {
        assert_eq!(bytes_as_text(b"caf\xC3\xA9\n\0\xC3 \\n \\x41"), "café\n\\x00\\xC3 \\n \\x5Cx41");
        let mut rng = fastrand::Rng::with_seed(8);
        let awkward = b"\\\\xx4A+\r\0\xC2\x85\xC3\xA9\xFF";
        for _ in 0..5000 {
            let bytes: Vec<u8> = (0..rng.usize(..9)).map(|_| awkward[rng.usize(..awkward.len())]).collect();
            let text = bytes_as_text(&bytes);
            assert_eq!(typed_bytes(&text).flat_map(|(_, bytes)| bytes).collect::<Vec<_>>(), bytes, "{text}");
        }
    }
}
