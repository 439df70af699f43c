//! Size against speed: a line for each decoder, through the codes that it was timed on.

use std::rc::Rc;

use model::figures::drawing::hues::{CHOSEN, CHOSEN_FILL, EDGE, INK as TEXT, PAPER};
use model::figures::drawing::{NOTE, Role};
use model::figures::geometry::{Area, Point, Room};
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
        let plot = Plot::new(room, Margins { top: 22.0, right: 18.0 }, self.size_axis(), y)?;

        let own = points.iter().filter(|point| self.is_in_use(point));
        plot.series(IN_USE, own.map(|point| Circle::new(self.place(point), 9, INK)));
        let whisker = |point: &&Measurement| {
            [point.speed.low, point.speed.high].map(|speed| (self.place(point).0, speed / 1e6))
        };
        let mut lines: Vec<[At; 2]> = points.iter().map(whisker).collect();
        lines.iter().for_each(|&ends| plot.series(WHISKER, LineSeries::new(ends, INK)));
        let mut legend = Vec::new();
        for &series in &series {
            let sweep: Vec<At> =
                self.speeds.sweep(series).into_iter().map(|point| self.place(point)).collect();
            lines.extend(sweep.windows(2).map(|pair| [pair[0], pair[1]]));
            let places = of_series(&series).map(|point| self.place(point)).collect();
            let sample = draw_series(&plot, series, sweep, places);
            legend.extend(sample.map(|(mark, role)| (mark, role, series.name())));
        }
        plot.legend(&legend);
        self.draw_labels(&plot, &points, &lines);

        let spot = |point: &&Measurement| ChartSpot {
            area: Area::around(plot.locate(self.place(point)), POINT + 4.0, POINT + 4.0),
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
        let title = format!(
            "Extra size of the data, over {} bits a symbol",
            significant(self.speeds.least_length(), 4)
        );
        Axis { title, range, ticks, is_ruled: true }
    }

    /// Names each point by its bounds, where there is room beside it. The user's code is served first.
    fn draw_labels(&self, plot: &Plot, points: &[&Measurement], lines: &[[At; 2]]) {
        let centre = |point: &Measurement| plot.locate(self.place(point));
        let mut labels = Labels::new(plot, points.iter().map(|point| centre(point)), lines);
        for walk in points.iter().filter(|point| point.series == Series::Walk) {
            let name = Series::Walk.name();
            labels.write(NOTE, name, (plot.frame().right() - text_width(name), centre(walk).1), 5.0);
        }
        let is_named = |point: &&&Measurement| matches!(point.series, Series::Table | Series::Search);
        let mut named: Vec<_> = points.iter().filter(is_named).collect();
        named.sort_by_key(|point| (!self.is_in_use(point), point.code.purpose != Purpose::Loosest));
        for point in named {
            if self.is_in_use(point) {
                labels.write(VALUE, &format!("yours: {}", point.code.label()), centre(point), 11.0);
            } else {
                labels.write(NOTE, &point.code.label(), centre(point), 7.0);
            }
        }
    }
}

/// Finds room for labels. None covers a mark or another label, and each covers as little of the lines as it can.
struct Labels<'a> {
    plot: &'a Plot,
    taken: Vec<Area>,
    /// Points a few units apart along every line.
    on_lines: Vec<Point>,
}

