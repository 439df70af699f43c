//! Axes whose ticks never collide, whatever the room and however large or close together the numbers.

use std::ops::Range;

use model::text::significant;
use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use plotters::coord::types::RangedCoordf64;

use super::layer::{LINE, nearest_pixel, text_width};

const GAP: f64 = 7.0;
/// Values closer than this share of their size would need more digits than a tick has room for.
const FINEST_SPAN: f64 = 1e-5;
const ROUND_TICKS: usize = 6;

#[derive(Clone)]
pub struct Axis {
    pub title: String,
    /// The values at its ends, from left to right or from the bottom up.
    pub range: Range<f64>,
    /// The value and the label of each tick. Where two collide, the earlier stays.
    pub ticks: Vec<(f64, String)>,
    /// Whether its ticks carry lines across the plot.
    pub is_ruled: bool,
}

impl Axis {
    /// One slot for each name, centred on its index.
    pub fn slots(title: &str, names: impl IntoIterator<Item = String>) -> Self {
        let mut ticks: Vec<(f64, String)> = (0..).map(f64::from).zip(names).collect();
        let range = -0.5..ticks.len() as f64 - 0.5;
        // The last name is often "none", which has to be seen, so it goes first and wins any collision.
        let last = ticks.len().min(1);
        ticks.rotate_right(last);
        Self { title: title.into(), range, ticks, is_ruled: false }
    }

    /// Round ticks over these values, with shares of their span to spare below and above.
    pub fn values(title: &str, values: impl IntoIterator<Item = f64>, (below, above): (f64, f64)) -> Self {
        let finite = values.into_iter().filter(|value| value.is_finite());
        let (low, high) = finite
            .map(|value| (value, value))
            .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
            .unwrap_or_default();
        let size = low.abs().max(high.abs());
        let span = match high - low {
            _ if size < 1e-290 => 1.0,
            0.0 => size / 5.0,
            span => span.max(size * FINEST_SPAN).min(f64::MAX),
        };
        let range = (low - below * span).max(f64::MIN)..(low + (1.0 + above) * span).min(f64::MAX);
        // Plotters finds round numbers well only near 1.
        let unit = 10f64.powf(span.log10().floor());
        let round = RangedCoordf64::from(range.start / unit..range.end / unit).key_points(ROUND_TICKS);
        let tick = |multiple: f64| {
            let value = (multiple * 1e3).round() / 1e3 * unit;
            (value, significant(value, 9))
        };
        let ticks = round.into_iter().map(tick).filter(|tick| tick.0 >= 0.0 || low < 0.0).collect();
        Self { title: title.into(), range, ticks, is_ruled: true }
    }

    /// The axis, running from the top down.
    pub fn reversed(self) -> Self {
        Self { range: self.range.end..self.range.start, ..self }
    }

    /// The axis with only the ticks that fit side by side along this many units.
    pub fn fitted_across(self, room: f64) -> Self {
        self.fitted(room, |label| text_width(label) + if label.len() == 1 { GAP / 2.0 } else { GAP })
    }

    /// The axis with only the ticks that fit one above the other.
    pub fn fitted_upright(self, room: f64) -> Self {
        self.fitted(room, |_| LINE - 2.0)
    }

    fn fitted(mut self, room: f64, extent: fn(&str) -> f64) -> Self {
        let mut taken: Vec<(f64, f64)> = Vec::new();
        for (value, label) in std::mem::take(&mut self.ticks) {
            let place = self.share(value) * room;
            let half = extent(&label) / 2.0;
            if taken.iter().all(|other| (other.0 - place).abs() >= other.1 + half) {
                taken.push((place, half));
                self.ticks.push((value, label));
            }
        }
        self
    }

    /// How far along the axis a value lies, from 0 to 1. A value beyond an end is at that end.
    fn share(&self, value: f64) -> f64 {
        // Halved, so that the differences of the largest floats stay finite.
        let start = self.range.start / 2.0;
        let end = self.range.end / 2.0;
        ((value / 2.0 - start) / (end - start)).clamp(0.0, 1.0)
    }
}

impl Ranged for Axis {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (from, to): (i32, i32)) -> i32 {
        from + nearest_pixel(self.share(*value) * f64::from(to - from))
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        // Plotters also asks for the points of a finer mesh between the ticks, which these charts do not have.
        if hint.weight().allow_light_points() {
            return Vec::new();
        }
        self.ticks.iter().map(|tick| tick.0).collect()
    }

    fn range(&self) -> Range<f64> {
        self.range.clone()
    }
}

impl ValueFormatter<f64> for Axis {
    fn format_ext(&self, value: &f64) -> String {
        self.ticks.iter().find(|tick| tick.0 == *value).map(|tick| tick.1.clone()).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: Axis) -> Vec<String> {
        axis.ticks.into_iter().map(|tick| tick.1).collect()
    }

    #[test]
    fn ticks_are_round_and_distinct_at_any_size() {
        assert_eq!(labels(Axis::values("", [2.46, 2.83], (0.1, 0.1))), ["2.5", "2.6", "2.7", "2.8"]);
        for values in
            [[0.0, 0.0], [3.0, 3.0], [1.0, 1.0 + 1e-15], [1e-200, 3e-200], [1e300, 1.7e308], [-4.0, 9.0]]
        {
            let axis = Axis::values("", values, (0.2, 0.1));
            assert!(axis.range.start <= values[0] && values[1] <= axis.range.end, "{values:?}");
            let labels = labels(axis);
            assert!(labels.len() >= 2 && labels.windows(2).all(|pair| pair[0] != pair[1]), "{labels:?}");
        }
    }

    #[test]
    fn crowded_slots_keep_their_last_name() {
        let names = (10..19).map(|length| length.to_string()).chain(["none".into()]);
        assert_eq!(labels(Axis::slots("", names).fitted_across(150.0)), ["none", "10", "12", "14", "16"]);
    }
}
