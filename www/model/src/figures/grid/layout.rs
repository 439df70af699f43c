//! Where each column and level of the grid lies. Detail gives way as the room for it shrinks.

use std::ops::{Range, RangeInclusive};

use serde::{Deserialize, Serialize};

use super::foot::CodewordLines;
use crate::figures::drawing::Path;
use crate::figures::geometry::{Area, Heights, Point, Room};
use crate::problem::playback::Span;
use crate::problem::solving::Summary;
use crate::text::{Font, grouped};

/// More dummies than this share one column.
const MOST_DUMMY_COLUMNS: usize = 3;
pub(super) const WIDEST_COLUMN: f64 = 92.0;
/// Under this width a column may need two lines for the weights, and the gutter gives up its words.
const TIGHT_COLUMN: f64 = 30.0;
const NARROWEST_HANDLED_COLUMN: f64 = 16.0;
/// Cells smaller or more numerous than this merge into bands.
const SMALLEST_CELL: f64 = 7.0;
const MOST_CELLS: usize = 1600;
/// Samples in an overview are this far apart.
const SAMPLE_WIDTH: f64 = 4.0;

/// The room left of the nodes for the levels and their widths, with words and without.
pub const WIDE_GUTTER: f64 = 104.0;
pub const NARROW_GUTTER: f64 = 68.0;
/// How far a label may stick out at either end of the grid.
pub const MARGIN: f64 = 8.0;
pub const NARROW_ROOM: f64 = 520.0;

/// The height of a line of text above or below the nodes.
pub(super) const LINE: f64 = 20.0;
pub(super) const CODEWORD_LINE: f64 = 15.0;
/// A lower row has no numbers from the back of a hall.
const LOWEST_ROW: f64 = 15.0;
const LOWEST_BAND: f64 = 5.0;
/// Rows get this much before the bars get more than their least.
const READABLE_ROW: f64 = 24.0;
const TALLEST_ROW: f64 = 50.0;
const LOWEST_BARS: f64 = 30.0;
/// The least height of bars that can be dragged, or that stand over two lines of weights.
const LOWEST_HANDLED_BARS: f64 = 48.0;
const TALLEST_BARS: f64 = 84.0;
/// The height of the line of lengths.
const LENGTHS: f64 = 25.0;
/// The height of a line of weights without bars.
const WEIGHTS: f64 = 17.0;

/// The part of the grid on show.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Zoom {
    /// `None` shows all the slots.
    pub slots: Option<Range<usize>>,
    /// `None` leaves the scale to the layout.
    pub is_log: Option<bool>,
}

/// What a grid spans, and what stands around its nodes.
#[derive(Clone)]
pub struct GridPlan<'a> {
    pub symbols: usize,
    /// The symbols and the dummies.
    pub columns: usize,
    /// The lengths from lmin on. The nodes begin one level below that.
    pub lengths: RangeInclusive<u32>,
    pub margins: Margins<'a>,
}

#[derive(Clone, Copy)]
pub enum Margins<'a> {
    /// Bars above, and the lengths and codewords of a solved problem below.
    Solved(&'a Summary),
    /// Weights above and lengths below.
    Numbers,
    /// Only a line of names above.
    Names,
}

impl<'a> From<&'a Summary> for GridPlan<'a> {
    fn from(summary: &'a Summary) -> Self {
        Self {
            symbols: summary.symbols,
            columns: summary.columns(),
            lengths: summary.top..=summary.bottom(),
            margins: Margins::Solved(summary),
        }
    }
}

impl GridPlan<'_> {
    fn all_slots(&self) -> usize {
        let is_solved = matches!(self.margins, Margins::Solved(_));
        if is_solved && self.columns - self.symbols > MOST_DUMMY_COLUMNS {
            self.symbols + 1
        } else {
            self.columns
        }
    }

    /// What is written in place of the rows that are not drawn.
    fn fold(&self) -> Option<String> {
        let Margins::Solved(summary) = self.margins else { return None };
        match summary.max_length {
            Some(max) if max > summary.bottom() => Some(format!(
                "levels {} to {} stay empty: folded",
                summary.bottom() + 1,
                grouped(max as usize)
            )),
            _ => summary.rows.is_empty().then(|| "no nodes: the shortest length is enough".into()),
        }
    }
}

