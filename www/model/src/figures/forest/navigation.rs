//! Moving about the forest: the window on show, zooming, and going from an item to its neighbours.

use std::ops::Range;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::contents::{Forest, Item, Slice};

/// Zooming stops when the narrowest item is this wide in the drawing.
const AMPLE_WIDTH: f64 = 36.0;
/// Zooming never goes beyond this share of the whole, well before positions run out of digits.
const SMALLEST_WINDOW: f64 = 1e-9;

/// How the forest is looked at: at which scale, and which part of it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Look {
    pub is_to_scale: bool,
    /// The room across, in the units of a drawing.
    pub width: f64,
    /// `None` shows the whole forest.
    pub zoom: Option<ForestWindow>,
}

/// A part of the forest, measured leftwards from its right edge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ForestWindow {
    pub start: f64,
    pub extent: f64,
    /// The step at which it was chosen. At any other it follows the making of single packages.
    pub step: usize,
}

impl ForestWindow {
    pub fn range(self) -> Range<f64> {
        self.start..self.start + self.extent
    }

    pub fn middle(self) -> f64 {
        self.start + self.extent / 2.0
    }

    pub(super) fn held_within(self, whole: f64) -> Self {
        let extent = self.extent.min(whole);
        Self { start: self.start.min(whole - extent).max(0.0), extent, ..self }
    }

    /// Turns to the windowful that ends at or after a position, unless that is on show already.
    pub(super) fn turned_to(self, position: f64) -> Self {
        let is_on_show = position > self.start && position <= self.start + self.extent;
        if is_on_show {
            self
        } else {
            Self { start: ((position / self.extent).ceil() - 1.0) * self.extent, ..self }
        }
    }
}

impl Forest {
    pub fn is_zoomed(&self) -> bool {
        self.window.extent < self.whole
    }

    /// Whether there is more to see than a drawing of this width shows.
    pub fn can_zoom_in(&self, width: f64) -> bool {
        let is_narrow = |item: &Rc<Item>| item.extent * width < AMPLE_WIDTH * self.window.extent;
        (!self.slices.is_empty() || self.items.iter().any(is_narrow))
            && self.window.extent > SMALLEST_WINDOW * self.whole
    }

    /// The window that shows `factor` times as much, around a position. `None` shows all.
    pub fn zoomed(&self, factor: f64, middle: f64) -> Option<ForestWindow> {
        let extent = self.window.extent * factor;
        (extent < self.whole * 0.999).then(|| {
            ForestWindow { start: middle - extent / 2.0, extent, step: self.step }.held_within(self.whole)
        })
    }

    /// What to zoom in on when nothing is pointed at: the cut if it is on show, and otherwise the middle.
    pub fn centre_of_interest(&self) -> f64 {
        let cut = self.cut.map(|cut| cut.position).filter(|position| self.window.range().contains(position));
        cut.unwrap_or(self.window.middle())
    }

    /// The window half a windowful towards the heavier or the lighter items, unless the forest ends there.
    pub fn panned(&self, is_to_heavier: bool) -> Option<ForestWindow> {
        let shift = self.window.extent * if is_to_heavier { 0.5 } else { -0.5 };
        let moved = self.zoomed(1.0, self.window.middle() + shift)?;
        ((moved.start - self.window.start).abs() > self.window.extent * 1e-6).then_some(moved)
    }

    /// The slice that an arrow key leads to. With none to start from, it is the lightest.
    pub fn neighbouring_slice(&self, from: Option<&Slice>, key: &str) -> Option<&Slice> {
        match (from, key) {
            (None, _) => self.slices.first(),
            (Some(from), "ArrowLeft") => self.slices.iter().find(|slice| slice.start > from.start),
            (Some(from), "ArrowRight") => self.slices.iter().rfind(|slice| slice.start < from.start),
            _ => None,
        }
    }

    /// The item that an arrow key leads to. With none to start from, it is the lightest of the top row.
    pub fn neighbour(&self, from: Option<&Item>, key: &str) -> Option<&Rc<Item>> {
        let Some(from) = from else { return self.nearest(self.items.last()?.id.row, 0.0, |_| true) };
        let row = from.id.row;
        let middle = from.middle();
        match key {
            "ArrowLeft" => self.nearest(row, middle, |item| item.start > from.start),
            "ArrowRight" => self.nearest(row, middle, |item| item.start < from.start),
            "ArrowUp" => self.nearest(row + 1, middle, |_| true),
            _ => self.nearest(row.checked_sub(1)?, middle, |_| true),
        }
    }

    /// Of the items in a row that `is_fit` accepts, the one nearest to a position.
    fn nearest(&self, row: usize, position: f64, is_fit: impl Fn(&Item) -> bool) -> Option<&Rc<Item>> {
        let distance = |item: &Item| (item.start - position).max(position - item.start - item.extent);
        let candidates = self.items.iter().filter(|item| item.id.row == row && is_fit(item));
        candidates.min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }
}
