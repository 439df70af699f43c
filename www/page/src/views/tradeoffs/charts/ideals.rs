//! Each symbol's length against its ideal, −log_D p.

use model::figures::geometry::Room;
use model::text::{grouped, shortened};
use model::views::tradeoffs::{Ideal, Ideals};
use plotters::prelude::{Circle, LineSeries, PathElement};

use crate::views::tradeoffs::chart::{Chart, ChartSpot, DrawnChart};
use crate::views::tradeoffs::plot::roles::{CURVE, GAP, IDEAL, IDEAL_LINE};
use crate::views::tradeoffs::plot::{Axis, INK, LegendMark, Margins, Plot};

/// Up to this many symbols, each has a slot and a name. More are set on a logarithmic scale of rank.
const MOST_SLOTS: usize = 40;
const LONGEST_TICK: usize = 6;

fn has_slots(ideals: &Ideals) -> bool {
    ideals.summary.symbols <= MOST_SLOTS
}

/// Where a column lies on the x axis. Its edges are half a column to either side.
fn place(ideals: &Ideals, column: f64) -> f64 {
    if has_slots(ideals) { column } else { (column + 1.0).log10() }
}

fn x_axis(ideals: &Ideals) -> Axis {
    if has_slots(ideals) {
        let names = ideals.symbols.iter().map(|symbol| shortened(&symbol.label, LONGEST_TICK));
        return Axis::slots("Symbols, heaviest first", names);
    }
    let count = ideals.summary.symbols;
    let tick = |power: u32| (f64::from(power), grouped(10usize.pow(power)));
    Axis {
        title: "Rank by weight (log scale)".into(),
        range: -0.15..place(ideals, count as f64 - 0.5),
        ticks: (0..=count.ilog10()).map(tick).collect(),
        is_ruled: false,
    }
}

fn y_axis(ideals: &Ideals) -> Axis {
    let values = ideals.symbols.iter().flat_map(|symbol| [symbol.ideal, symbol.length.into()]);
    let whole =
        values.filter(|value| value.is_finite()).flat_map(|value| [value.floor(), value.floor() + 1.0]);
    let mut axis = Axis::values(&format!("Length, {}s", ideals.summary.digit_name()), whole, (0.05, 0.0));
    axis.ticks.retain(|tick| tick.0.fract() == 0.0);
    axis
}

impl Chart for Ideals {
    fn draw(&self, room: Room) -> Option<DrawnChart> {
        let right = if has_slots(self) { 9.0 } else { 24.0 };
        let plot = Plot::new(room, Margins { top: 24.0, right }, x_axis(self), y_axis(self))?;
        let (mark, role) =
            if has_slots(self) { (LegendMark::Dot, IDEAL) } else { (LegendMark::Line, IDEAL_LINE) };
        plot.legend(&[(LegendMark::Line, CURVE, "Length"), (mark, role, "Ideal, −{log_D} p")]);

        let centres: Vec<f64> = self.symbols.iter().map(|symbol| symbol.column as f64).collect();
        let edge = |index: usize| match index {
            0 => f64::NEG_INFINITY,
            _ if index == centres.len() => f64::INFINITY,
            _ => place(self, (centres[index - 1] + centres[index]) / 2.0),
        };
        let tread = |(index, symbol): (usize, &Ideal)| {
            [edge(index), edge(index + 1)].map(|x| (x, f64::from(symbol.length)))
        };
        let with_ideal = || self.symbols.iter().filter(|symbol| symbol.ideal.is_finite());
        let ideal = |symbol: &Ideal| (place(self, symbol.column as f64), symbol.ideal);
        let gap = |symbol: &Ideal| {
            let (x, y) = ideal(symbol);
            PathElement::new([(x, y), (x, symbol.length.into())], INK)
        };
        if has_slots(self) {
            plot.series(GAP, with_ideal().map(gap));
        }
        plot.series(CURVE, LineSeries::new(self.symbols.iter().enumerate().flat_map(tread), INK));
        if has_slots(self) {
            plot.series(role, with_ideal().map(|symbol| Circle::new(ideal(symbol), 3, INK)));
        } else {
            plot.series(role, LineSeries::new(with_ideal().map(ideal), INK));
        }

        let spot = |(index, symbol): (usize, &Ideal)| ChartSpot {
            area: plot.strip(edge(index), edge(index + 1)),
            reading: self.reading(symbol),
            effect: None,
        };
        let spots = self.symbols.iter().enumerate().map(spot).collect();
        Some(DrawnChart { drawing: plot.finish(), spots, current: 0, stride: 1 })
    }
}
