//! Where each column and level of the grid lies. Detail gives way as the room for it shrinks.

use std::ops::Range;

use super::margins::CodewordLines;
use crate::figures::geometry::{Area, Size};
use crate::problem::playback::Span;
use crate::problem::solving::Summary;
use crate::text::Font;

/// More dummies than this share one column.
const MOST_DUMMY_COLUMNS: usize = 3;
const WIDEST_COLUMN: f64 = 92.0;
const TALLEST_ROW: f64 = 50.0;
/// Cells smaller or more numerous than this merge into bands.
const SMALLEST_CELL: f64 = 7.0;
const MOST_CELLS: usize = 1600;
/// Samples in an overview are this far apart.
const SAMPLE_WIDTH: f64 = 4.0;
/// The height of a line of text above or below the nodes.
pub const LINE: f64 = 20.0;
const CODEWORD_LINE: f64 = 15.0;
/// Rows get this much before the bars get more than their least.
const READABLE_ROW: f64 = 24.0;
const TALLEST_BARS: f64 = 84.0;
/// The least height of bars that can be dragged.
const LOWEST_HANDLED_BARS: f64 = 48.0;
/// The least height of bars that cannot be dragged.
const LOWEST_BARS: f64 = 30.0;
const NARROWEST_HANDLED_COLUMN: f64 = 16.0;

/// The part of the grid on show.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Zoom {
    /// `None` shows all the slots.
    pub slots: Option<Range<usize>>,
    /// `None` leaves the scale to the layout.
    pub is_log: Option<bool>,
}

/// The grid is drawn in slots. Each is one column, except that the last may stand for all the dummies.
#[derive(Clone, Debug, PartialEq)]
pub struct GridLayout {
    pub size: Size,
    pub symbols: usize,
    pub columns: usize,
    pub all_slots: usize,
    pub slots: Range<usize>,
    pub is_log: bool,
    pub top: u32,
    pub bottom: u32,
    /// The rectangle of the nodes.
    pub nodes: Area,
    pub bars: Area,
    pub row_height: f64,
    /// The height of the note on folded rows; 0 if there is none.
    pub fold_height: f64,
    pub gutter: f64,
    pub codeword_lines: CodewordLines,
}

impl GridLayout {
    pub fn new(summary: &Summary, size: Size, zoom: &Zoom) -> Self {
        let all_slots =
            summary.symbols + if summary.dummies > MOST_DUMMY_COLUMNS { 1 } else { summary.dummies };
        let slots = zoom.slots.clone().filter(|slots| slots.end <= all_slots).unwrap_or(0..all_slots);
        let (gutter, margin) = if size.width < 500.0 { (66.0, 8.0) } else { (104.0, 20.0) };
        let room = (size.width - gutter - 4.0).max(1.0);
        let width = room.min(slots.len() as f64 * WIDEST_COLUMN);
        let x = gutter + (room - width) / 2.0;

        let is_folded =
            summary.max_length.is_some_and(|max| max > summary.bottom()) || summary.rows.is_empty();
        let fold_height = if is_folded { LINE + 4.0 } else { 0.0 };
        let rows = summary.rows.len().max(1) as f64;
        let slot_width = width / slots.len() as f64;
        let codeword_lines = CodewordLines::new(summary, slot_width, margin);
        // The names take a line, and so do the lengths. The foot keeps its room on every step, so nothing jumps.
        let foot = fold_height + LINE + 7.0 + f64::from(codeword_lines.count()) * CODEWORD_LINE;
        let free = size.height - LINE - foot;
        let lowest = if slot_width >= NARROWEST_HANDLED_COLUMN { LOWEST_HANDLED_BARS } else { LOWEST_BARS };
        let bar_height = (free - rows * READABLE_ROW).clamp(lowest, TALLEST_BARS);
        let row_height = ((free - bar_height) / rows).clamp(0.01, TALLEST_ROW);
        Self {
            size,
            symbols: summary.symbols,
            columns: summary.columns(),
            all_slots,
            is_log: zoom.is_log.unwrap_or_else(|| is_crowded_left(summary)) && slot_width < SMALLEST_CELL,
            slots,
            top: summary.top,
            bottom: summary.bottom(),
            nodes: Area {
                x,
                y: bar_height + LINE + 2.0,
                width,
                height: row_height * summary.rows.len() as f64,
            },
            bars: Area { x, y: 0.0, width, height: bar_height },
            row_height,
            fold_height,
            gutter,
            codeword_lines,
        }
    }

