//! Cost against one limit, as a line of dots over the levels that it is measured against.

use bounded_huffman::settings_text::Setting;
use bounded_huffman::tradeoffs::Point;
use model::figures::geometry::Size;
use model::text::significant;
use model::views::tradeoffs::{Effect, LimitSweep, is_linear, limit_settings, named_limit, tick_names};

use crate::views::tradeoffs::chart::{Drawing, Spot};
use crate::views::tradeoffs::plot::{At, Axis, LINE, Margins, Plot, Side};

pub struct Curve<'a> {
    pub sweep: &'a LimitSweep,
    /// The setting, its name in a sentence, and the title of its axis.
    pub setting: Setting,
    pub noun: &'static str,
    pub title: &'static str,
    pub levels: Vec<Level>,
    pub top_axis: Option<Axis>,
}

/// A line across the chart, which no point is below.
pub struct Level {
    pub class: &'static str,
    pub name: &'static str,
    pub mean: f64,
    pub side: Side,
}

impl Curve<'_> {
    pub fn draw(self, size: Size, describe: impl Fn(Point) -> String) -> Option<Drawing> {
        let LimitSweep { summary, limits, outcomes } = self.sweep;
        let place =
            |index: usize| Some((index as f64, outcomes[index].as_ref().ok()?.cost / summary.total_weight));
        let places: Vec<At> = (0..outcomes.len()).filter_map(place).collect();
        let y_title = if is_linear(summary) {
            format!("Mean length, {}s", summary.digit_name())
        } else {
            "Mean penalty".into()
        };
        let means = places.iter().map(|at| at.1).chain(self.levels.iter().map(|level| level.mean));
        let margins = Margins { top: if self.top_axis.is_some() { 36.0 } else { 8.0 }, right: 9.0 };
        // Room for a line of text under the lowest level and over the highest dot.
        let spare = (30.0 / (size.height - margins.top - 80.0)).clamp(0.06, 0.4);
        let (x, y) = (
            Axis::slots(self.title, tick_names(limits)),
            Axis::values(&y_title, means, (spare * 0.8, spare)),
        );
        let plot = Plot::new(size, margins, x, y)?;

        plot.block("in-force", plot.slot(limits.current));
        self.top_axis.into_iter().for_each(|axis| plot.top_axis(axis));
        self.levels.iter().for_each(|level| plot.level(level.class, level.mean));
        let frame = plot.frame();
        for Level { name, mean, side, .. } in &self.levels {
            let x = if matches!(side, Side::Left) { frame.x + 5.0 } else { frame.x + frame.width - 3.0 };
            // The label goes under its own line, or under the next line if that one would run through it.
            let heights = self.levels.iter().map(|level| plot.locate((0.0, level.mean)).1);
            let own = plot.locate((0.0, *mean)).1;
            let below = heights.filter(|&height| height < own + 1.1 * LINE).fold(own, f64::max) + 0.7 * LINE;
            plot.text("note haloed", *side, (x, below), &format!("{name}: {}", significant(*mean, 4)));
        }
        plot.line("curve", places.iter().copied());
        let radius = if plot.slot(0).width < 14.0 { 2 } else { 3 };
        places.iter().for_each(|&at| plot.dot("stop", plot.locate(at), radius));
        if let Some(at) = place(limits.current) {
            let (x, y) = plot.locate(at);
            plot.dot("stop in-use", (x, y), 5);
            plot.text_within("value haloed", (x, y - LINE), &significant(at.1, 4));
        }

        let spot = |(index, &limit): (usize, &Option<u32>)| {
            let outcome = &outcomes[index];
            let values = outcome.clone().map_or_else(|reason| reason, &describe);
            Spot {
                area: plot.slot(index),
                reading: format!("{}: {values}.", named_limit(self.noun, limit)),
                effect: outcome.is_ok().then(|| Effect::Apply(limit_settings(&[(self.setting, limit)]))),
            }
        };
        let spots = limits.values.iter().enumerate().map(spot).collect();
        Some(Drawing { nodes: plot.finish(), spots, current: limits.current, stride: 1 })
    }
}
