//! How the margins of the grid are filled: with the bars of the weights above, and the codewords below.

use super::layout::GridLayout;
use crate::figures::geometry::Area;
use crate::problem::solving::{Column, Summary};
use crate::text::Font;

/// The room above the tallest bar for its number and its handle.
const HEADROOM: f64 = 19.0;
const WIDEST_BAR: f64 = 34.0;
/// The least space between two codewords on a line.
const GAP: f64 = 6.0;

/// How tall each symbol's bar is, and what a drag on it is worth.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BarScale {
    /// The weight of a bar of full height.
    pub heaviest: f64,
    lightest: f64,
    is_log: bool,
    floor: f64,
    tallest: f64,
}

impl BarScale {
    /// During a drag, `held` is the heaviest weight at its start. Otherwise the tallest bar could never be
    /// pulled down, since the scale would follow it.
    pub fn new(layout: &GridLayout, columns: &[Column], held: Option<f64>) -> Self {
        let mut weights = columns.iter().map(|column| column.weight);
        let floor = layout.bars.height;
        Self {
            heaviest: weights.clone().chain(held).fold(0.0, f64::max),
            lightest: weights.rfind(|&weight| weight > 0.0).unwrap_or(1.0),
            is_log: layout.is_log,
            floor,
            tallest: floor - if layout.room() > 0 { HEADROOM } else { 2.0 },
        }
    }

    /// The bar of a weight, in a column that starts at `x`.
    pub fn bar(&self, layout: &GridLayout, weight: f64, x: f64, column_width: f64) -> Area {
        let above_lightest = |weight: f64| 1.0 + weight.ln() - self.lightest.ln();
        let height = match self.is_log {
            _ if weight == 0.0 => 0.0,
            true => (above_lightest(weight) / above_lightest(self.heaviest) * self.tallest).max(1.0),
            false => (weight / self.heaviest * self.tallest).max(1.0),
        };
        let width = if layout.has_columns() { (column_width * 0.6).min(WIDEST_BAR) } else { column_width };
        Area { x: x + (column_width - width) / 2.0, y: self.floor - height, width, height }
    }

    /// The weight that a bar gains by growing this much. Bars with handles are never on a log scale.
    pub fn weight_of(&self, height: f64) -> f64 {
        height / self.tallest * self.heaviest
    }
}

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
