//! Size against speed: a line for each decoder, through the codes that it was timed on.

use std::rc::Rc;

use model::figures::drawing::hues::{CHOSEN, CHOSEN_FILL, EDGE, INK as TEXT, PAPER};
use model::figures::drawing::{NOTE, Role};
use model::figures::geometry::{Area, Room};
use model::problem::solving::Summary;
use model::text::significant;
use model::views::speeds::{Measurement, Purpose, Series, Speeds};
use model::views::tradeoffs::{Commentary, percentage};
use plotters::prelude::{Circle, LineSeries};
use plotters::style::text_anchor::HPos;

use crate::views::tradeoffs::chart::{Chart, ChartSpot, DrawnChart};
use crate::views::tradeoffs::plot::roles::{CURVE, REFERENCE, STOP, VALUE, haloed};
use crate::views::tradeoffs::plot::{At, Axis, INK, LINE, LegendMark, Margins, Plot, text_width};

const TWO_TABLES_CURVE: Role = Role::new("two-tables").stroked(CHOSEN, 1.4).dashed(2.0, 3.0);
const TWO_TABLES_STOP: Role = STOP.and("two-tables").filled(CHOSEN);
const SEARCH_CURVE: Role = Role::new("search").stroked(TEXT, 1.6);
const SEARCH_STOP: Role = STOP.and("search").filled(PAPER).stroked(TEXT, 1.6);
const WALK_STOP: Role = STOP.and("walk").filled(TEXT).stroked(TEXT, 1.6);
const WHISKER: Role = Role::new("whisker").stroked(EDGE, 1.0);
/// The ring round a point of the user's code.
const IN_USE: Role = Role::new("in-use").filled(CHOSEN_FILL).stroked(CHOSEN, 1.0);

/// The axis of size is logarithmic from about this share up, since a maximum may cost 0.1 % and a minimum 50 %.
const KNEE: f64 = 0.001;
/// The side of the square that a point takes up.
const POINT: f64 = 10.0;

pub struct SpeedsChart {
    pub speeds: Rc<Speeds>,
    /// The problem as it is now, whose code is marked.
    pub summary: Rc<Summary>,
}

impl Commentary for SpeedsChart {
    fn takeaway(&self) -> String {
        self.speeds.takeaway()
    }

    fn notes(&self) -> Vec<String> {
        self.speeds.notes(&self.summary)
    }
}

impl Chart for SpeedsChart {
    fn draw(&self, room: Room) -> Option<DrawnChart> {
        let series = self.speeds.series();
        let of_series =
            |&series: &Series| self.speeds.measurements.iter().filter(move |point| point.series == series);
        let points: Vec<&Measurement> = series.iter().flat_map(of_series).collect();
        let highest = points.iter().map(|point| point.speed.high / 1e6);
        let y = Axis::values("Million symbols a second", highest.chain([0.0]), (0.0, 0.1));
        let plot = Plot::new(room, Margins { top: 22.0, right: 9.0 }, self.size_axis(), y)?;

        let area = |point: &Measurement| Area::around(plot.locate(self.place(point)), POINT, POINT);
        let own = points.iter().filter(|point| self.is_in_use(point));
        plot.series(IN_USE, own.map(|point| Circle::new(self.place(point), 9, INK)));
        for point in &points {
            let ends = [point.speed.low, point.speed.high].map(|speed| (self.place(point).0, speed / 1e6));
            plot.series(WHISKER, LineSeries::new(ends, INK));
        }
        let mut legend = Vec::new();
        for &series in &series {
            let sweep = self.speeds.sweep(series).into_iter().map(|point| self.place(point));
            let places = of_series(&series).map(|point| self.place(point));
            let (mark, role) = draw_series(&plot, series, sweep.collect(), places);
            legend.push((mark, role, series.name()));
        }
        // The walk has its name on its line.
        legend.retain(|entry| entry.2 != Series::Walk.name());
        plot.legend(&legend);
        self.draw_labels(&plot, &points);

        let spot = |point: &&Measurement| ChartSpot {
            area: area(point),
            reading: self.speeds.reading(point),
            effect: Some(point.effect()),
        };
        let spots = points.iter().map(spot).collect();
        let current = points.iter().position(|point| self.is_in_use(point)).unwrap_or(0);
        Some(DrawnChart { drawing: plot.finish(), spots, current, stride: 1 })
    }
}

impl SpeedsChart {
    fn is_in_use(&self, point: &Measurement) -> bool {
        point.code.is_code_of(&self.summary)
    }

    fn place(&self, point: &Measurement) -> At {
        (stretched(self.speeds.extra_size(point)), point.speed.median / 1e6)
    }

