//! One plotters chart with its axes drawn, and the few marks that the view's charts are made of.

use model::figures::geometry::{Area, Size};
use plotters::coord::Shift;
use plotters::prelude::*;
pub use plotters::style::text_anchor::HPos as Side;
use plotters::style::text_anchor::{Pos, VPos};
use yew::Html;

use super::axis::Axis;
use super::backend::{LINE, Sheet, area_between, text_width};

const TICK: i32 = 4;
const BOTTOM: f64 = 42.0;
const TITLE_WIDTH: f64 = 30.0;
const SMALLEST_PLOT: f64 = 30.0;

/// A place in the data's own units.
pub type At = (f64, f64);

/// Room kept free beside the plot, for legends and notes.
#[derive(Clone, Copy)]
pub struct Margins {
    pub top: f64,
    pub right: f64,
}

/// The shape of a mark in a legend.
#[derive(Clone, Copy)]
pub enum LegendMark {
    Block,
    Line,
    Dot,
}

/// A chart with its axes drawn. Its methods ignore plotters' errors, because this backend cannot fail.
pub struct Plot {
    sheet: Sheet,
    whole: DrawingArea<Sheet, Shift>,
    inner: DrawingArea<Sheet, Cartesian2d<Axis, Axis>>,
}

impl Plot {
    /// `None` if there is no room for it.
    pub fn new(size: Size, margins: Margins, x: Axis, y: Axis) -> Option<Self> {
        let height = size.height - margins.top - BOTTOM;
        let y = y.fitted_upright(height);
        let left = TITLE_WIDTH + y.ticks.iter().map(|tick| text_width(&tick.1)).fold(0.0, f64::max);
        let width = size.width - left - margins.right;
        if width.min(height) < SMALLEST_PLOT {
            return None;
        }
        let x = x.fitted_across(width);
        let sheet = Sheet::new((size.width as u32, size.height as u32));
        let whole = sheet.clone().into_drawing_area();
        let mut chart = ChartBuilder::on(&whole)
            .margin_top(margins.top as u32)
            .margin_right(margins.right as u32)
            .x_label_area_size(BOTTOM as u32)
            .y_label_area_size(left as u32)
            .build_cartesian_2d(x.clone(), y.clone())
            .ok()?;
        let x_label = |value: &f64| x.label(*value);
        let y_label = |value: &f64| y.label(*value);
        let mut mesh = chart.configure_mesh();
        if !x.is_ruled {
            mesh.disable_x_mesh();
        }
        if !y.is_ruled {
            mesh.disable_y_mesh();
        }
        mesh.bold_line_style(sheet.ink("rule"))
            .axis_style(sheet.ink("axis"))
            .set_all_tick_mark_size(TICK)
            .label_style(font(&sheet, "note"))
            .axis_desc_style(font(&sheet, "typeset axis-title"))
            .x_label_formatter(&x_label)
            .y_label_formatter(&y_label)
            .x_desc(&x.title)
            .y_desc(&y.title)
            .draw()
            .ok()?;
        let inner = chart.plotting_area().clone();
        Some(Self { sheet, whole: whole.clone(), inner })
    }

    /// Where a place is in the drawing's units.
    pub fn locate(&self, at: At) -> (f64, f64) {
        let (x, y) = self.inner.map_coordinate(&at);
        (x.into(), y.into())
    }

    /// The rectangle between two places, cut to the axes.
    pub fn area(&self, from: At, to: At) -> Area {
        area_between(self.inner.map_coordinate(&from), self.inner.map_coordinate(&to))
    }

    /// The strip of the plot's whole height between two values of x.
    pub fn strip(&self, from: f64, to: f64) -> Area {
        self.area((from, f64::NEG_INFINITY), (to, f64::INFINITY))
    }

    /// The strip of one slot of the x axis.
    pub fn slot(&self, index: usize) -> Area {
        self.strip(index as f64 - 0.5, index as f64 + 0.5)
    }

    /// All that lies within the axes.
    pub fn frame(&self) -> Area {
        self.strip(f64::NEG_INFINITY, f64::INFINITY)
    }

    pub fn line(&self, class: &'static str, corners: impl IntoIterator<Item = At>) {
        let _ = self.inner.draw(&PathElement::new(Vec::from_iter(corners), self.sheet.ink(class)));
    }

    /// A line across the plot.
    pub fn level(&self, class: &'static str, y: f64) {
        self.line(class, [(f64::NEG_INFINITY, y), (f64::INFINITY, y)]);
    }

    pub fn dot(&self, class: &'static str, centre: (f64, f64), radius: u32) {
        let _ = self.whole.draw(&Circle::new(pixel(centre), radius, self.sheet.ink(class)));
    }

    pub fn block(&self, class: &'static str, Area { x, y, width, height }: Area) {
        let corners = [pixel((x, y)), pixel((x + width, y + height))];
        let _ = self.whole.draw(&Rectangle::new(corners, self.sheet.ink(class)));
    }

    /// A line through points of the drawing.
    pub fn stroke(&self, class: &'static str, corners: &[(f64, f64)]) {
        let corners: Vec<(i32, i32)> = corners.iter().copied().map(pixel).collect();
        let _ = self.whole.draw(&PathElement::new(corners, self.sheet.ink(class)));
    }

    /// Text whose `side` is at a point of the drawing.
    pub fn text(&self, class: &'static str, side: Side, point: (f64, f64), text: &str) {
        let style = font(&self.sheet, class).pos(Pos::new(side, VPos::Center));
        let _ = self.whole.draw_text(text, &style, pixel(point));
    }

    /// Text centred on a point, but moved sideways as far as it takes to stay over the plot.
    pub fn text_within(&self, class: &'static str, (x, y): (f64, f64), text: &str) {
        let frame = self.frame();
        let half = text_width(text) / 2.0 + 3.0;
        self.text(class, Side::Center, (x.min(frame.x + frame.width - half).max(frame.x + half), y), text);
    }

    /// A second scale along the top, over the same x.
    pub fn top_axis(&self, axis: Axis) {
        let frame = self.frame();
        let axis = axis.fitted_across(frame.width);
        self.text("note", Side::Center, (frame.centre().0, frame.y - 1.8 * LINE), &axis.title);
        for (x, label) in &axis.ticks {
            self.text("typeset note", Side::Center, (self.locate((*x, 0.0)).0, frame.y - 0.6 * LINE), label);
        }
    }

    /// Samples of marks, by shape and class, and their names, in a row above the plot.
    pub fn legend(&self, entries: &[(LegendMark, &'static str, &str)]) {
        let mut x = self.frame().x;
        for (mark, class, name) in entries {
            match mark {
                LegendMark::Block => {
                    self.block(class, Area { x: x + 2.0, y: 3.0, width: 10.0, height: 10.0 })
                }
                LegendMark::Line => self.stroke(class, &[(x, 8.0), (x + 13.0, 8.0)]),
                LegendMark::Dot => self.dot(class, (x + 8.0, 8.0), 3),
            }
            self.text("typeset note", Side::Left, (x + 17.0, 8.0), name);
            x += text_width(name) + 26.0;
        }
    }

    pub fn finish(self) -> Html {
        self.sheet.finish()
    }
}

fn font(sheet: &Sheet, class: &'static str) -> TextStyle<'static> {
    FontDesc::new(FontFamily::SansSerif, LINE, FontStyle::Normal).color(&sheet.ink(class))
}

fn pixel((x, y): (f64, f64)) -> (i32, i32) {
    (x.round() as i32, y.round() as i32)
}
