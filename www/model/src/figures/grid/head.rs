//! What stands above the nodes: each symbol's bar, its weight and its name.

use super::drawing::Grid;
use super::gutter::row_title;
use super::layout::{GridLayout, MARGIN};
use crate::figures::drawing::hues::EDGE;
use crate::figures::drawing::{NAME, NOTE, Path, Role, Shape, Spacer, line, text};
use crate::figures::geometry::Area;
use crate::problem::solving::{Column, Summary};
use crate::text::{Font, WeightNotation, grouped};

const BAR: Role = Role::new("bar").filled(EDGE.pale(75));
const WEIGHT: Role = NOTE.and("weight");
/// The room above the tallest bar for its number and its handle.
const HEADROOM: f64 = 19.0;
const WIDEST_BAR: f64 = 34.0;
const WEIGHT_LINE: f64 = 12.5;
const MOST_WEIGHT_LINES: usize = 3;
/// The least space between two weights on a line.
const GAP: f64 = 3.0;

/// Where the weights are written.
#[derive(Clone, Copy, Debug, PartialEq)]
enum WeightLines {
    /// The columns are too narrow for them.
    None,
    /// Each stands on its bar.
    One(Font),
    /// They take turns on this many lines under the bars, which gives each the width of as many columns.
    Several(usize, Font),
}

impl WeightLines {
    /// The fewest lines on which every weight keeps two digits, or else as many as there is room for.
    fn new(summary: &Summary, layout: &GridLayout, columns: &[Column]) -> Self {
        if !layout.has_columns() {
            return Self::None;
        }
        let brief = |column: &Column| Font::Note.width(&summary.notation.brief(column.weight));
        let widest = columns.iter().map(brief).fold(0.0, f64::max) / Font::Note.size();
        let fits = |font: Font, lines: usize| widest * font.size() <= weight_width(layout, lines);
        let most = (((layout.bars.height - 2.0) / WEIGHT_LINE) as usize).clamp(1, MOST_WEIGHT_LINES);
        let lines = (1..most).find(|&lines| fits(layout.room.least_font, lines)).unwrap_or(most);
        let font = layout.room.largest_font(Font::Note, |font| fits(font, lines));
        if lines == 1 { Self::One(font) } else { Self::Several(lines, font) }
    }
}

/// The width that each weight may take, when they are spread over this many lines.
fn weight_width(layout: &GridLayout, lines: usize) -> f64 {
    let slot = layout.slot_width();
    (lines as f64 * slot - GAP).min(slot + 2.0 * MARGIN)
}

/// How tall each symbol's bar is, and what a drag on it is worth.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BarScale {
    /// The weight of a bar of full height.
    pub heaviest: f64,
    lightest: f64,
    floor: f64,
    tallest: f64,
    weights: WeightLines,
}

impl BarScale {
    /// During a drag, `held` is the heaviest weight at its start. Otherwise the tallest bar could never be
    /// pulled down, since the scale would follow it.
    pub fn new(summary: &Summary, layout: &GridLayout, columns: &[Column], held: Option<f64>) -> Self {
        let weights = WeightLines::new(summary, layout, columns);
        let (under, over) = match weights {
            WeightLines::None => (0.0, 2.0),
            WeightLines::One(_) => (0.0, HEADROOM),
            WeightLines::Several(lines, _) => (lines as f64 * WEIGHT_LINE + 2.0, 4.0),
        };
        let mut values = columns.iter().map(|column| column.weight);
        let floor = layout.bars.height - under;
        Self {
            heaviest: values.clone().chain(held).fold(0.0, f64::max),
            lightest: values.rfind(|&weight| weight > 0.0).unwrap_or(1.0),
            floor,
            tallest: (floor - over).max(1.0),
            weights,
        }
    }

    /// The bar of a weight, in a column that starts at `x`.
    pub fn bar(&self, layout: &GridLayout, weight: f64, x: f64, column_width: f64) -> Area {
        let above_lightest = |weight: f64| 1.0 + weight.ln() - self.lightest.ln();
        let height = match layout.is_log {
            _ if weight == 0.0 => 0.0,
            true => (above_lightest(weight) / above_lightest(self.heaviest) * self.tallest).max(1.0),
            false => (weight / self.heaviest * self.tallest).max(1.0),
        };
        let width = if layout.has_columns() { (column_width * 0.6).min(WIDEST_BAR) } else { column_width };
        Area { x: x + (column_width - width) / 2.0, y: self.floor - height, width, height }
    }

    /// The weight that a bar gains by growing this much. Bars with handles are never on a log scale.
    pub fn weight_of(&self, height: f64) -> f64 {
        height / self.tallest * self.heaviest
    }
}