/// The grid is drawn in slots. Each is one column, except that the last may stand for all the dummies.
#[derive(Clone, Debug, PartialEq)]
pub struct GridLayout {
    pub room: Room,
    /// The heights that suit it at this width.
    pub heights: Heights,
    pub symbols: usize,
    pub columns: usize,
    pub all_slots: usize,
    pub slots: Range<usize>,
    pub is_log: bool,
    pub top: u32,
    pub bottom: u32,
    /// The rectangle of the nodes.
    pub nodes: Area,
    /// The room for the weights, and for their bars if it has any.
    pub bars: Area,
    pub has_bars: bool,
    pub row_height: f64,
    pub gutter: f64,
    pub(crate) fold: Option<String>,
    pub(crate) codeword_lines: CodewordLines,
}

impl GridLayout {
    pub fn new<'a>(plan: impl Into<GridPlan<'a>>, room: Room, zoom: &Zoom) -> Self {
        let plan = plan.into();
        let summary = if let Margins::Solved(summary) = plan.margins { Some(summary) } else { None };
        let all_slots = plan.all_slots();
        let slots = zoom.slots.clone().filter(|slots| slots.end <= all_slots).unwrap_or(0..all_slots);
        let count = slots.len() as f64;
        let beside_words = (room.width - WIDE_GUTTER - MARGIN) / count;
        let is_tight = room.width < NARROW_ROOM || (SMALLEST_CELL..TIGHT_COLUMN).contains(&beside_words);
        let gutter = if is_tight { NARROW_GUTTER } else { WIDE_GUTTER };
        let across = (room.width - gutter - MARGIN).max(1.0);
        let width = if summary.is_some() { across.min(count * WIDEST_COLUMN) } else { across };
        let slot_width = width / count;
        let has_columns = slot_width >= SMALLEST_CELL;

        let fold = plan.fold();
        let (top, bottom) = plan.lengths.into_inner();
        let rows = f64::from(bottom - top);
        let lowest_rows = rows * if has_columns { LOWEST_ROW } else { LOWEST_BAND };
        let (lowest_bars, tallest_bars, foot) = match plan.margins {
            Margins::Solved(_) if has_columns && slot_width < TIGHT_COLUMN => {
                (LOWEST_HANDLED_BARS, TALLEST_BARS, LENGTHS)
            }
            Margins::Solved(_) => (LOWEST_BARS, TALLEST_BARS, LENGTHS),
            Margins::Numbers if slot_width < TIGHT_COLUMN => (LOWEST_BARS, LOWEST_BARS, LENGTHS),
            Margins::Numbers => (WEIGHTS, WEIGHTS, LENGTHS),
            Margins::Names => (0.0, 0.0, 8.0),
        };
        // The foot keeps its room on every step, so that nothing jumps. Codewords are the first to give way.
        let margins = LINE + 2.0 + foot + if fold.is_some() { LINE + 4.0 } else { 0.0 };
        let codewords =
            summary.map_or(CodewordLines::None, |summary| CodewordLines::new(summary, slot_width));
        let least = margins + lowest_bars + lowest_rows;
        let codeword_lines =
            if room.height < least + codewords.height() { CodewordLines::None } else { codewords };
        let free = room.height - margins - codeword_lines.height();
        let for_handles = if has_columns { (free - lowest_rows).min(LOWEST_HANDLED_BARS) } else { 0.0 };
        let ample_bars = for_handles.max(free - rows * READABLE_ROW);
        let bar_height = ample_bars.clamp(lowest_bars, tallest_bars);
        let row_height = ((free - bar_height) / rows.max(1.0)).clamp(0.01, TALLEST_ROW);

        let usual_rows = (rows * (160.0 / rows).clamp(READABLE_ROW, 40.0)).min(lowest_rows * 4.0);
        let x = gutter + (across - width) / 2.0;
        Self {
            room,
            heights: Heights { least, usual: margins + tallest_bars + usual_rows + codewords.height() },
            symbols: plan.symbols,
            columns: plan.columns,
            all_slots,
            slots,
            is_log: !has_columns && zoom.is_log.unwrap_or_else(|| summary.is_some_and(is_crowded_left)),
            top,
            bottom,
            nodes: Area { x, y: bar_height + LINE + 2.0, width, height: row_height * rows },
            bars: Area { x, y: 0.0, width, height: bar_height },
            has_bars: summary.is_some(),
            row_height,
            gutter,
            fold,
            codeword_lines,
        }
    }

    pub fn levels(&self) -> RangeInclusive<u32> {
        self.top + 1..=self.bottom
    }

    /// The left edge of the gutter.
    pub fn left(&self) -> f64 {
        self.nodes.x - self.gutter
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

    /// The digits that fit across a column.
    pub fn digits_to_a_column(&self) -> usize {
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

    /// The slot and the level at a point. In the gutter there is only a level, and above and below only a slot.
    pub fn place_at(&self, (x, y): Point) -> (Option<usize>, Option<u32>) {
        if !(self.left()..self.nodes.right()).contains(&x) {
            return (None, None);
        }
        ((x >= self.nodes.x).then(|| self.slot_at(x)), self.level_at(y))
    }

    /// The middle of the line of names.
    pub fn names_y(&self) -> f64 {
        self.bars.height + LINE / 2.0
    }

    /// The middle of the line of lengths.
    pub(super) fn lengths_y(&self) -> f64 {
        self.nodes.bottom() + 0.75 * LINE + if self.fold.is_some() { LINE + 4.0 } else { 0.0 }
    }

    /// A slot's share of the rectangle of the nodes.
    pub fn strip(&self, slot: usize) -> Area {
        let columns = self.columns_of(slot);
        let x = self.x(columns.start);
        Area { x, width: self.x(columns.end) - x, ..self.nodes }
    }

    /// A level, with its labels.
    pub fn row(&self, level: u32) -> Area {
        Area {
            x: self.left(),
            y: self.y(level),
            width: self.gutter + self.nodes.width + 3.0,
            height: self.row_height,
        }
    }

    /// The gap that a cell leaves on each side.
    pub fn gap(&self) -> f64 {
        (self.slot_width().min(self.row_height) / 14.0).clamp(0.5, 2.0)
    }

    /// The block that is drawn for a node.
    pub fn cell(&self, slot: usize, level: u32) -> Area {
        self.area(&Span::on_level(level, self.columns_of(slot))).inset(self.gap())
    }

    /// The line under the nodes of a code, which has this length in each slot.
    pub fn underline(&self, length: impl Fn(usize) -> u32) -> Path {
        let tread = |slot: usize| {
            let y = self.y(length(slot).clamp(self.top, self.bottom) + 1);
            let strip = self.strip(slot);
            [(strip.x, y), (strip.right(), y)]
        };
        Path::through(self.slots.clone().flat_map(tread))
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

    const SCREEN: Room = Room::new(1000.0, 360.0);

    fn layout(symbols: usize, radix: &str, zoom: &Zoom) -> GridLayout {
        let text = (1..=symbols).map(|weight| format!("s{weight} {weight}\n")).collect::<String>();
        GridLayout::new(&test_study(&text, &[("radix", radix)]).summary, SCREEN, zoom)
    }

    #[test]
    fn detail_gives_way_to_bands_and_returns_on_zoom() {
        assert!(layout(7, "2", &Zoom::default()).digits_to_a_column() >= 8);
        let overview = layout(2000, "2", &Zoom::default());
        assert!(!overview.has_cells() && overview.sampled_slots().len() <= 250);
        assert!(layout(2000, "2", &overview.zoomed(0.01, 1999)).has_cells());
    }

    fn example_in(title: &str, width: f64, height: f64) -> GridLayout {
        let solved = Solved::local(Example::titled(title).unwrap().job()).unwrap();
        GridLayout::new(&*solved.summary, Room::new(width, height), &Zoom::default())
    }

    #[test]
    fn a_low_grid_keeps_readable_rows_and_bars_to_drag() {
        for height in [220.0, 250.0] {
            let small = example_in("Nine symbols, six bits", 1050.0, height);
            assert!(small.row_height >= 22.0 && small.bars.height >= 48.0 && small.has_handles());
            assert_eq!(small.codeword_lines, CodewordLines::One);
        }
        let overview = example_in("Bytes at 15 bits (DEFLATE)", 1050.0, 200.0);
        assert!(overview.row_height >= 8.0 && overview.lengths_y() + 8.0 <= 200.0 && !overview.has_handles());
    }

    #[test]
    fn codewords_take_two_lines_before_they_give_way() {
        let lines =
            |title: &str, width: f64| example_in(title, width, 250.0).codeword_lines.height() / CODEWORD_LINE;
        assert_eq!([1050.0, 370.0].map(|width| lines("Nine symbols, six bits", width)), [1.0, 2.0]);
        assert_eq!([1050.0, 370.0].map(|width| lines("English letters", width)), [2.0, 0.0]);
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
