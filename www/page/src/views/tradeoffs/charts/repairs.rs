//! What JPEG's repair of a Huffman code loses beside Package-Merge.

use model::figures::geometry::Room;
use model::views::tradeoffs::{
    MAXIMUM_TITLE, Repair, RepairComparison, Repairs, can_differ, named_limit, percentage, repair_effect,
    repair_loss, repair_reading, tick_names, worst_loss,
};
use plotters::element::Rectangle;

use crate::views::tradeoffs::chart::{Chart, ChartSpot, DrawnChart};
use crate::views::tradeoffs::plot::roles::{IN_FORCE, LOSS, REPAIRED};
use crate::views::tradeoffs::plot::{Axis, INK, LINE, LegendMark, Margins, Plot, text_width};

const WIDEST_BAR: f64 = 40.0;

impl Chart for Repairs {
    fn draw(&self, room: Room) -> Option<DrawnChart> {
        let RepairComparison { limits, repairs, .. } =
            self.comparison.as_ref().ok().filter(|&comparison| can_differ(comparison))?;
        let is_binary = self.summary.radix() == 2;
        let height = |repair: &Repair| 100.0 * repair_loss(repair);
        let y = Axis::values("Over the optimum, %", repairs.iter().map(height).chain([0.0]), (0.0, 0.15));
        let x =
            Axis::slots(if is_binary { MAXIMUM_TITLE } else { "Maximum length in bits" }, tick_names(limits));
        let plot = Plot::new(room, Margins { top: 24.0, right: 9.0 }, x, y)?;
        plot.legend(&[(LegendMark::Block, REPAIRED, "JPEG’s repair (Annex K.2)")]);

        if is_binary {
            plot.block(IN_FORCE, plot.slot(limits.current));
        }
        let half = (WIDEST_BAR / plot.slot(0).width).min(0.7) / 2.0;
        let slots = || (0..).map(f64::from).zip(repairs.iter().map(height));
        plot.series(
            REPAIRED,
            slots().map(|(x, height)| Rectangle::new([(x - half, 0.0), (x + half, height)], INK)),
        );
        let top = |index: usize| plot.locate((index as f64, height(&repairs[index])));
        write_losses(&plot, repairs, limits.current, top);

        let spot = |(index, &limit): (usize, &Option<u32>)| ChartSpot {
            area: plot.slot(index),
            reading: format!("{}: {}.", named_limit("Maximum", limit), repair_reading(&repairs[index])),
            effect: repair_effect(&self.summary, limit),
        };
        let spots = limits.values.iter().enumerate().map(spot).collect();
        Some(DrawnChart { drawing: plot.finish(), spots, current: limits.current, stride: 1 })
    }
}

/// Losses are often too small to see, so they are written out: the current, the worst, and any that fit.
fn write_losses(plot: &Plot, repairs: &[Repair], current: usize, top: impl Fn(usize) -> (f64, f64)) {
    let text = |index: usize| format!("+{}", percentage(repair_loss(&repairs[index]))).replace("+<", "<");
    let fitting = (0..repairs.len()).filter(|&index| text_width(&text(index)) <= plot.slot(index).width);
    let mut taken: Vec<(f64, f64)> = Vec::new();
    for index in [current].into_iter().chain(worst_loss(repairs)).chain(fitting) {
        let (x, y) = top(index);
        let reach = text_width(&text(index)) / 2.0;
        if repair_loss(&repairs[index]) > 0.0
            && taken.iter().all(|other| (other.0 - x).abs() >= other.1 + reach)
        {
            // Set off to the right, where the bars are lower.
            let shift = (reach - plot.slot(index).width / 2.0).max(0.0);
            plot.text_within(LOSS, (x + shift, y - 0.6 * LINE), &text(index));
            taken.push((x, reach));
        }
    }
}
