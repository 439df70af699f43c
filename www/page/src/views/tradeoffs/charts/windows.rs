//! The windows of lengths that a fringe-limited code can lie in, each ready to be played.

use model::figures::drawing::NOTE;
use model::figures::geometry::{Area, Room};
use model::text::grouped;
use model::views::tradeoffs::Windows;
use plotters::style::text_anchor::HPos;

use crate::views::tradeoffs::chart::{Chart, ChartSpot, DrawnChart};
use crate::views::tradeoffs::plot::roles::{OPTIMAL, PLAY_MARK, VALUE, WINDOW, WINNER};
use crate::views::tradeoffs::plot::{Axis, LINE, Margins, Plot, text_width};

const TALLEST_BAR: f64 = 26.0;
const PLAY_WIDTH: f64 = 20.0;
const WINNER_LABEL: &str = "winner";

impl Chart for Windows {
    fn draw(&self, room: Room) -> Option<DrawnChart> {
        let first = self.listed.first()?.min;
        let last = self.listed.last()?.max;
        let title = format!("Lengths allowed, {}s", self.summary.digit_name());
        let x = if last - first < 40 {
            let ticks = (first..=last).map(|length| (length.into(), length.to_string())).collect();
            Axis { title, range: f64::from(first) - 0.5..f64::from(last) + 0.5, ticks, is_ruled: false }
        } else {
            Axis { is_ruled: false, ..Axis::values(&title, [first.into(), last.into()], (0.02, 0.02)) }
        };
        let name = |min: u32, max: u32| format!("{}–{}", grouped(min as usize), grouped(max as usize));
        let mut y = Axis::slots("Window", self.listed.iter().map(|window| name(window.min, window.max)));
        // The winner's tick goes first, so that it wins any collision.
        y.ticks.sort_by_key(|tick| tick.0 != self.winner as f64);
        let costs: Vec<String> = (0..self.listed.len()).map(|index| self.cost_text(index)).collect();
        let cost_width = costs.iter().map(|cost| text_width(cost)).fold(text_width("Cost"), f64::max);
        let plot =
            Plot::new(room, Margins { top: 20.0, right: cost_width + PLAY_WIDTH + 10.0 }, x, y.reversed())?;
        let cost_end = room.width - PLAY_WIDTH;
        plot.text(NOTE, HPos::Right, (cost_end, 9.0), "Cost");

        // When rows are too close for a cost each, every nth row gets one, counted from the winner.
        let rows_to_a_cost = ((LINE - 2.0) * self.listed.len() as f64 / plot.frame().height).ceil() as usize;
        let mut spots = Vec::new();
        for (index, window) in self.listed.iter().enumerate() {
            let y = index as f64;
            let is_winner = index == self.winner;
            let band =
                plot.area((f64::from(window.min) - 0.4, y - 0.5), (f64::from(window.max) + 0.4, y + 0.5));
            let middle = band.centre().1;
            let height = (band.height * 0.72).clamp(1.0, TALLEST_BAR);
            let bar = Area { y: middle - height / 2.0, height, ..band };
            plot.block(if is_winner { WINNER } else { WINDOW }, bar);
            if is_winner && bar.width > text_width(WINNER_LABEL) + 4.0 && height >= LINE - 3.0 {
                plot.text(VALUE, HPos::Center, bar.centre(), WINNER_LABEL);
            }
            if index.abs_diff(self.winner).is_multiple_of(rows_to_a_cost) {
                plot.text(
                    if is_winner { VALUE } else { NOTE },
                    HPos::Right,
                    (cost_end, middle),
                    &costs[index],
                );
                draw_play_mark(&plot, is_winner, (cost_end + PLAY_WIDTH / 2.0, middle));
            }
            let left = plot.frame().x;
            spots.push(ChartSpot {
                area: Area { x: left, width: room.width - left, ..band },
                reading: self.reading(index),
                effect: window.outcome.is_ok().then(|| self.play(index)),
            });
        }
        Some(DrawnChart { drawing: plot.finish(), spots, current: self.winner, stride: 1 })
    }
}

fn draw_play_mark(plot: &Plot, is_winner: bool, (x, y): (f64, f64)) {
    let corners = [(x - 3.0, y - 4.0), (x + 4.0, y), (x - 3.0, y + 4.0)];
    plot.stroke(if is_winner { OPTIMAL } else { PLAY_MARK }, &corners);
}
