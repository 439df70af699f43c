//! What stands under the nodes: the note on folded levels, the lengths and the codewords.

use std::ops::Range;

use super::drawing::Grid;
use super::gutter::row_title;
use super::layout::{CODEWORD_LINE, GridLayout, LINE, MARGIN};
use crate::figures::drawing::hues::{CHOSEN, DANGER, INK};
use crate::figures::drawing::{BRACKET, NOTE, Path, Role, Shape, group, line, text};
use crate::problem::playback::Span;
use crate::problem::solving::Summary;
use crate::text::Font;

const LENGTH: Role = Role::lettering("length", Font::Large, CHOSEN).bold();
pub const CODEWORD: Role = Role::lettering("codeword", Font::Note, INK);
/// The least space between two codewords on a line.
const GAP: f64 = 6.0;

/// The lines that the codewords take under the grid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum CodewordLines {
    /// The codewords do not fit, and the caption of a column gives its own.
    None,
    One,
    /// From this column on the codewords are too wide to stand side by side, so every other one is lowered.
    Two {
        first_lowered: usize,
    },
}

impl CodewordLines {
    pub fn new(summary: &Summary, column_width: f64) -> Self {
        let widest = codeword_width(summary, *summary.lengths.end());
        if *summary.lengths.end() == 0 || widest > column_width + (2.0 * MARGIN).min(column_width - GAP) {
            return Self::None;
        }
        let is_wide = |length: u32| codeword_width(summary, length) + GAP > column_width;
        match summary.length_runs().into_iter().find(|&(length, _)| is_wide(length)) {
            Some((_, columns)) => Self::Two { first_lowered: columns.start },
            None => Self::One,
        }
    }

    pub fn height(self) -> f64 {
        match self {
            Self::None => 0.0,
            Self::One => CODEWORD_LINE,
            Self::Two { .. } => 2.0 * CODEWORD_LINE,
        }
    }

    fn is_lowered(self, column: usize) -> bool {
        let Self::Two { first_lowered } = self else { return false };
        column.checked_sub(first_lowered).is_some_and(|past| past.is_multiple_of(2))
    }
}

/// In a large radix a digit takes several characters, and a separator.
pub(super) fn codeword_width(summary: &Summary, length: u32) -> f64 {
    let notation = summary.code_notation();
    let own = notation.own_digits().iter().map(|own| CODEWORD.width(own.encode_utf8(&mut [0; 4])));
    let usual = (0..summary.radix()).rev().take(36).map(|digit| CODEWORD.width(&notation.text(&[digit])));
    let widest = own.chain(usual).fold(0.0, f64::max);
    widest + (widest + CODEWORD.width(notation.separator())) * f64::from(length.saturating_sub(1))
}

/// A line under each symbol, on which to write its length.
pub fn draw_blank_lengths(layout: &GridLayout) -> Vec<Shape> {
    let y = layout.lengths_y();
    let blank = |slot: usize| {
        let strip = layout.strip(slot).inset(8.0);
        Path::through([strip.x, strip.right()].map(|x| (x, y + 9.0)))
    };
    let mut shapes = row_title(layout, "length", "{li}", y);
    shapes.push(line(BRACKET, (0..layout.symbols).map(blank).collect()));
    shapes
}