impl Grid<'_> {
    pub(super) fn head(&self) -> Vec<Shape> {
        let layout = self.layout;
        let floor = layout.bars.height;
        let title_y = match self.scale.weights {
            WeightLines::Several(..) => floor - WEIGHT_LINE,
            _ => (floor - 9.0).min(floor / 2.0 + 4.0),
        };
        let mut shapes = row_title(layout, "weight", "{pi}", title_y);
        if layout.has_bars {
            shapes.push(line(BAR, self.bars()));
        }
        if layout.has_columns() {
            let columns = self.columns.iter().zip(self.names());
            shapes.extend(columns.flat_map(|(column, name)| self.weight(column).into_iter().chain([name])));
        } else {
            shapes.extend(column_numbers(layout));
        }
        shapes
    }

    /// In an overview each sampled column's bar reaches to the next.
    fn bars(&self) -> Path {
        let layout = self.layout;
        let end = layout.columns_of(layout.slots.end - 1).end;
        let bar = |(place, column): (usize, &Column)| {
            let next = self.columns.get(place + 1).map_or(end, |next| next.index);
            let x = layout.x(column.index);
            self.scale.bar(layout, column.weight, x, layout.x(next) - x)
        };
        self.columns.iter().enumerate().map(bar).collect()
    }

    fn weight(&self, column: &Column) -> Option<Shape> {
        let layout = self.layout;
        let strip = layout.strip(column.index);
        let (lines, font, y) = match self.scale.weights {
            WeightLines::None => return None,
            WeightLines::One(font) if !layout.has_bars => (1, font, layout.bars.height - 8.0),
            WeightLines::One(font) => {
                (1, font, self.scale.bar(layout, column.weight, strip.x, strip.width).y - 11.5)
            }
            WeightLines::Several(lines, font) => {
                (lines, font, self.scale.floor + 2.0 + WEIGHT_LINE * (0.5 + (column.index % lines) as f64))
            }
        };
        let role = WEIGHT.in_font(font);
        let width = weight_width(layout, lines);
        let label = match layout.is_folded(column.index) {
            true => role.cut(&format!("×{}", grouped(layout.columns - layout.symbols)), width),
            false => role.number(self.summary.notation, column.weight, width),
        };
        Some(text(role, (strip.centre().0, y), label))
    }

    fn names(&self) -> Vec<Shape> {
        let layout = self.layout;
        let role = name_role(layout, self.columns.iter().filter_map(|column| column.label.as_deref()));
        let width = name_width(layout);
        let name = |column: &Column| {
            let at = (layout.strip(column.index).centre().0, layout.names_y());
            let Some(label) = &column.label else {
                let role = NOTE.in_font(role.font.min(Font::Note));
                let dummy = if self.summary.is_reserved(column.index) { "reserved" } else { "dummy" };
                return text(role, at, role.first_fitting(&[dummy, "dummy", "∅"], width));
            };
            text(role, at, role.cut(label, width))
        };
        self.columns.iter().map(name).collect()
    }
}

pub fn name_width(layout: &GridLayout) -> f64 {
    layout.slot_width() - (layout.slot_width() / 12.0).min(4.0)
}

/// The role for these names. Type gets smaller to keep short names whole, and long ones are cut.
pub fn name_role<'a>(layout: &GridLayout, names: impl Iterator<Item = &'a str>) -> Role {
    const SHORT: usize = 3;
    let beginning = |name: &str| NAME.width(&name.chars().take(SHORT).collect::<String>());
    let widest = names.map(beginning).fold(0.0, f64::max) / NAME.font.size();
    NAME.in_font(layout.room.largest_font(NAME.font, |font| widest * font.size() <= name_width(layout)))
}

/// Round column numbers, for an overview.
fn column_numbers(layout: &GridLayout) -> Vec<Shape> {
    let roughly = layout.slots.len() as f64 / (layout.nodes.width / 110.0);
    let decade = 10f64.powf(roughly.log10().floor());
    let stride =
        [1.0, 2.0, 5.0, 10.0].into_iter().map(|factor| factor * decade).find(|&stride| stride >= roughly);
    let stride = (stride.unwrap_or(decade) as usize).max(1);
    let numbers: Vec<usize> = if layout.is_log {
        (0..7).map(|power| 10usize.pow(power)).collect()
    } else {
        (layout.slots.start / stride + 1..=layout.slots.end / stride).map(|times| times * stride).collect()
    };
    let characters = if stride < 10_000 && !layout.is_log { 7 } else { 4 };
    let on_show = numbers.into_iter().filter(|number| layout.slots.contains(&(number - 1)));
    let ticks = on_show
        .map(|number| (layout.x(number - 1), WeightNotation::default().short(number as f64, characters)));
    ranks_above(layout, "column", ticks)
}

/// Numbers in place of the names, as many of them as fit. Each comes with the place that it marks.
pub fn ranks_above(
    layout: &GridLayout,
    title: &str,
    ticks: impl Iterator<Item = (f64, String)>,
) -> Vec<Shape> {
    let y = layout.names_y();
    let mut spacer = Spacer::default();
    let mut shapes = vec![text(NOTE.end(), (layout.nodes.x - 10.0, y), title)];
    for (x, label) in ticks {
        let width = NOTE.width(&label);
        let x = x.min(layout.nodes.right() + MARGIN - width / 2.0).max(layout.nodes.x - 4.0 + width / 2.0);
        shapes.extend(spacer.admits(x, width + 12.0).then(|| text(NOTE, (x, y), label)));
    }
    shapes
}
