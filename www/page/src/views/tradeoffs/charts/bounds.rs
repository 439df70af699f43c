//! A heat map of what each pair of bounds adds to the cost.

use model::figures::drawing::{NOTE, Role};
use model::figures::geometry::{Area, Room};
use model::text::significant;
use model::views::tradeoffs::{BoundsMap, MAXIMUM_TITLE, excess, tick_names};
use plotters::element::Rectangle;
use plotters::style::text_anchor::HPos;

use crate::views::tradeoffs::chart::{Chart, ChartSpot, DrawnChart};
use crate::views::tradeoffs::plot::roles::{
    HEAT_VALUE, LIGHT_HEAT_VALUE, NO_CODE, OWN_CELL, OWN_CELL_HALO, heat,
};
use crate::views::tradeoffs::plot::{Axis, INK, LINE, Margins, Plot, text_width};

/// Each shade, with the extra cost in per cent up to which it is used. The steps grow because the costs do.
const SHADES: [(Role, f64); 8] = [
    (heat("idle"), 0.0),
    (heat("heat-1"), 0.1),
    (heat("heat-2"), 1.0),
    (heat("heat-3"), 3.0),
    (heat("heat-4"), 10.0),
    (heat("heat-5"), 30.0),
    (heat("heat-6"), 100.0),
    (heat("heat-7"), f64::INFINITY),
];
/// From this shade on, text has the colour of the paper.
const FIRST_STRONG: usize = 5;

impl Chart for BoundsMap {
    fn draw(&self, room: Room) -> Option<DrawnChart> {
        let x = Axis::slots(MAXIMUM_TITLE, tick_names(&self.maxima));
        let y = Axis::slots("Minimum length {lmin}", tick_names(&self.minima)).reversed();
        let plot = Plot::new(room, Margins { top: 36.0, right: 9.0 }, x, y)?;
        draw_scale(&plot, if self.is_by_row() { "% over its row" } else { "Extra cost, %" });

        let columns = self.maxima.values.len();
        let cells = || 0..self.cells.len();
        let corners = |index: usize| {
            let (x, y) = ((index % columns) as f64, (index / columns) as f64);
            [(x - 0.5, y - 0.5), (x + 0.5, y + 0.5)]
        };
        let area = |index: usize| {
            let [from, to] = corners(index);
            plot.area(from, to)
        };
        let percent = |index: usize| {
            let baseline = self.baselines[index / columns]?;
            Some(100.0 * excess(self.cells[index].as_ref().ok()?.cost, baseline.cost))
        };
        for index in cells().filter(|&index| percent(index).is_none()) {
            plot.block(NO_CODE, area(index).inset(1.0));
        }
        for (shade, (role, _)) in SHADES.into_iter().enumerate() {
            let shaded = cells().filter(|&index| percent(index).map(shade_of) == Some(shade));
            plot.series(role, shaded.map(|index| Rectangle::new(corners(index), INK)));
        }
        let widest = cells().filter_map(percent).map(|percent| text_width(&cell_text(percent)));
        if area(0).height >= LINE && widest.fold(0.0, f64::max) <= area(0).width {
            for (index, percent) in cells().filter_map(|index| Some((index, percent(index)?))) {
                let role = if shade_of(percent) >= FIRST_STRONG { LIGHT_HEAT_VALUE } else { HEAT_VALUE };
                plot.text(role, HPos::Center, area(index).centre(), &cell_text(percent));
            }
        }
        let current = self.minima.current * columns + self.maxima.current;
        plot.block(OWN_CELL_HALO, area(current));
        plot.block(OWN_CELL, area(current));

        let spots = cells()
            .map(|index| ChartSpot {
                area: area(index),
                reading: self.reading(index),
                effect: self.effect(index),
            })
            .collect();
        Some(DrawnChart { drawing: plot.finish(), spots, current, stride: columns })
    }
}

fn shade_of(percent: f64) -> usize {
    SHADES.partition_point(|shade| shade.1 < percent)
}

fn cell_text(percent: f64) -> String {
    match percent {
        0.0 => "0".into(),
        ..0.1 => "<.1".into(),
        ..1.0 => significant(percent, 1),
        ..100.0 => significant(percent, 2),
        ..999.5 => significant(percent, 3),
        _ => ">1k".into(),
    }
}

fn draw_scale(plot: &Plot, title: &str) {
    let frame = plot.frame();
    let right = frame.x + frame.width;
    let start = frame.x + text_width(title);
    let width = ((right - start) / SHADES.len() as f64).clamp(8.0, 34.0).floor();
    let left = right - width * SHADES.len() as f64;
    plot.text(NOTE, HPos::Right, (left - 6.0, 8.0), title);
    for (index, &(role, limit)) in SHADES.iter().enumerate() {
        let x = left + width * index as f64;
        plot.block(role, Area { x, y: 2.0, width, height: 12.0 });
        if limit.is_finite() {
            // The first shade is one value; the others are ranges, named at their ends.
            let place = if index == 0 { x + width / 2.0 } else { x + width };
            plot.text(NOTE, HPos::Center, (place, 22.0), &significant(limit, 2));
        }
    }
}
