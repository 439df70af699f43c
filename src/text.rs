//! How labels, pieces of the user's input and counts are written for people to read.

use std::borrow::Cow;

use crate::phrase::{Part, Phrase, phrase};

/// A count with its noun, such as "1 row" or "2,000 rows".
pub(crate) fn counted(count: usize, noun: &str) -> Phrase {
    let ending = if count == 1 { "" } else { "s" };
    phrase!("{count} {noun}{ending}", count = Part::Count(count as u64), noun, ending)
}

/// A value that need not be whole. If it is plain digits, a caller gets to write it as any other number.
pub(crate) fn numeral(value: impl ToString) -> Phrase {
    let text = value.to_string();
    match text.parse::<u64>() {
        Ok(number) if number.to_string() == text => Part::Number(number).into(),
        _ => text.as_str().into(),
    }
}

/// The user's text, shortened and made [`visible`] so that a message can include it.
pub(crate) fn excerpt(text: &str) -> Phrase {
    const MOST_CHARS: usize = 40;
    let shown = match text.char_indices().nth(MOST_CHARS) {
        Some((end, _)) => format!("{}…", visible(&text[..end])),
        None => visible(text).into_owned(),
    };
    Part::Excerpt(shown).into()
}

/// An [`excerpt`] in quotation marks.
pub(crate) fn quoted(text: &str) -> Phrase {
    phrase!("“{text}”", text = excerpt(text))
}

/// A label as it should be shown. A lone invisible character becomes its name; inside a longer
/// label it becomes a sign.
///
/// ```
/// use bounded_huffman::input::visible;
///
/// assert_eq!(visible(" "), "⟨space⟩");
/// assert_eq!(visible(" the"), "␣the");
/// assert_eq!(visible("New York"), "New York");
/// ```
pub fn visible(label: &str) -> Cow<'_, str> {
    match label {
        "" => return "⟨empty⟩".into(),
        " " => return "⟨space⟩".into(),
        _ => {}
    }
    let inner = label.len() - label.trim_start_matches(' ').len()..label.trim_end_matches(' ').len();
    let mut shown = String::new();
    let mut copied = 0;
    let mut before = None;
    for (at, character) in label.char_indices() {
        let end = at + character.len_utf8();
        let has_base = before.is_some_and(|base| base != ' ' && !is_invisible(base));
        let sign = if character == ' ' {
            (!inner.contains(&at) || before == Some(' ') || label[end..].starts_with(' ')).then(|| "␣".into())
        } else if label[at..].starts_with("\u{fe0f}\u{20e3}") && has_base
            || character == '\u{20e3}' && before == Some('\u{fe0f}')
        {
            // These two characters turn the one before them into a keycap emoji, so they do show.
            None
        } else if is_combining(character) {
            (!has_base).then(|| format!("◌{character}"))
        } else if is_shaping(character) && before.is_some_and(|base: char| !base.is_ascii()) && copied < at {
            // Emoji sequences and Persian or Indic words need these to keep their shape.
            None
        } else {
            is_invisible(character).then(|| name(character))
        };
        if let Some(sign) = sign {
            shown.push_str(&label[copied..at]);
            shown.push_str(&sign);
            copied = end;
        }
        before = Some(character);
    }
    if copied == 0 { label.into() } else { (shown + &label[copied..]).into() }
}

fn name(character: char) -> String {
    let name = match character {
        '\0' => "null",
        '\t' => "tab",
        '\n' => "newline",
        '\r' => "return",
        '\u{1b}' => "escape",
        '\u{7f}' => "delete",
        '\u{a0}' => "no-break space",
        '\u{ad}' => "soft hyphen",
        '\u{200b}' => "zero-width space",
        '\u{200c}' => "zero-width non-joiner",
        '\u{200d}' => "zero-width joiner",
        '\u{200e}' => "left-to-right mark",
        '\u{200f}' => "right-to-left mark",
        '\u{feff}' => "byte-order mark",
        _ => return format!("⟨U+{:04X}⟩", u32::from(character)),
    };
    format!("⟨{name}⟩")
}

fn is_invisible(character: char) -> bool {
    character.is_control()
        || character.is_whitespace()
        || is_shaping(character)
        || matches!(character,
            '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{115f}' | '\u{1160}' | '\u{180e}' | '\u{200b}'..='\u{200f}'
            | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{2800}' | '\u{3164}' | '\u{feff}'
            | '\u{ffa0}' | '\u{fff9}'..='\u{fffb}' | '\u{fffe}' | '\u{ffff}')
}

/// Joiners, variation selectors and tags.
fn is_shaping(character: char) -> bool {
    matches!(character, '\u{200c}' | '\u{200d}' | '\u{fe00}'..='\u{fe0f}' | '\u{e0000}'..='\u{e01ef}')
}

/// The general blocks of combining marks, and the points of Cyrillic, Hebrew, Arabic, Thai and kana.
fn is_combining(character: char) -> bool {
    matches!(character,
        '\u{300}'..='\u{34e}' | '\u{350}'..='\u{36f}' | '\u{483}'..='\u{489}' | '\u{591}'..='\u{5bd}'
        | '\u{64b}'..='\u{65f}' | '\u{e31}' | '\u{e34}'..='\u{e3a}' | '\u{e47}'..='\u{e4e}'
        | '\u{1ab0}'..='\u{1aff}' | '\u{1dc0}'..='\u{1dff}' | '\u{20d0}'..='\u{20ff}'
        | '\u{3099}' | '\u{309a}' | '\u{fe20}'..='\u{fe2f}')
}