impl<'a> Labels<'a> {
    fn new(plot: &'a Plot, marks: impl Iterator<Item = Point>, lines: &[[At; 2]]) -> Self {
        let along = |line: &[At; 2]| {
            let [from, to] = line.map(|at| plot.locate(at));
            let steps = ((to.0 - from.0).hypot(to.1 - from.1) / 4.0).ceil();
            let shares = (0..steps as u32).map(move |step| f64::from(step) / steps);
            shares.map(move |share| (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1)))
        };
        let taken = marks.map(|mark| Area::around(mark, POINT, POINT)).collect();
        Self { plot, taken, on_lines: lines.iter().flat_map(along).collect() }
    }

    /// Writes a label at a gap from a point, if any side of that has room.
    fn write(&mut self, role: Role, text: &str, (x, y): Point, gap: f64) {
        const SIDES: [Point; 8] = [
            (0.0, -1.0),
            (1.0, -1.0),
            (-1.0, -1.0),
            (1.0, 1.0),
            (0.0, 1.0),
            (1.0, 0.0),
            (-1.0, 1.0),
            (-1.0, 0.0),
        ];
        let width = role.typeset_width(text) + 2.0;
        let beside = |(right, down): Point| {
            let across = if down == 0.0 { gap } else { gap / 2.0 };
            Area::around(
                (x + right * (width / 2.0 + across), y + down * (LINE / 2.0 + gap - 1.0)),
                width,
                LINE,
            )
        };
        let frame = self.plot.frame();
        let is_free = |area: &Area| {
            let is_inside = frame.contains((area.x, area.y)) && frame.contains((area.right(), area.bottom()));
            is_inside && !self.taken.iter().any(|other| other.meets(*area))
        };
        let covered = |area: &Area| self.on_lines.iter().filter(|&&point| area.contains(point)).count();
        if let Some(area) = SIDES.into_iter().map(beside).filter(is_free).min_by_key(covered) {
            self.plot.text(haloed(role), HPos::Center, area.centre(), text);
            self.taken.push(area);
        }
    }
}

/// Where an extra size lies along its axis.
fn stretched(share: f64) -> f64 {
    (share / KNEE).asinh()
}

/// Draws a decoder's line along its sweep and the marks of all its points, and gives its sample for the legend.
fn draw_series(plot: &Plot, series: Series, sweep: Vec<At>, places: Vec<At>) -> Option<(LegendMark, Role)> {
    let dots = |role, radius| plot.series(role, places.iter().map(|&at| Circle::new(at, radius, INK)));
    match series {
        Series::Table => {
            plot.series(CURVE, LineSeries::new(sweep, INK));
            dots(STOP, 4);
            Some((LegendMark::Dot, STOP))
        }
        Series::TwoTables { .. } => {
            plot.series(TWO_TABLES_CURVE, LineSeries::new(sweep, INK));
            dots(TWO_TABLES_STOP, 2);
            Some((LegendMark::Line, TWO_TABLES_CURVE))
        }
        Series::Search => {
            plot.series(SEARCH_CURVE, LineSeries::new(sweep, INK));
            places.iter().for_each(|&at| plot.block(SEARCH_STOP, Area::around(plot.locate(at), 8.0, 8.0)));
            Some((LegendMark::Block, SEARCH_STOP))
        }
        // The walk is a level to compare the others with, and has its name on its line.
        Series::Walk => {
            sweep.iter().for_each(|at| plot.level(REFERENCE, at.1));
            dots(WALK_STOP, 2);
            None
        }
    }
}

#[cfg(test)]
mod tests {
    use model::problem::solving::Query;
    use model::testing::example_study;
    use model::views::speeds::{GetSpeeds, Speed};

    use super::*;

    #[test]
    fn every_point_can_be_chosen_and_every_label_is_legible_whatever_the_speeds() {
        let study = example_study("English letters");
        let mut speeds = GetSpeeds { first_digits: Some(6) }.answer(&study, &|_| {}).unwrap();
        let summary = Rc::new(study.summary.clone());
        // The first pattern makes every decoder as fast as every other.
        for pattern in 0..20 {
            for (point, index) in speeds.measurements.iter_mut().zip(1..) {
                let median = 1e7 * f64::from(1 + index * pattern % 23);
                point.speed = Speed { low: 0.9 * median, median, high: 1.2 * median };
            }
            let chart = SpeedsChart { speeds: Rc::new(speeds.clone()), summary: summary.clone() };
            for room in
                [Room::new(340.0, 280.0), Room::new(980.0, 420.0), Room::new(860.0, 260.0).projected()]
            {
                let drawn = chart.draw(room).unwrap();
                assert_eq!(drawn.spots.len(), speeds.measurements.len());
                assert_eq!(drawn.drawing.illegible_labels(), Vec::<String>::new(), "pattern {pattern}");
            }
        }
    }
}