impl Grid<'_> {
    pub(super) fn foot(&self) -> Vec<Shape> {
        let layout = self.layout;
        let under_nodes = (
            layout.nodes.centre().0.min(layout.room.width / 2.0 + 20.0),
            layout.nodes.bottom() + LINE * 0.65,
        );
        let mut shapes = Vec::from_iter(layout.fold.clone().map(|fold| text(NOTE, under_nodes, fold)));
        if let Some(nodeset) = &self.picture.lengths {
            let mut lengths = row_title(layout, "length", "{li}", layout.lengths_y());
            lengths.extend(self.lengths(nodeset));
            shapes.push(group("lengths", lengths));
        }
        if self.picture.has_codewords && layout.codeword_lines != CodewordLines::None {
            shapes.extend(self.codewords());
        }
        shapes
    }

    /// A length under each column, or where they do not fit, under each run of columns.
    fn lengths(&self, nodeset: &[Span]) -> Vec<Shape> {
        let layout = self.layout;
        let longest = layout.bottom.to_string();
        let fits = |font: Font| LENGTH.in_font(font).width(&longest) + 3.0 <= layout.slot_width();
        let font = layout.room.largest_font(LENGTH.font, fits);
        if fits(font) {
            let slots = layout.slots.clone().filter(|&slot| !layout.is_folded(slot));
            return slots.map(|slot| self.length(nodeset, slot, font)).collect();
        }
        let edges = nodeset.iter().map(|span| span.positions.start.min(layout.symbols));
        let edges: Vec<usize> = [0].into_iter().chain(edges).chain([layout.symbols]).collect();
        edges
            .windows(2)
            .zip(layout.top..)
            .flat_map(|(edge, length)| self.run(edge[0]..edge[1], length))
            .collect()
    }

    /// A column with a hole has no length. A dummy's is in small print, since it is no part of the code.
    fn length(&self, nodeset: &[Span], slot: usize, font: Font) -> Shape {
        let layout = self.layout;
        let at = (layout.strip(slot).centre().0, layout.lengths_y());
        let levels = nodeset.iter().filter(|span| span.positions.contains(&slot)).map(Span::level);
        let length = layout.top + levels.clone().count() as u32;
        match levels.max() {
            Some(deepest) if deepest > length => {
                text(LENGTH.and("unknown").filled(DANGER).in_font(font), at, "?")
            }
            _ if slot >= layout.symbols => text(NOTE.in_font(font.min(NOTE.font)), at, length.to_string()),
            _ => text(LENGTH.in_font(font), at, length.to_string()),
        }
    }

    fn run(&self, columns: Range<usize>, length: u32) -> Vec<Shape> {
        let y = self.layout.lengths_y();
        let left = self.layout.x(columns.start) + 1.0;
        let right = self.layout.x(columns.end) - 1.0;
        let label = length.to_string();
        let mut shapes =
            vec![text(LENGTH, (left.midpoint(right), y), LENGTH.first_fitting(&[&label], right - left))];
        if columns.len() > 1 && right - left > 2.0 {
            let corners = [(left, y - 12.0), (left, y - 9.0), (right, y - 9.0), (right, y - 12.0)];
            shapes.push(line(BRACKET, Path::through(corners)));
        }
        shapes
    }

    fn codewords(&self) -> Vec<Shape> {
        let layout = self.layout;
        let upper = layout.lengths_y() + 2.0 + CODEWORD_LINE;
        let mut shapes = vec![text(NOTE.start(), (layout.left() + 3.0, upper), "codeword")];
        let mut leaders = Vec::new();
        for column in self.columns {
            let Some(codeword) = column.codeword.clone() else { continue };
            let (x, _) = layout.strip(column.index).centre();
            let is_lowered = layout.codeword_lines.is_lowered(column.index);
            shapes.push(text(
                CODEWORD,
                (x, if is_lowered { upper + CODEWORD_LINE } else { upper }),
                codeword,
            ));
            leaders.extend(is_lowered.then(|| Path::through([(x, upper - 6.0), (x, upper + 6.0)])));
        }
        shapes.push(line(BRACKET, leaders.into_iter().collect()));
        shapes
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::test_study;

    #[test]
    fn only_crowded_codewords_take_turns_and_none_sticks_out_too_far() {
        // The lengths are 2, 2, 3, 3, 3, 4, 5, 6 and 6.
        let summary = &test_study("38 24 15 9 6 4 2 1 1", &[("max", "6")]).summary;
        let lines = |column_width: f64| CodewordLines::new(summary, column_width);
        assert_eq!(lines(46.0), CodewordLines::One);
        assert_eq!((0..9).filter(|&column| lines(33.0).is_lowered(column)).collect::<Vec<_>>(), [6, 8]);
        assert_eq!(lines(22.5), CodewordLines::None);
    }
}
