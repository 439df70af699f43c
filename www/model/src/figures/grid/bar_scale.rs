//! How tall each symbol's bar is, and what a drag on it is worth.

use super::layout::GridLayout;
use crate::figures::geometry::Area;
use crate::problem::solving::Column;

/// The room above the tallest bar for its number and its handle.
const HEADROOM: f64 = 19.0;
const WIDEST_BAR: f64 = 34.0;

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
