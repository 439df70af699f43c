//! How wide text is in a drawing. These are estimates, since layouts are made before the browser has
//! seen the text, and some in the worker, which has no fonts.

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
            '.' | ' ' | NARROW_SPACE => 0.5,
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
