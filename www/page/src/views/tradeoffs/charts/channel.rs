//! The charts of the queue and the buffer, each of which draws a line for every code: the backlog over one run, the
//! delay against the load, and the chance of an overflow against the buffer's size.

use model::figures::drawing::{NOTE, Role};
use model::figures::geometry::Room;
use model::text::significant;
use model::views::tradeoffs::{Backlog, Buffer, Channel, Queue, RARE, Rival, Standing};
use plotters::prelude::{Circle, LineSeries};

use crate::views::tradeoffs::chart::{Chart, ChartSpot, DrawnChart};
use crate::views::tradeoffs::plot::roles::{
    BEST_BACKLOG, CURVE, IN_FORCE, LOSS, OWN_CODE, SHORTEST, SHORTEST_BACKLOG, STOP, THRESHOLD, VALUE, haloed,
};
use crate::views::tradeoffs::plot::{At, Axis, INK, LINE, LegendMark, Margins, Plot, text_width};

const MARGINS: Margins = Margins { top: 24.0, right: 12.0 };

/// The roles of a code's line and of its numbers. The shortest code is painted as a loss only if another beats it.
fn roles<'a>(rival: &Rival, mut all: impl Iterator<Item = &'a Rival>) -> (Role, Role) {
    match rival.standing {
        Standing::Shortest if all.any(|other| other.standing == Standing::Best) => (SHORTEST, LOSS),
        Standing::Shortest | Standing::Best => (CURVE, haloed(VALUE)),
        Standing::Own => (OWN_CODE, haloed(NOTE)),
    }
}

/// An axis from 0 to `end`, with a share of that to spare before it.
fn x_axis(title: &str, end: f64, spare: f64) -> Axis {
    let mut axis = Axis::values(title, [0.0, end], (spare, 0.0));
    // A wide label near the end would run out of the margin.
    axis.ticks.retain(|(value, label)| *value < 0.9 * end || text_width(label) <= 2.0 * MARGINS.right);
    Axis { is_ruled: false, ..axis }
}

fn draw_legend(plot: &Plot, codes: &[Rival]) {
    let entries =
        codes.iter().map(|rival| (LegendMark::Line, roles(rival, codes.iter()).0, rival.name.as_str()));
    plot.legend(&entries.collect::<Vec<_>>());
}

fn draw_dot(plot: &Plot, line: Role, at: At) {
    plot.series(STOP.stroked(line.stroke.expect("a line has a colour"), 2.0), [Circle::new(at, 4, INK)]);
}

impl Chart for Backlog {
    fn draw(&self, room: Room) -> Option<DrawnChart> {
        let x = x_axis("Time, ticks", self.end(), 0.0);
        let heights = self.levels.iter().flat_map(|(_, levels)| levels).copied().chain([0.0, 2.0]);
        let y = Axis::values(&format!("Waiting, {}s", self.digit_name), heights, (0.03, 0.05));
        let plot = Plot::new(room, MARGINS, x, y)?;
        let mut legend = Vec::new();
        for (rival, levels) in &self.levels {
            let mut outline = self.outline(levels);
            // Dashes would be lost among so many corners, so the beaten code is told apart as an area.
            let (mark, role) = match roles(rival, self.levels.iter().map(|(rival, _)| rival)).0 {
                role if role == SHORTEST => {
                    outline.push((self.end(), 0.0));
                    (LegendMark::Block, SHORTEST_BACKLOG)
                }
                role if role == CURVE => (LegendMark::Line, BEST_BACKLOG),
                role => (LegendMark::Line, role),
            };
            plot.series(role, LineSeries::new(outline, INK));
            legend.push((mark, role, rival.name.as_str()));
        }
        plot.legend(&legend);

        let spot = |symbol: usize| {
            let (from, to) = self.span(symbol);
            ChartSpot { area: plot.strip(from, to), reading: self.reading(symbol), effect: None }
        };
        let spots = (0..self.arrivals.len()).map(spot).collect();
        Some(DrawnChart { drawing: plot.finish(), spots, current: 0, stride: 1 })
    }
}

