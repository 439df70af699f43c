//! How the forest is looked at: at which scale, and which part of it.

use std::ops::Range;

use serde::{Deserialize, Serialize};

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
