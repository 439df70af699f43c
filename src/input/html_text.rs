//! HTML's tags and character references.

use std::borrow::Cow;
use std::ops::Range;

/// The names of the characters U+00A0 to U+00FF, in order.
const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg \
    plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute \
    Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve \
    Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc \
    atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute \
    ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml";
const OTHER_NAMES: [(&str, char); 12] = [
    ("amp", '&'),
    ("lt", '<'),
    ("gt", '>'),
    ("quot", '"'),
    ("apos", '\''),
    ("minus", '−'),
    ("ndash", '–'),
    ("mdash", '—'),
    ("thinsp", '\u{2009}'),
    ("frasl", '⁄'),
    ("euro", '€'),
    ("hellip", '…'),
];

/// What a browser would show of a cell's markup.
pub(super) fn text_of(markup: &str) -> Cow<'_, str> {
    if !markup.contains(['<', '&', '\n', '\r']) {
        return markup.trim_ascii().into();
    }
    let mut text = String::new();
    let mut end = 0;
    // The name of the outermost open element that a browser hides, and how many of that name are open.
    let mut hidden = None::<(&str, usize)>;
    for tag in tags(markup) {
        let before = &markup[std::mem::replace(&mut end, tag.span.end)..tag.span.start];
        if let Some((name, depth)) = &mut hidden {
            *depth += usize::from(tag.is(&[name]));
            *depth -= usize::from(
                tag.name.strip_prefix('/').is_some_and(|closed| closed.eq_ignore_ascii_case(name)),
            );
            hidden.take_if(|(_, depth)| *depth == 0);
            continue;
        }
        text.push_str(before);
        hidden = tag.is_hidden().then_some((tag.name, 1));
        // A raised number must not run into the digits before it. With a minus, or after “×10”, it is an
        // exponent. Otherwise it may be a footnote, so a mark keeps the cell from being read as a number at all.
        let raised = if tag.is(&["sup"]) { &markup[tag.span.end..] } else { "" };
        if tag.is(&["br", "p", "/p"]) {
            text.push(' ');
        } else if raised.starts_with(['-', '−'])
            || raised.starts_with("&minus;")
            || !raised.is_empty() && ends_in_times_ten(&text)
        {
            text.push('^');
        } else if raised.starts_with(|sign: char| sign.is_ascii_digit()) {
            text.push_str("^ ");
        }
    }
    if hidden.is_none() {
        text.push_str(&markup[end..]);
    }
    let words: Vec<&str> = text.split_ascii_whitespace().collect();
    without_references(&words.join(" ")).into()
}

fn ends_in_times_ten(text: &str) -> bool {
    let factor = text.strip_suffix("10").map(str::trim_end);
    factor.is_some_and(|factor| factor.ends_with(['×', '·', 'x']) || factor.ends_with("&times;"))
}

/// Resolves `&amp;`, `&#38;` and `&#x26;`. An unknown reference stays as it was written.
fn without_references(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let known = piece.split_once(';').and_then(|(name, rest)| Some((character_named(name)?, rest)));
        let (character, rest) = known.unwrap_or(('&', piece));
        plain.push(character);
        plain.push_str(rest);
    }
    plain
}

fn character_named(name: &str) -> Option<char> {
    let code = match name.as_bytes() {
        [b'#', b'x' | b'X', ..] => u32::from_str_radix(&name[2..], 16).ok()?,
        [b'#', ..] => name[1..].parse().ok()?,
        _ => match LATIN_1.split(' ').position(|known| known == name) {
            Some(index) => 0xa0 + index as u32,
            None => OTHER_NAMES.iter().find(|known| known.0 == name)?.1.into(),
        },
    };
    char::from_u32(code)
}

/// The tags and comments of a text, in order.
pub(super) fn tags(text: &str) -> impl Iterator<Item = Tag<'_>> {
    Tags { text, at: 0 }
}

pub(super) struct Tag<'a> {
    /// An end tag's name starts with its slash.
    pub name: &'a str,
    pub attributes: &'a str,
    pub span: Range<usize>,
}

impl Tag<'_> {
    pub fn is(&self, names: &[&str]) -> bool {
        names.iter().any(|name| name.eq_ignore_ascii_case(self.name))
    }

    /// Whether a browser shows nothing of what this tag opens. Sortable tables hide their keys for sorting so.
    fn is_hidden(&self) -> bool {
        let attributes = self.attributes.to_ascii_lowercase();
        let style = attributes.replace(char::is_whitespace, "");
        let has_contents = !self.is(&["br", "hr", "img", "input", "link", "meta", "wbr"]);
        let is_marked =
            attributes.split_whitespace().any(|word| word == "hidden" || word.starts_with("hidden="));
        let is_styled =
            ["display:none", "visibility:hidden", "sortkey"].iter().any(|sign| style.contains(sign));
        has_contents && (is_marked || is_styled || self.is(&["style", "script", "template"]))
    }

    /// The value of `colspan` or `rowspan`.
    pub fn span_of(&self, attribute: &str) -> usize {
        let mut words =
            self.attributes.split([' ', '\n', '\t', '=', '"', '\'']).filter(|word| !word.is_empty());
        words.find(|word| word.eq_ignore_ascii_case(attribute));
        words.next().and_then(|value| value.parse().ok()).unwrap_or(1).max(1)
    }
}

struct Tags<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Iterator for Tags<'a> {
    type Item = Tag<'a>;

    fn next(&mut self) -> Option<Tag<'a>> {
        let text = self.text;
        let bytes = self.text.as_bytes();
        let opens = |pair: &[u8]| {
            pair[0] == b'<' && (pair[1].is_ascii_alphabetic() || matches!(pair[1], b'/' | b'!'))
        };
        let start = self.at + bytes[self.at..].windows(2).position(opens)?;
        let end = if text[start..].starts_with("<!--") {
            start + text[start..].find("-->")? + 2
        } else {
            // The value of an attribute may hold a `>`.
            let mut is_quoted = false;
            (start..bytes.len()).find(|&at| {
                is_quoted ^= bytes[at] == b'"';
                bytes[at] == b'>' && !is_quoted
            })?
        };
        self.at = end + 1;
        let inside = text[start + 1..end].trim_end_matches('/');
        let (name, attributes) = inside.split_once(char::is_whitespace).unwrap_or((inside, ""));
        Some(Tag { name, attributes, span: start..self.at })
    }
}