impl Chart for Queue {
    fn draw(&self, room: Room) -> Option<DrawnChart> {
        let codes = &self.rivals().codes;
        // Every curve rises without end, so the axis stops a little above the load in force.
        let ceiling = 1.5 * self.delay(&codes[0].shares, self.load.max(0.7)).max(1.0);
        let x = x_axis("Load, %", 100.0, 0.0);
        let y = Axis::values("Mean delay, ticks", [0.0, ceiling], (0.0, 0.0));
        let plot = Plot::new(room, MARGINS, x, y)?;
        draw_legend(&plot, codes);
        plot.block(IN_FORCE, plot.strip(100.0 * self.load - 1.5, 100.0 * self.load + 1.5));
        for rival in codes {
            let curve =
                self.curve(&rival.shares, ceiling).into_iter().map(|(load, delay)| (100.0 * load, delay));
            plot.series(roles(rival, codes.iter()).0, LineSeries::new(curve, INK));
        }
        for (index, rival) in codes.iter().enumerate() {
            let (line, value) = roles(rival, codes.iter());
            let at = (100.0 * self.load, self.delay(&rival.shares, self.load));
            if at.1 > ceiling {
                continue;
            }
            draw_dot(&plot, line, at);
            // The curves rise to the right, which leaves room above them on the left and below them on the right.
            let (x, y) = plot.locate(at);
            match rival.standing {
                Standing::Own => {}
                _ if index == 0 => plot.text_within(value, (x - 16.0, y - 0.9 * LINE), &significant(at.1, 3)),
                _ => plot.text_within(value, (x + 16.0, y + 0.9 * LINE), &significant(at.1, 3)),
            }
        }

        let spot = |load: f64| ChartSpot {
            area: plot.strip(100.0 * load - 2.5, 100.0 * load + 2.5),
            reading: self.reading(load),
            effect: None,
        };
        let spots = Self::stops().map(spot).collect();
        let current = Self::stops().skip(1).take_while(|&load| load <= self.load).count();
        Some(DrawnChart { drawing: plot.finish(), spots, current, stride: 1 })
    }
}

impl Chart for Buffer {
    fn draw(&self, room: Room) -> Option<DrawnChart> {
        /// The power of ten at the foot of the axis.
        const FLOOR: f64 = -9.0;
        let rivals = self.rivals();
        let codes = &rivals.codes;
        let stops = self.stops();
        let largest = *stops.last()?;
        let title = format!("Buffer, {}s", rivals.summary.digit_name());
        let x = x_axis(&title, largest, 0.02);
        let ticks = [(0.0, "1"), (-3.0, "1e−3"), (-6.0, "1e−6"), (FLOOR, "1e−9")];
        let ticks = ticks.map(|(power, label)| (power, label.to_owned())).into();
        let y = Axis { title: "Overflow chance".into(), range: FLOOR..0.2, ticks, is_ruled: true };
        let plot = Plot::new(room, MARGINS, x, y)?;
        draw_legend(&plot, codes);
        let rare = RARE.log10();
        plot.level(THRESHOLD, rare);
        for rival in codes {
            let decades = self.decades_per_digit(&rival.shares);
            let end = if decades * largest > -FLOOR {
                (-FLOOR / decades, FLOOR)
            } else {
                (largest, -decades * largest)
            };
            plot.series(roles(rival, codes.iter()).0, LineSeries::new([(0.0, 0.0), end], INK));
        }
        for (index, rival) in codes.iter().enumerate() {
            let (line, value) = roles(rival, codes.iter());
            let size = self.size_needed(&rival.shares);
            if size > largest {
                continue;
            }
            let at = (-rare / self.decades_per_digit(&rival.shares), rare);
            draw_dot(&plot, line, at);
            // The lines fall to the right, which leaves room above them on the right and below them on the left.
            let (x, y) = plot.locate(at);
            match rival.standing {
                Standing::Own => {}
                _ if size == 0.0 => plot.text_within(value, (x + 10.0, y + 0.8 * LINE), "0"),
                _ if index == 0 => plot.text_within(value, (x + 12.0, y - 0.8 * LINE), &significant(size, 4)),
                _ => plot.text_within(value, (x - 10.0, y + 0.8 * LINE), &significant(size, 4)),
            }
        }

        let half = largest / (stops.len() - 1) as f64 / 2.0;
        let spot = |&size: &f64| ChartSpot {
            area: plot.strip(size - half, size + half),
            reading: self.reading(size),
            effect: None,
        };
        let spots = stops.iter().map(spot).collect();
        Some(DrawnChart { drawing: plot.finish(), spots, current: 0, stride: 1 })
    }
}
