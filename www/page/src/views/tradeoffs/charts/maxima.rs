//! Cost against lmax, with Huffman's code, the entropy and the size of the decoding table.

use bounded_huffman::settings_text::Setting;
use bounded_huffman::tradeoffs::Point;
use model::figures::geometry::Size;
use model::views::tradeoffs::{
    MAXIMUM_TITLE, Maxima, is_linear, plain_power, point_in_words, table_entries, typeset_power,
    unbounded_name,
};

use super::curve::{Curve, Level};
use crate::views::tradeoffs::chart::{Chart, Drawing};
use crate::views::tradeoffs::plot::{Axis, Side};

impl Chart for Maxima {
    fn draw(&self, size: Size) -> Option<Drawing> {
        let summary = &self.sweep.summary;
        let (radix, linear) = (summary.radix(), is_linear(summary));
        let unbounded = self.unbounded.map(|point| Level {
            class: "level",
            name: if summary.is_huffman_unbounded() { "Huffman" } else { "Unbounded" },
            mean: point.cost / summary.total_weight,
            side: Side::Left,
        });
        let entropy =
            Level { class: "level entropy", name: "Entropy", mean: self.entropy, side: Side::Right };
        let tables = self.sweep.outcomes.iter().map(|outcome| {
            outcome
                .as_ref()
                .map_or(String::new(), |point| table_entries(radix, point.longest, 9999, typeset_power))
        });
        let curve = Curve {
            sweep: &self.sweep,
            setting: Setting::Max,
            noun: "Maximum",
            title: MAXIMUM_TITLE,
            levels: unbounded.into_iter().chain(linear.then_some(entropy)).collect(),
            top_axis: Some(Axis::slots("Entries in the decoding table", tables)),
        };
        let baseline = self.unbounded.map(|point| (point, unbounded_name(summary)));
        curve.draw(size, |point: Point| {
            let entries = table_entries(radix, point.longest, u32::MAX, plain_power);
            format!("{}; table of {entries}", point_in_words(summary, point, baseline))
        })
    }
}