    pub fn slot_width(&self) -> f64 {
        self.nodes.width / self.slots.len() as f64
    }

    /// Whether columns are wide enough to tell apart.
    pub fn has_columns(&self) -> bool {
        self.slot_width() >= SMALLEST_CELL
    }

    /// Whether bars are wide enough to take hold of.
    pub fn has_handles(&self) -> bool {
        self.slot_width() >= NARROWEST_HANDLED_COLUMN
    }

    /// Whether nodes are drawn one by one.
    pub fn has_cells(&self) -> bool {
        let cells = self.slots.len() * (self.bottom - self.top) as usize;
        self.has_columns() && self.row_height >= SMALLEST_CELL && cells <= MOST_CELLS
    }

    /// The characters that fit across a column.
    pub fn room(&self) -> usize {
        Font::Figure.room(self.slot_width() - 5.0)
    }

    pub fn is_folded(&self, slot: usize) -> bool {
        slot >= self.symbols && self.all_slots < self.columns
    }

    /// The columns that a slot stands for.
    pub fn columns_of(&self, slot: usize) -> Range<usize> {
        slot..if self.is_folded(slot) { self.columns } else { slot + 1 }
    }

    fn warp(&self, slot: f64) -> f64 {
        if self.is_log { slot.ln_1p() } else { slot }
    }

    /// The left edge of a column, held within the grid.
    pub fn x(&self, column: usize) -> f64 {
        let past = column.saturating_sub(self.symbols) as f64;
        let squeeze =
            if self.is_folded(column) { ((self.columns - self.symbols) as f64).recip() } else { 1.0 };
        let slot = column.min(self.symbols) as f64 + past * squeeze;
        let (first, end) = (self.warp(self.slots.start as f64), self.warp(self.slots.end as f64));
        self.nodes.x + self.nodes.width * ((self.warp(slot) - first) / (end - first)).clamp(0.0, 1.0)
    }

    /// The nearest slot on show.
    pub fn slot_at(&self, x: f64) -> usize {
        let (first, end) = (self.warp(self.slots.start as f64), self.warp(self.slots.end as f64));
        let warped = first + (x - self.nodes.x) / self.nodes.width * (end - first);
        let slot = if self.is_log { warped.exp_m1() } else { warped };
        (slot as usize).clamp(self.slots.start, self.slots.end - 1)
    }

    /// The top edge of a level.
    pub fn y(&self, level: u32) -> f64 {
        self.nodes.y + f64::from(level - self.top - 1) * self.row_height
    }

    pub fn level_at(&self, y: f64) -> Option<u32> {
        let row = (y - self.nodes.y) / self.row_height;
        (row >= 0.0 && row < f64::from(self.bottom - self.top)).then(|| self.top + 1 + row as u32)
    }

    /// The baseline of the row of lengths.
    pub fn lengths_y(&self) -> f64 {
        self.nodes.y + self.nodes.height + self.fold_height + 0.75 * LINE
    }

    /// The middle of the upper or the lower line of codewords.
    pub fn codeword_y(&self, is_lowered: bool) -> f64 {
        self.lengths_y() + 2.0 + if is_lowered { 2.0 * CODEWORD_LINE } else { CODEWORD_LINE }
    }

    pub fn area(&self, span: &Span) -> Area {
        let (x, end) = (self.x(span.positions.start), self.x(span.positions.end));
        let is_on_show = span.positions.start < self.columns_of(self.slots.end - 1).end
            && span.positions.end > self.slots.start;
        // A span on show is at least one unit wide, so that one node among a million can still be seen.
        let width = if is_on_show && !span.positions.is_empty() { (end - x).max(1.0) } else { 0.0 };
        Area { x: x.min(end - width), y: self.y(span.level()), width, height: self.row_height }
    }