    fn size_axis(&self) -> Axis {
        let places = self.speeds.measurements.iter().map(|point| self.place(point).0);
        let end = places.fold(stretched(0.01), f64::max);
        let range = -0.04 * end..1.06 * end;
        // The powers of ten come first, so that they stay where ticks collide.
        let shares = [0.001, 0.01, 0.1, 1.0, 10.0, 0.003, 0.03, 0.3, 3.0];
        let ticks = shares.into_iter().map(|share| (stretched(share), format!("+{}", percentage(share))));
        let ticks = [(0.0, "0".into())].into_iter().chain(ticks).filter(|tick| tick.0 <= range.end).collect();
        let title =
            format!("Size over the least, {} bits a symbol", significant(self.speeds.least_length(), 4));
        Axis { title, range, ticks, is_ruled: true }
    }

    /// Names each point by its bounds, where there is room beside it. The user's code is served first.
    fn draw_labels(&self, plot: &Plot, points: &[&Measurement]) {
        let frame = plot.frame();
        let centre = |point: &Measurement| plot.locate(self.place(point));
        let mut taken: Vec<Area> =
            points.iter().map(|point| Area::around(centre(point), POINT, POINT)).collect();
        let mut write = |role: Role, text: &str, (x, y): (f64, f64), gap: f64| {
            let width = role.typeset_width(text);
            let aside = width / 2.0 + gap;
            let above = LINE / 2.0 + gap - 2.0;
            let near = aside - gap / 2.0;
            let offsets = [
                (0.0, -above),
                (near, -above),
                (aside, 0.0),
                (0.0, above),
                (near, above),
                (-near, -above),
                (-aside, 0.0),
            ];
            let mut areas =
                offsets.into_iter().map(|(dx, dy)| Area::around((x + dx, y + dy), width, LINE - 2.0));
            let is_inside = |area: &Area| {
                frame.contains((area.x, area.y)) && frame.contains((area.right(), area.bottom()))
            };
            if let Some(area) =
                areas.find(|area| is_inside(area) && !taken.iter().any(|other| other.meets(*area)))
            {
                plot.text(haloed(role), HPos::Center, area.centre(), text);
                taken.push(area);
            }
        };
        for walk in points.iter().filter(|point| point.series == Series::Walk) {
            let name = Series::Walk.name();
            write(NOTE, name, (frame.right() - text_width(name), centre(walk).1), 4.0);
        }
        let mut named: Vec<_> =
            points.iter().filter(|point| matches!(point.series, Series::Table | Series::Search)).collect();
        named.sort_by_key(|point| (!self.is_in_use(point), point.code.purpose != Purpose::Loosest));
        for point in named {
            if self.is_in_use(point) {
                write(VALUE, &format!("yours: {}", point.code.label()), centre(point), 12.0);
            } else {
                write(NOTE, &point.code.label(), centre(point), 9.0);
            }
        }
    }
}

/// Where an extra size lies along its axis.
fn stretched(share: f64) -> f64 {
    (share / KNEE).asinh()
}

/// Draws a decoder's line along its sweep and the marks of all its points, and gives its sample for the legend.
fn draw_series(
    plot: &Plot,
    series: Series,
    sweep: Vec<At>,
    places: impl Iterator<Item = At>,
) -> (LegendMark, Role) {
    let dots = |role, radius, places: Vec<At>| {
        plot.series(role, places.into_iter().map(|at| Circle::new(at, radius, INK)))
    };
    match series {
        Series::Table => {
            plot.series(CURVE, LineSeries::new(sweep, INK));
            dots(STOP, 4, places.collect());
            (LegendMark::Dot, STOP)
        }
        Series::TwoTables { .. } => {
            plot.series(TWO_TABLES_CURVE, LineSeries::new(sweep, INK));
            dots(TWO_TABLES_STOP, 2, places.collect());
            (LegendMark::Line, TWO_TABLES_CURVE)
        }
        Series::Search => {
            plot.series(SEARCH_CURVE, LineSeries::new(sweep, INK));
            places.for_each(|at| plot.block(SEARCH_STOP, Area::around(plot.locate(at), 8.0, 8.0)));
            (LegendMark::Block, SEARCH_STOP)
        }
        Series::Walk => {
            sweep.iter().for_each(|at| plot.level(REFERENCE, at.1));
            dots(WALK_STOP, 2, places.collect());
            (LegendMark::Line, REFERENCE)
        }
    }
}

#[cfg(test)]
mod tests {
    use model::problem::solving::Query;
    use model::testing::example_study;
    use model::views::speeds::GetSpeeds;

    use super::*;

    #[test]
    fn every_point_can_be_chosen_and_no_label_is_overprinted_in_any_room() {
        let study = example_study("English letters");
        let speeds = Rc::new(GetSpeeds { first_digits: Some(6) }.answer(&study, &|_| {}).unwrap());
        let chart = SpeedsChart { speeds: speeds.clone(), summary: Rc::new(study.summary.clone()) };
        for room in [Room::new(340.0, 280.0), Room::new(980.0, 420.0), Room::new(860.0, 260.0).projected()] {
            let drawn = chart.draw(room).unwrap();
            assert_eq!(drawn.spots.len(), speeds.measurements.len());
            assert_eq!(drawn.drawing.illegible_labels(), Vec::<String>::new());
        }
    }
}
