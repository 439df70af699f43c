//! The price of one limit as a line of dots, over the levels that it is measured against. What each value buys is
//! written along the top.

use bounded_huffman::settings_text::Setting;
use bounded_huffman::tradeoffs::Point;
use model::figures::drawing::{NOTE, Role};
use model::figures::geometry::Room;
use model::text::significant;
use model::views::tradeoffs::{
    Effect, Fringes, LimitSweep, MAXIMUM_TITLE, Maxima, Minima, change, comparisons, is_linear,
    limit_settings, named_limit, plain_power, point_in_words, table_bytes, table_entries, tick_names,
    typeset_power, unbounded_name,
};
use plotters::prelude::{Circle, LineSeries};
use plotters::style::text_anchor::HPos;

use crate::views::tradeoffs::chart::{Chart, ChartSpot, DrawnChart};
use crate::views::tradeoffs::plot::roles::{
    CURVE, ENTROPY, IN_FORCE, REFERENCE, STOP, STOP_IN_USE, VALUE, haloed,
};
use crate::views::tradeoffs::plot::{At, Axis, INK, LINE, Margins, Plot};

const COMPARISONS_TITLE: &str = "Mean comparisons in a search";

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
        let entries = |point: Point| table_entries(radix, point.longest, 9999, typeset_power);
        let curve = Curve {
            sweep: &self.sweep,
            setting: Setting::Max,
            noun: "Maximum",
            title: MAXIMUM_TITLE,
            levels: unbounded.into_iter().chain(linear.then_some(entropy)).collect(),
            gains: gains(&self.sweep, "Entries in the decoding table", entries),
            is_by_length: linear,
        };
        let baseline = self.unbounded.map(|point| (point, unbounded_name(summary)));
        curve.draw(room, |point: Point| {
            let entries = table_entries(radix, point.longest, u32::MAX, plain_power);
            let bytes = table_bytes(radix, point.longest).map(|size| format!(", {size}")).unwrap_or_default();
            format!("{}; table of {entries}{bytes}", point_in_words(summary, point, baseline))
        })
    }
}

impl Chart for Minima {
    fn draw(&self, room: Room) -> Option<DrawnChart> {
        let summary = &self.0.summary;
        let curve = Curve {
            sweep: &self.0,
            setting: Setting::Min,
            noun: "Minimum",
            title: "Minimum length {lmin}",
            levels: Vec::new(),
            gains: gains(&self.0, COMPARISONS_TITLE, comparisons),
            is_by_length: is_linear(summary) || self.is_by_length(),
        };
        let loosest = self.loosest()?;
        curve.draw(room, |point| {
            let price = if self.is_by_length() {
                let change = change(point.mean_length, loosest.mean_length, "longer", "shorter");
                format!("mean length {}, {change} than with the lowest", significant(point.mean_length, 4))
            } else {
                point_in_words(summary, point, Some((loosest, "with the lowest")))
            };
            format!("{price}; {}", search_in_words(point))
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
            gains: gains(&self.0, COMPARISONS_TITLE, comparisons),
            is_by_length: is_linear(summary),
        };
        let baseline = lifted.map(|lifted| (lifted, "with none"));
        curve.draw(room, |point| {
            format!("{}; {}", point_in_words(summary, point, baseline), search_in_words(point))
        })
    }
}

fn search_in_words(point: Point) -> String {
    format!("mean comparisons {}, at most {}", comparisons(point), point.longest - point.shortest + 1)
}

/// A scale of what each value of a limit buys.
fn gains(sweep: &LimitSweep, title: &str, gain: impl Fn(Point) -> String) -> Axis {
    let names = sweep.outcomes.iter().map(|outcome| outcome.clone().map(&gain).unwrap_or_default());
    let mut axis = Axis::slots(title, names);
    // The gain of the setting in force goes first, so that it wins any collision.
    axis.ticks.sort_by_key(|tick| tick.0 != sweep.limits.current as f64);
    axis
}

struct Curve<'a> {
    sweep: &'a LimitSweep,
    setting: Setting,
    /// The setting's name in a sentence.
    noun: &'static str,
    /// The title of the x axis.
    title: &'static str,
    levels: Vec<ReferenceLevel>,
    gains: Axis,
    /// Whether the price is the mean length. Otherwise it is the mean penalty.
    is_by_length: bool,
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
        let price = |point: &Point| {
            if self.is_by_length { point.mean_length } else { point.cost / summary.total_weight }
        };
        let place = |index: usize| Some((index as f64, price(outcomes[index].as_ref().ok()?)));
        let places: Vec<At> = (0..outcomes.len()).filter_map(place).collect();
        let y_title = if self.is_by_length {
            format!("Mean length, {}s", summary.digit_name())
        } else {
            "Mean penalty".into()
        };
        let means = places.iter().map(|at| at.1).chain(self.levels.iter().map(|level| level.mean));
        let margins = Margins { top: 36.0, right: 9.0 };
        // Room for a line of text under the lowest level and over the highest dot.
        let spare = (30.0 / (room.height - margins.top - 80.0)).clamp(0.06, 0.4);
        let x = Axis::slots(self.title, tick_names(limits));
        let y = Axis::values(&y_title, means, (spare * 0.8, spare));
        let plot = Plot::new(room, margins, x, y)?;

        plot.block(IN_FORCE, plot.slot(limits.current));
        plot.top_axis(self.gains.clone());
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