    /// The slots whose symbols are needed for drawing: all on show, or evenly spread samples.
    pub fn sampled_slots(&self) -> Vec<usize> {
        if self.slot_width() >= SAMPLE_WIDTH / 2.0 {
            return self.slots.clone().collect();
        }
        let samples = 0..(self.nodes.width / SAMPLE_WIDTH).ceil() as usize;
        let mut slots: Vec<usize> =
            samples.map(|at| self.slot_at(self.nodes.x + at as f64 * SAMPLE_WIDTH)).collect();
        slots.dedup();
        slots
    }

    /// The zoom with `factor` times as many slots on show, around one of them.
    pub fn zoomed(&self, factor: f64, centre: usize) -> Zoom {
        const FEWEST_SLOTS: usize = 4;
        let count =
            ((self.slots.len() as f64 * factor).ceil() as usize).max(FEWEST_SLOTS).min(self.all_slots);
        let start = centre.saturating_sub(count / 2).min(self.all_slots - count);
        Zoom { slots: (count < self.all_slots).then_some(start..start + count), is_log: Some(self.is_log) }
    }
}

/// Whether the upper half of the staircase would be squeezed against the left edge on a linear scale.
fn is_crowded_left(summary: &Summary) -> bool {
    const FEWEST_COLUMNS: usize = 1000;
    let columns = summary.columns();
    let middle = summary.rows.get(summary.rows.len() / 2).map_or(0, |row| row.chosen);
    columns > FEWEST_COLUMNS && (1..columns / 20).contains(&(columns - middle))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::job::Example;
    use crate::problem::solving::Solved;
    use crate::testing::test_study;

    const SCREEN: Size = Size { width: 1000.0, height: 360.0, scale: 1.0 };

    fn layout(symbols: usize, radix: &str, zoom: &Zoom) -> GridLayout {
        let text = (1..=symbols).map(|weight| format!("s{weight} {weight}\n")).collect::<String>();
        GridLayout::new(&test_study(&text, &[("radix", radix)]).summary, SCREEN, zoom)
    }

    #[test]
    fn detail_gives_way_to_bands_and_returns_on_zoom() {
        assert!(layout(7, "2", &Zoom::default()).room() >= 8);
        let overview = layout(2000, "2", &Zoom::default());
        assert!(!overview.has_cells() && overview.sampled_slots().len() <= 250);
        assert!(layout(2000, "2", &overview.zoomed(0.01, 1999)).has_cells());
    }

    fn example_in(title: &str, width: f64, height: f64) -> GridLayout {
        let solved = Solved::local(Example::titled(title).unwrap().job()).unwrap();
        GridLayout::new(&solved.summary, Size { width, height, scale: 1.0 }, &Zoom::default())
    }

    #[test]
    fn a_low_grid_keeps_readable_rows_and_bars_to_drag() {
        for height in [220.0, 250.0] {
            let small = example_in("Nine symbols, six bits", 1050.0, height);
            assert!(small.row_height >= 22.0 && small.bars.height >= 48.0 && small.has_handles());
            assert!(small.codeword_y(false) + CODEWORD_LINE / 2.0 <= height);
        }
        let overview = example_in("Bytes at 15 bits (DEFLATE)", 1050.0, 200.0);
        assert!(overview.row_height >= 8.0 && overview.lengths_y() + 8.0 <= 200.0 && !overview.has_handles());
    }

    #[test]
    fn codewords_take_two_lines_before_they_give_way() {
        let lines = |title: &str, width: f64| example_in(title, width, 250.0).codeword_lines.count();
        assert_eq!([1050.0, 370.0].map(|width| lines("Nine symbols, six bits", width)), [1, 2]);
        assert_eq!([1050.0, 370.0].map(|width| lines("English letters", width)), [2, 0]);
    }

    #[test]
    fn many_dummies_share_a_column() {
        let folded = layout(18, "16", &Zoom::default());
        assert_eq!((folded.all_slots, folded.columns_of(18)), (19, 18..31));
        assert!((folded.x(31) - folded.x(18) - folded.slot_width()).abs() < 1e-9);
    }

    #[test]
    fn a_point_finds_its_column_on_either_scale() {
        for is_log in [false, true] {
            let layout = layout(500, "2", &Zoom { slots: Some(3..400), is_log: Some(is_log) });
            for column in 3..400 {
                assert_eq!(layout.slot_at(f64::midpoint(layout.x(column), layout.x(column + 1))), column);
            }
        }
    }
}
