//! How the codewords share the foot of the grid.

use crate::problem::solving::Summary;
use crate::text::Font;

/// The least space between two codewords on a line.
const GAP: f64 = 6.0;

/// The lines that the codewords take under the grid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CodewordLines {
    /// The codewords do not fit, and the caption of a column gives its own.
    None,
    One,
    /// From this column on the codewords are too wide to stand side by side, so every other one is lowered.
    Two {
        first_lowered: usize,
    },
}

impl CodewordLines {
    /// `margin` is how far a codeword may stick out at either end of the grid.
    pub(super) fn new(summary: &Summary, column_width: f64, margin: f64) -> Self {
        let widest = codeword_width(summary, *summary.lengths.end());
        if *summary.lengths.end() == 0 || widest > column_width + (2.0 * margin).min(column_width - GAP) {
            return Self::None;
        }
        let is_wide = |length: u32| codeword_width(summary, length) + GAP > column_width;
        match summary.length_runs().into_iter().find(|&(length, _)| is_wide(length)) {
            Some((_, columns)) => Self::Two { first_lowered: columns.start },
            None => Self::One,
        }
    }

    pub(super) fn count(self) -> u8 {
        match self {
            Self::None => 0,
            Self::One => 1,
            Self::Two { .. } => 2,
        }
    }

    pub fn is_lowered(self, column: usize) -> bool {
        let Self::Two { first_lowered } = self else { return false };
        column.checked_sub(first_lowered).is_some_and(|past| past.is_multiple_of(2))
    }
}

/// In a large radix a digit takes several characters, and a separator.
fn codeword_width(summary: &Summary, length: u32) -> f64 {
    let notation = summary.code_notation();
    let digit = Font::Note.digit_width();
    let own = notation.own_digits().iter().map(|own| Font::Note.width(own.encode_utf8(&mut [0; 4])));
    let widest = own.reduce(f64::max).unwrap_or(digit * notation.text(&[summary.radix() - 1]).len() as f64);
    widest + (widest + digit * notation.separator().len() as f64) * f64::from(length.saturating_sub(1))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::test_study;

    #[test]
    fn only_crowded_codewords_take_turns_and_none_sticks_out_too_far() {
        // The lengths are 2, 2, 3, 3, 3, 4, 5, 6 and 6.
        let summary = &test_study("38 24 15 9 6 4 2 1 1", &[("max", "6")]).summary;
        let lines = |column_width: f64, margin: f64| CodewordLines::new(summary, column_width, margin);
        assert_eq!(lines(46.0, 0.0), CodewordLines::One);
        assert_eq!((0..9).filter(|&column| lines(33.0, 8.0).is_lowered(column)).collect::<Vec<_>>(), [6, 8]);
        assert_eq!([lines(33.0, 2.0), lines(22.0, 20.0)], [CodewordLines::None; 2]);
    }
}
