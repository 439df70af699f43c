//! The windows of lengths that a fringe-limited code can lie in, each ready to be played.

use super::super::chart::{Chart, Drawing, Effect, Spot};
use super::super::plot::{Axis, LINE, Margins, Plot, Side, text_width};
use super::words::{digit, figures, lengths, limit_settings};
use crate::app::engine::tradeoffs::{Window, Windows};
use crate::app::widgets::Size;
use crate::app::widgets::svg::Area;
use crate::settings_text::number_text;
use crate::trace::{counted, grouped};

const TALLEST_BAR: f64 = 26.0;
const PLAY_WIDTH: f64 = 20.0;
const LONGEST_COST: usize = 9;
const WINNER: &str = "winner";

/// The winner is played as the whole problem's code. Any other window becomes a problem of its own.
fn play(windows: &Windows, index: usize) -> Effect {
    if index == windows.winner {
        return Effect::Play(limit_settings(&[("fringe", Some(windows.fringe))]));
    }
    let (Window { min, max, .. }, settings) = (&windows.listed[index], &windows.summary.settings);
    let mut changes = limit_settings(&[("min", Some(*min)), ("max", Some(*max)), ("fringe", None)]);
    // A new minimum would shift such a penalty, so the window takes its prices along as a table.
    if settings.penalty.is_priced_from_minimum() && *min != settings.min_length {
        let price = |length| number_text(&settings.penalty.cost(settings.radix, settings.min_length, length));
        // No code is deeper than this, however wide its window.
        let deepest = (*max).min(min + windows.summary.symbols as u32);
        changes.set("max", &deepest.to_string());
        changes.set("penalty", "table");
        changes.set("values", &(*min..=deepest).map(price).collect::<Vec<_>>().join(", "));
    }
    Effect::Play(changes)
}

/// The winner's cost, or what another window adds to it.
fn cost_text(windows: &Windows, index: usize) -> String {
    let cost = |index: usize| windows.listed[index].outcome.as_ref().ok().map(|point| point.cost);
    let notation = windows.summary.notation;
    let short = |value: f64| {
        Some(notation.full(value))
            .filter(|full| full.chars().count() <= LONGEST_COST)
            .unwrap_or_else(|| notation.short(value, 7))
    };
    match (cost(index), cost(windows.winner).filter(|_| index != windows.winner)) {
        (None, _) => "no code".into(),
        (Some(cost), None) => short(cost),
        (Some(cost), Some(best)) if cost <= best => "tie".into(),
        (Some(cost), Some(best)) => format!("+{}", short(cost - best)),
    }
}

impl Chart for Windows {
    fn takeaway(&self) -> String {
        let (winner, fringe) = (&self.listed[self.winner], grouped(self.fringe as usize));
        let lengths = lengths(winner.min, winner.max);
        let (opening, verb) = match self.summary.settings.max_fringe {
            Some(_) => (format!("{{d}} = {fringe} leaves"), "is"),
            None => (format!("No fringe limit is set; {{d}} = {fringe} would leave"), "would be"),
        };
        match self.candidates {
            1 => format!("{opening} one window to solve, that of {{*{lengths}}}."),
            count => format!(
                "{opening} {} to solve, and the best {verb} that of {{*{lengths}}}.",
                counted(count, "window")
            ),
        }
    }

    fn notes(&self) -> Vec<String> {
        let shown = self.listed.len();
        Vec::from_iter(
            (shown < self.candidates).then(|| format!("{shown} of them are shown, with the winner.")),
        )
    }

    fn draw(&self, size: Size) -> Option<Drawing> {
        let (first, last) = (self.listed.first()?.min, self.listed.last()?.max);
        let title = format!("Lengths allowed, {}s", digit(&self.summary));
        let x = if last - first < 40 {
            let ticks = (first..=last).map(|length| (length.into(), length.to_string())).collect();
            Axis { title, range: f64::from(first) - 0.5..f64::from(last) + 0.5, ticks, is_ruled: false }
        } else {
            Axis { is_ruled: false, ..Axis::values(&title, [first.into(), last.into()], (0.02, 0.02)) }
        };
        let mut y =
            Axis::slots("Window", self.listed.iter().map(|window| format!("{}–{}", window.min, window.max)));
        y.ticks.sort_by_key(|tick| tick.0 != self.winner as f64);
        let costs: Vec<String> = (0..self.listed.len()).map(|index| cost_text(self, index)).collect();
        let cost_width = costs.iter().map(|cost| text_width(cost)).fold(text_width("Cost"), f64::max);
        let plot =
            Plot::new(size, Margins { top: 20.0, right: cost_width + PLAY_WIDTH + 10.0 }, x, y.reversed())?;
        let cost_end = size.width - PLAY_WIDTH;
        plot.text("note", Side::Right, (cost_end, 9.0), "Cost");

        // In a crowd, only every so many rows from the winner have their cost written.
        let rows_to_a_cost = ((LINE - 2.0) * self.listed.len() as f64 / plot.frame().height).ceil() as usize;
        let mut spots = Vec::new();
        for (index, window) in self.listed.iter().enumerate() {
            let (y, is_winner) = (index as f64, index == self.winner);
            let band =
                plot.area((f64::from(window.min) - 0.4, y - 0.5), (f64::from(window.max) + 0.4, y + 0.5));
            let (middle, height) = (band.centre().1, (band.height * 0.72).clamp(1.0, TALLEST_BAR));
            let bar = Area { y: middle - height / 2.0, height, ..band };
            plot.block(if is_winner { "window winner" } else { "window" }, bar);
            if is_winner && bar.width > text_width(WINNER) + 4.0 && height >= LINE - 3.0 {
                plot.text("value", Side::Center, bar.centre(), WINNER);
            }
            if index.abs_diff(self.winner).is_multiple_of(rows_to_a_cost) {
                plot.text(
                    if is_winner { "value" } else { "note" },
                    Side::Right,
                    (cost_end, middle),
                    &costs[index],
                );
                draw_play_mark(&plot, is_winner, (cost_end + PLAY_WIDTH / 2.0, middle));
            }
            let left = plot.frame().x;
            spots.push(Spot {
                area: Area { x: left, width: size.width - left, ..band },
                reading: reading(self, index),
                effect: window.outcome.is_ok().then(|| play(self, index)),
            });
        }
        Some(Drawing { nodes: plot.finish(), spots, current: self.winner, stride: 1 })
    }

    fn offer(&self) -> Option<(&'static str, Effect)> {
        Some(("Play the winner", play(self, self.winner)))
    }
}

fn draw_play_mark(plot: &Plot, is_winner: bool, (x, y): (f64, f64)) {
    let corners = [(x - 3.0, y - 4.0), (x + 4.0, y), (x - 3.0, y + 4.0)];
    plot.stroke(if is_winner { "optimal" } else { "play-mark" }, &corners);
}

fn reading(windows: &Windows, index: usize) -> String {
    let (Window { min, max, outcome }, is_winner) = (&windows.listed[index], index == windows.winner);
    let winner = windows.listed[windows.winner].outcome.clone().ok().filter(|_| !is_winner);
    let describe = |point| {
        let figures = figures(&windows.summary, point, winner.map(|winner| (winner, "the winner")));
        format!("{figures}. Choose it to play it")
    };
    let values = outcome.clone().map_or_else(|reason| reason, describe);
    format!("Window {min} to {max}{}: {values}.", if is_winner { ", the winner" } else { "" })
}
