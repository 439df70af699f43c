//! Fits text into a drawing or a sentence: how wide it is, and how it is cut short.
//!
//! The widths are estimates, since layouts are made before the browser has seen the text, and some in the worker,
//! which has no fonts.

use super::bytes::{NO_BREAK_SPACE, short_byte_name};
use super::numbers::NARROW_SPACE;

/// The sizes of type in a drawing, from the smallest up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Font {
    /// Powers, subscripts, and numbers that would otherwise be left out.
    Small,
    /// What is written on the items of the forest.
    Item,
    /// Captions, ticks and other small print.
    Note,
    /// Names, weights and levels.
    Figure,
    /// The lengths of a code, and the paper's letters.
    Large,
}

impl Font {
    pub const ALL: [Self; 5] = [Self::Small, Self::Item, Self::Note, Self::Figure, Self::Large];

    /// The size in the units of a drawing.
    pub const fn size(self) -> f64 {
        match self {
            Self::Small => 10.5,
            Self::Item => 12.0,
            Self::Note => 13.0,
            Self::Figure => 14.0,
            Self::Large => 16.0,
        }
    }

    /// The width of a digit, which is also about that of an average letter.
    pub(crate) const fn digit_width(self) -> f64 {
        self.size() / 2.0
    }

    pub fn width(self, text: &str) -> f64 {
        let in_digits = |character| match character {
            '.' | ',' | ':' | ';' | ' ' | NARROW_SPACE | NO_BREAK_SPACE => 0.5,
            'i' | 'j' | 'l' => 0.55,
            'f' | 'r' | 't' | '/' | '(' | ')' | '-' => 0.75,
            'b' | 'd' | 'h' | 'n' | 'o' | 'p' | 'q' | 'u' => 1.1,
            'm' | 'w' | 'M' | 'W' | '@' | '%' => 1.7,
            '…' | '—' | '∅' | '∞' => 1.9,
            'A'..='Z' | '&' => 1.3,
            ..='\u{ff}' | '–' | '−' => 1.0,
            // Chinese, Japanese, Korean and emoji start here.
            '\u{2e80}'.. => 2.2,
            _ => 1.3,
        };
        text.chars().map(in_digits).sum::<f64>() * self.digit_width()
    }

    /// The digits that fit into a width.
    pub fn room(self, width: f64) -> usize {
        (width / self.digit_width()) as usize
    }
}

/// The text, cut with an ellipsis to at most `room` characters; empty if not even one fits. The name of a byte
/// takes its short form instead.
pub fn shortened(text: &str, room: usize) -> String {
    let fits = |text: &&str| text.chars().count() <= room;
    match short_byte_name(text) {
        _ if fits(&text) => text.into(),
        Some(name) => Some(name).filter(fits).unwrap_or_default().into(),
        None if room <= 2 => String::new(),
        None => text.chars().take(room - 1).chain(['…']).collect(),
    }
}

/// The text, cut in the middle to about `room` characters. That suits codewords, whose neighbours differ at the end.
pub fn shortened_in_middle(text: &str, room: usize) -> String {
    let count = text.chars().count();
    let kept = room / 2;
    if count <= 2 * kept + 1 {
        return text.into();
    }
    text.chars().take(kept).chain(['…']).chain(text.chars().skip(count - kept)).collect()
}

/// What a person typed, in quotation marks and short enough for a sentence. It is not markup yet.
pub fn quoted(text: &str) -> String {
    const MOST_CHARACTERS: usize = 24;
    format!("“{}”", shortened(text, MOST_CHARACTERS))
}

/// The text with a capital at its start, to open a sentence.
pub fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    let initial = characters.next().map(|initial| initial.to_ascii_uppercase());
    initial.into_iter().chain(characters).collect()
}
