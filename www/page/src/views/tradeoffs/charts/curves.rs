//! Cost against one limit, lmax or d, as a line of dots over the levels that it is measured against.

use bounded_huffman::settings_text::Setting;
use bounded_huffman::tradeoffs::Point;
use model::figures::drawing::{NOTE, Role};
use model::figures::geometry::Room;
use model::text::significant;
use model::views::tradeoffs::{
    Effect, Fringes, LimitSweep, MAXIMUM_TITLE, Maxima, is_linear, limit_settings, named_limit, plain_power,
    point_in_words, table_entries, tick_names, typeset_power, unbounded_name,
};
use plotters::prelude::{Circle, LineSeries};
use plotters::style::text_anchor::HPos;

use crate::views::tradeoffs::chart::{Chart, ChartSpot, DrawnChart};
use crate::views::tradeoffs::plot::roles::{
    CURVE, ENTROPY, IN_FORCE, REFERENCE, STOP, STOP_IN_USE, VALUE, haloed,
};
use crate::views::tradeoffs::plot::{At, Axis, INK, LINE, Margins, Plot};

impl Chart for Maxima {
    fn draw(&self, room: Room) -> Option<DrawnChart> {
        let summary = &self.sweep.summary;
        let radix = summary.radix();
        let linear = is_linear(summary);
        let unbounded = self.unbounded.map(|point| ReferenceLevel {
            role: REFERENCE,
            name: if summary.is_huffman_unbounded() { "Huffman" } else { "Unbounded" },
            mean: point.cost / summary.total_weight,
            side: HPos::Left,
        });
        let entropy =
            ReferenceLevel { role: ENTROPY, name: "Entropy", mean: self.entropy, side: HPos::Right };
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
        curve.draw(room, |point: Point| {
            let entries = table_entries(radix, point.longest, u32::MAX, plain_power);
            format!("{}; table of {entries}", point_in_words(summary, point, baseline))
        })
    }
}

impl Chart for Fringes {
    fn draw(&self, room: Room) -> Option<DrawnChart> {
        let summary = &self.0.summary;
        let lifted = self.0.lifted();
        let level = lifted.map(|point| ReferenceLevel {
            role: REFERENCE,
            name: "No fringe limit",
            mean: point.cost / summary.total_weight,
            side: HPos::Left,
        });
        let curve = Curve {
            sweep: &self.0,
            setting: Setting::Fringe,
            noun: "Fringe limit",
            title: "Fringe limit {d}: longest − shortest",
            levels: Vec::from_iter(level),
            top_axis: None,
        };
        curve.draw(room, |point| point_in_words(summary, point, lifted.map(|lifted| (lifted, "with none"))))
    }
}

struct Curve<'a> {
    sweep: &'a LimitSweep,
    setting: Setting,
    /// The setting's name in a sentence.
    noun: &'static str,
    /// The title of the x axis.
    title: &'static str,
    levels: Vec<ReferenceLevel>,
    top_axis: Option<Axis>,
}

/// A line across the chart, which no point is below.
struct ReferenceLevel {
    role: Role,
    name: &'static str,
    mean: f64,
    side: HPos,
}

impl Curve<'_> {
    fn draw(self, room: Room, describe: impl Fn(Point) -> String) -> Option<DrawnChart> {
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
        let spare = (30.0 / (room.height - margins.top - 80.0)).clamp(0.06, 0.4);
        let x = Axis::slots(self.title, tick_names(limits));
        let y = Axis::values(&y_title, means, (spare * 0.8, spare));
        let plot = Plot::new(room, margins, x, y)?;

        plot.block(IN_FORCE, plot.slot(limits.current));
        if let Some(axis) = self.top_axis {
            plot.top_axis(axis);
        }
        for level in &self.levels {
            plot.level(level.role, level.mean);
        }
        let frame = plot.frame();
        for ReferenceLevel { name, mean, side, .. } in &self.levels {
            let x = if matches!(side, HPos::Left) { frame.x + 5.0 } else { frame.x + frame.width - 3.0 };
            // The label goes under its own line, or under the next line if that one would run through it.
            let heights = self.levels.iter().map(|level| plot.locate((0.0, level.mean)).1);
            let own = plot.locate((0.0, *mean)).1;
            let below = heights.filter(|&height| height < own + 1.1 * LINE).fold(own, f64::max) + 0.7 * LINE;
            plot.text(haloed(NOTE), *side, (x, below), &format!("{name}: {}", significant(*mean, 4)));
        }
        plot.series(CURVE, LineSeries::new(places.clone(), INK));
        let radius = if plot.slot(0).width < 14.0 { 2 } else { 3 };
        plot.series(STOP, places.iter().map(|&at| Circle::new(at, radius, INK)));
        if let Some(at) = place(limits.current) {
            let (x, y) = plot.locate(at);
            plot.series(STOP_IN_USE, [Circle::new(at, 5, INK)]);
            plot.text_within(haloed(VALUE), (x, y - LINE), &significant(at.1, 4));
        }

        let spot = |(index, &limit): (usize, &Option<u32>)| {
            let outcome = &outcomes[index];
            let values = outcome.clone().map_or_else(|reason| reason, &describe);
            ChartSpot {
                area: plot.slot(index),
                reading: format!("{}: {values}.", named_limit(self.noun, limit)),
                effect: outcome.is_ok().then(|| Effect::Apply(limit_settings(&[(self.setting, limit)]))),
            }
        };
        let spots = limits.values.iter().enumerate().map(spot).collect();
        Some(DrawnChart { drawing: plot.finish(), spots, current: limits.current, stride: 1 })
    }
}
