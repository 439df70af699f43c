//! A heat map of what each pair of bounds adds to the cost.

use super::super::chart::{Chart, Drawing, Effect, Spot};
use super::super::plot::{Axis, LINE, Margins, Plot, Side, text_width};
use super::words::{
    MAXIMUM_TITLE, extra_share, figures, limit_settings, more, thinning_note, tick_names, unbounded_name,
};
use crate::app::engine::tradeoffs::Bounds;
use crate::app::widgets::Size;
use crate::app::widgets::svg::Area;
use crate::trace::significant;

/// Each shade, with the extra cost in per cent up to which it is used. The steps grow because the costs do.
const SHADES: [(&str, f64); 8] = [
    ("heat heat-0", 0.0),
    ("heat heat-1", 0.1),
    ("heat heat-2", 1.0),
    ("heat heat-3", 3.0),
    ("heat heat-4", 10.0),
    ("heat heat-5", 30.0),
    ("heat heat-6", 100.0),
    ("heat heat-7", f64::INFINITY),
];
/// From this shade on, text has the colour of the paper.
const FIRST_STRONG: usize = 5;

fn is_by_row(bounds: &Bounds) -> bool {
    bounds.summary.settings.penalty.is_priced_from_minimum()
}

impl Chart for Bounds {
    fn takeaway(&self) -> String {
        let summary = &self.summary;
        let Some(baseline) = self.baselines[self.minima.current] else {
            return "The code without bounds cannot be solved, so there is nothing to measure these against."
                .into();
        };
        let own = more(summary, summary.cost, baseline.cost);
        if is_by_row(self) {
            return format!(
                "This penalty is measured from {{lmin}}, so {{*rows cannot be compared}}; in its own row, this code costs {own} than the best."
            );
        }
        let rows = self.cells.chunks(self.maxima.values.len());
        let fixed =
            rows.filter_map(|row| row[0].as_ref().ok()).next_back().filter(|point| point.cost > summary.cost);
        let fixed = fixed.map(|point| {
            let price = more(summary, point.cost, baseline.cost);
            format!("; a fixed length of {} would cost {price}", point.longest)
        });
        format!("Your bounds cost {{*{own}}} than {}{}.", unbounded_name(summary), fixed.unwrap_or_default())
    }

    fn notes(&self) -> Vec<String> {
        let fringe =
            self.summary.settings.max_fringe.map(|fringe| format!("Every cell keeps {{d}} = {fringe}."));
        fringe.into_iter().chain(thinning_note(self.minima.is_thinned || self.maxima.is_thinned)).collect()
    }

    fn draw(&self, size: Size) -> Option<Drawing> {
        let x = Axis::slots(MAXIMUM_TITLE, tick_names(&self.maxima));
        let y = Axis::slots("Minimum length {l_min}", tick_names(&self.minima)).reversed();
        let plot = Plot::new(size, Margins { top: 36.0, right: 9.0 }, x, y)?;
        draw_scale(&plot, if is_by_row(self) { "% over its row" } else { "Extra cost, %" });

        let columns = self.maxima.values.len();
        let area = |index: usize| {
            let (x, y) = ((index % columns) as f64, (index / columns) as f64);
            plot.area((x - 0.5, y - 0.5), (x + 0.5, y + 0.5))
        };
        let percent = |index: usize| {
            let baseline = self.baselines[index / columns]?;
            Some(100.0 * extra_share(self.cells[index].as_ref().ok()?.cost, baseline.cost))
        };
        let widest = (0..self.cells.len()).filter_map(percent).map(|percent| text_width(&cell_text(percent)));
        let has_room = area(0).height >= LINE && widest.fold(0.0, f64::max) <= area(0).width;
        for index in 0..self.cells.len() {
            let Some(percent) = percent(index) else {
                plot.block("no-code", area(index).inset(1.0));
                continue;
            };
            let shade = SHADES.partition_point(|shade| shade.1 < percent);
            plot.block(SHADES[shade].0, area(index));
            if has_room {
                let class = if shade >= FIRST_STRONG { "heat-value strong" } else { "heat-value" };
                plot.text(class, Side::Center, area(index).centre(), &cell_text(percent));
            }
        }
        let current = self.minima.current * columns + self.maxima.current;
        plot.block("own-cell-halo", area(current));
        plot.block("own-cell", area(current));

        let spots = (0..self.cells.len()).map(|index| spot(self, index, area(index))).collect();
        Some(Drawing { nodes: plot.finish(), spots, current, stride: columns })
    }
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
    let (right, start) = (frame.x + frame.width, frame.x + text_width(title));
    let width = ((right - start) / SHADES.len() as f64).clamp(8.0, 34.0).floor();
    let left = right - width * SHADES.len() as f64;
    plot.text("note", Side::Right, (left - 6.0, 8.0), title);
    for (index, &(class, limit)) in SHADES.iter().enumerate() {
        let x = left + width * index as f64;
        plot.block(class, Area { x, y: 2.0, width, height: 12.0 });
        if limit.is_finite() {
            // The first shade is one value; the others are ranges, named at their ends.
            let place = if index == 0 { x + width / 2.0 } else { x + width };
            plot.text("note", Side::Center, (place, 22.0), &significant(limit, 2));
        }
    }
}

fn spot(bounds: &Bounds, index: usize, area: Area) -> Spot {
    let (summary, columns) = (&bounds.summary, bounds.maxima.values.len());
    let (min, max) = (bounds.minima.values[index / columns], bounds.maxima.values[index % columns]);
    let name = if is_by_row(bounds) { "its row’s best" } else { unbounded_name(summary) };
    let baseline = bounds.baselines[index / columns].map(|point| (point, name));
    let outcome = &bounds.cells[index];
    let values = outcome.clone().map_or_else(|reason| reason, |point| figures(summary, point, baseline));
    let maximum = max.map_or("no maximum".into(), |max| format!("maximum {max}"));
    Spot {
        area,
        reading: format!("Minimum {}, {maximum}: {values}.", min.unwrap_or(0)),
        effect: outcome.is_ok().then(|| Effect::Apply(limit_settings(&[("min", min), ("max", max)]))),
    }
}
