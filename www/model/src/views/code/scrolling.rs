//! Which rows of a long table are in sight, and where its scroll bar stands.

use std::ops::Range;

use crate::figures::geometry::Size;

/// The height of a row in the drawing's units. It has to match code.css, where the heading is as high as a
/// row.
const ROW: f64 = 24.0;
/// The furthest that the table scrolls, in pixels. Firefox cuts elements off at about twice this height, so a
/// longer table moves more rows to a pixel instead.
const LONGEST_TRAVEL: f64 = 8_000_000.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scrolling {
    pub rows: usize,
    /// How many rows are in sight.
    page: usize,
    row_pixels: f64,
}

impl Scrolling {
    pub fn new(rows: usize, size: Size) -> Self {
        // The heading takes a line, and so does the count under a table that is not all in sight.
        let lines = (size.height / ROW) as usize;
        let page = if rows < lines { rows } else { lines.saturating_sub(2).max(1) };
        Self { rows, page, row_pixels: ROW * size.scale.max(1.0) }
    }

    fn last_first(self) -> usize {
        self.rows - self.page
    }

    /// The rows in sight when `first` is asked to be on top.
    pub fn shown(self, first: usize) -> Range<usize> {
        let first = first.min(self.last_first());
        first..first + self.page
    }

    /// How far it scrolls, in pixels.
    pub fn travel(self) -> f64 {
        (self.last_first() as f64 * self.row_pixels).min(LONGEST_TRAVEL)
    }

    pub fn offset_of(self, first: usize) -> i32 {
        (self.travel() * first as f64 / self.last_first().max(1) as f64).round() as i32
    }

    pub fn first_at(self, offset: i32) -> usize {
        // The last pixel can be out of reach when the page is zoomed.
        if f64::from(offset) + 1.0 >= self.travel() {
            return self.last_first();
        }
        (f64::from(offset) / self.travel() * self.last_first() as f64).round() as usize
    }

    /// The first row after the least scrolling that shows a place.
    pub fn showing(self, first: usize, place: usize) -> usize {
        first.clamp((place + 1).saturating_sub(self.page), place)
    }

    /// How many rows to move for a turn of the wheel. It is `None` unless the table is so long that the
    /// browser's own scrolling would skip rows.
    pub fn wheel_rows(self, pixels: f64) -> Option<isize> {
        let rows = (pixels.abs() / self.row_pixels).ceil().copysign(pixels);
        (self.travel() >= LONGEST_TRAVEL && pixels != 0.0).then_some(rows as isize)
    }
}

#[cfg(test)]
mod tests {

    use bounded_huffman::limits::MAX_SYMBOLS;

    use super::*;

    const TEN_ROWS: Size = Size { width: 500.0, height: 12.5 * ROW, scale: 1.0 };

    #[test]
    fn a_short_table_does_not_scroll() {
        let scrolling = Scrolling::new(7, TEN_ROWS);
        assert_eq!((scrolling.shown(3), scrolling.travel(), scrolling.first_at(0)), (0..7, 0.0, 0));
    }

    #[test]
    fn the_scroll_bar_reaches_every_row_at_any_size() {
        for rows in [12, 2_000, MAX_SYMBOLS] {
            let scrolling = Scrolling::new(rows, TEN_ROWS);
            assert!(scrolling.travel() <= LONGEST_TRAVEL);
            assert_eq!(scrolling.shown(scrolling.first_at(scrolling.travel() as i32)), rows - 10..rows);
            for first in [0, 1, (rows - 10) / 3, rows - 11] {
                assert_eq!(scrolling.first_at(scrolling.offset_of(first)), first);
            }
        }
    }

    #[test]
    fn it_scrolls_no_further_than_it_must() {
        let scrolling = Scrolling::new(2_000, TEN_ROWS);
        assert_eq!([5, 25, 30].map(|place| scrolling.showing(20, place)), [5, 20, 21]);
    }

    #[test]
    fn the_wheel_is_taken_over_only_where_it_would_skip_rows() {
        assert_eq!(Scrolling::new(2_000, TEN_ROWS).wheel_rows(100.0), None);
        assert_eq!(Scrolling::new(MAX_SYMBOLS, TEN_ROWS).wheel_rows(-100.0), Some(-5));
    }
}
