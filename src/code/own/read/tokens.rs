//! Cuts text into words, strings and signs. Digits stay text, because a codeword's leading zeros count.

use std::borrow::Cow;

use crate::escapes::unescape;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Word,
    Quoted,
    Open,
    Close,
    /// A comma, semicolon, bar or tab.
    Separator,
    /// `:`, `=` or an arrow.
    Link,
}

#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    /// The token as it was written, with its quotes if it has any.
    pub raw: &'a str,
    /// Where the token starts in the text.
    pub at: usize,
    pub line: usize,
}

impl<'a> Token<'a> {
    pub fn is_cell(&self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Quoted)
    }

    pub fn end(&self) -> usize {
        self.at + self.raw.len()
    }

    /// What stands between the token's quotes, or else all of it.
    pub fn inner(&self) -> &'a str {
        if self.kind == Kind::Quoted { &self.raw[1..self.raw.len() - 1] } else { self.raw }
    }

    /// The token's text without its quotes, and with the escapes of a string resolved.
    pub fn text(&self) -> Cow<'a, str> {
        if self.kind == Kind::Quoted { unescape(self.inner()) } else { self.raw.into() }
    }
}

/// The tokens of one line, or of a part of it.
pub(super) type Line<'t, 'a> = &'t [Token<'a>];

pub(super) fn cells<'a>(line: Line<'_, 'a>) -> Vec<Token<'a>> {
    line.iter().copied().filter(Token::is_cell).collect()
}

/// The text from the first of these tokens to the last.
pub(super) fn span<'a>(text: &'a str, tokens: Line) -> &'a str {
    tokens.first().zip(tokens.last()).map_or("", |(first, last)| &text[first.at..last.end()])
}

/// Comments are passed over. `#` starts one only in source code, since in a table it may be a label.
/// What is among the `digits` is a letter of a word, and neither a sign nor the start of a comment.
pub(super) fn tokens<'a>(text: &'a str, is_source: bool, digits: &[char]) -> impl Iterator<Item = Token<'a>> {
    let mut at = 0;
    let mut line = 1;
    std::iter::from_fn(move || {
        loop {
            let (kind, length) = next(&text[at..], is_source, digits)?;
            let raw = &text[at..at + length];
            let start = at;
            let first_line = line;
            at += length;
            match kind {
                Some(kind) => return Some(Token { kind, raw, at: start, line: first_line }),
                None if raw == "\r" => line += usize::from(!text[at..].starts_with('\n')),
                None => line += raw.matches('\n').count(),
            }
        }
    })
}

/// The kind and the length of what a text starts with. Blanks and comments have no kind.
fn next(rest: &str, is_source: bool, digits: &[char]) -> Option<(Option<Kind>, usize)> {
    let first = rest.chars().next()?;
    let until = |is_end: fn(char) -> bool| rest.find(is_end).unwrap_or(rest.len());
    let is_source = is_source && !digits.contains(&first);
    let sign = |rest: &str| {
        sign(rest).filter(|&(_, length)| !rest[..length].chars().all(|mark| digits.contains(&mark)))
    };
    if is_source && (first == '#' || rest.starts_with("//")) {
        return Some((None, until(|letter| letter == '\n' || letter == '\r')));
    }
    if is_source && rest.starts_with("/*") {
        return Some((None, rest.find("*/").map_or(rest.len(), |end| end + 2)));
    }
    Some(match (sign(rest), string_length(rest)) {
        (Some((kind, length)), _) => (Some(kind), length),
        (_, Some(length)) => (Some(Kind::Quoted), length),
        _ if first.is_whitespace() => (None, first.len_utf8()),
        _ => {
            let ends_word =
                |&(at, letter): &(usize, char)| letter.is_whitespace() || sign(&rest[at..]).is_some();
            (Some(Kind::Word), rest.char_indices().find(ends_word).map_or(rest.len(), |(at, _)| at))
        }
    })
}

fn sign(rest: &str) -> Option<(Kind, usize)> {
    match rest.as_bytes() {
        [b'[' | b'{' | b'(', ..] => Some((Kind::Open, 1)),
        [b']' | b'}' | b')', ..] => Some((Kind::Close, 1)),
        [b',' | b';' | b'|' | b'\t', ..] => Some((Kind::Separator, 1)),
        [b'-' | b'=', b'>', ..] => Some((Kind::Link, 2)),
        [b':' | b'=', ..] => Some((Kind::Link, 1)),
        _ => rest.starts_with('→').then_some((Kind::Link, '→'.len_utf8())),
    }
}

/// The length of the string that a text starts with. A quote that is not closed on its line, or that is
/// closed in the middle of a word, starts none: it is a label, or a spreadsheet's mark for text.
fn string_length(rest: &str) -> Option<usize> {
    let bytes = rest.as_bytes();
    let quote = *bytes.first().filter(|&&byte| byte == b'"' || byte == b'\'')?;
    let mut end = 1;
    loop {
        match &bytes[end..] {
            [] | [b'\n' | b'\r', ..] => return None,
            [b'\\', b'\\' | b'"' | b'\'', ..] => end += 2,
            // CSV doubles a quote inside a string.
            [b'"', b'"', ..] if quote == b'"' => end += 2,
            // Programs print an apostrophe as '''.
            [b'\'', b'\'', ..] if quote == b'\'' => end += 1,
            [byte, ..] if *byte == quote => return (!is_inside(rest, end + 1)).then_some(end + 1),
            _ => end += 1,
        }
    }
}

/// Whether a word goes on at this place.
fn is_inside(text: &str, at: usize) -> bool {
    text[at..].chars().next().is_some_and(|letter| !letter.is_whitespace()) && sign(&text[at..]).is_none()
}
