//! Cost against the fringe limit d.

use bounded_huffman::settings_text::Setting;
use model::figures::geometry::Size;
use model::views::tradeoffs::{Fringes, point_in_words};

use super::curve::{Curve, Level};
use crate::views::tradeoffs::chart::{Chart, Drawing};
use crate::views::tradeoffs::plot::Side;

impl Chart for Fringes {
    fn draw(&self, size: Size) -> Option<Drawing> {
        let (summary, lifted) = (&self.0.summary, self.0.lifted());
        let level = lifted.map(|point| Level {
            class: "level",
            name: "No fringe limit",
            mean: point.cost / summary.total_weight,
            side: Side::Left,
        });
        let curve = Curve {
            sweep: &self.0,
            setting: Setting::Fringe,
            noun: "Fringe limit",
            title: "Fringe limit {d}: longest − shortest",
            levels: Vec::from_iter(level),
            top_axis: None,
        };
        curve.draw(size, |point| point_in_words(summary, point, lifted.map(|lifted| (lifted, "with none"))))
    }
}
