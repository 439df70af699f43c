//! Fits text into a drawing or a sentence: how wide it is, and how it is cut short.
//!
//! The widths are estimates, since layouts are made before the browser has seen the text, and some in the worker,
//! which has no fonts.

use super::bytes::{NO_BREAK_SPACE, short_byte_name};
use super::numbers::NARROW_SPACE;

/// The kinds of text in www/styles/drawings.css.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Font {
    /// What is written on the items of the forest.
    Item,
    /// Captions, ticks and other small print.
    Note,
    /// Weights, lengths and codewords.
    Figure,
    /// The names of symbols, in bold.
    Name,
}

impl Font {
    /// The width of a digit, which is also about that of an average letter.
    pub(crate) const fn digit_width(self) -> f64 {
        match self {
            Self::Item => 6.0,
            Self::Note => 6.6,
            Self::Figure => 7.2,
            Self::Name => 7.6,
        }
    }

    pub fn width(self, text: &str) -> f64 {
        let in_digits = |character| match character {
            '.' | ' ' | NARROW_SPACE | NO_BREAK_SPACE => 0.5,
            'm' | 'w' | 'M' | 'W' | '@' | '%' | '…' => 1.65,
            'A'..='Z' => 1.2,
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
