//! What the charts draw on.
//!
//! Plotters lays out a chart, and draws its mesh, its axes and its series, into a drawing like any other picture's.
//! To that end a chart is drawn in layers, each of which is a plotters backend that gives one of the `roles` to all
//! that is drawn on it. `axis` gives plotters the ranges and ticks, and [`Plot`] keeps the layers of a chart in
//! register.

mod axis;
mod layer;
pub mod roles;

use model::figures::drawing::{Drawing, NOTE, Role};
use model::figures::geometry::{Area, Room};
use plotters::coord::CoordTranslate;
use plotters::element::{BackendCoordOnly, Drawable, PointCollection};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_backend::BackendCoord;

pub use self::axis::Axis;
use self::layer::{Canvas, Layer, area_between, nearest_pixel};
pub use self::layer::{LINE, text_width};

/// Plotters asks for a colour for each element. Charts are drawn in this one, and painted by their roles.
pub const INK: RGBColor = BLACK;
const TICK: i32 = 4;
/// The room under the plot for the ticks and the title of the x axis.
const BOTTOM: f64 = 42.0;
/// The room left of the y axis for its title and its tick marks. Their labels add to it.
const TITLE_WIDTH: f64 = 30.0;
const SMALLEST_PLOT: f64 = 30.0;
const CANNOT_FAIL: &str = "drawing on a layer cannot fail";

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

/// Where the axes of a chart lie, which is the same on each of its layers.
struct PlotLayout {
    margins: Margins,
    left: f64,
    x: Axis,
    y: Axis,
}

impl PlotLayout {
    /// Keeps only the ticks that fit. `None` if there is no room for a plot.
    fn new(room: Room, margins: Margins, x: Axis, y: Axis) -> Option<Self> {
        let height = room.height - margins.top - BOTTOM;
        let y = y.fitted_upright(height);
        let left = TITLE_WIDTH + y.ticks.iter().map(|tick| text_width(&tick.1)).fold(0.0, f64::max);
        let width = room.width - left - margins.right;
        (width.min(height) >= SMALLEST_PLOT).then(|| Self { margins, left, x: x.fitted_across(width), y })
    }

    fn chart_on(&self, layer: Layer) -> ChartContext<'static, Layer, Cartesian2d<Axis, Axis>> {
        ChartBuilder::on(&layer.into_drawing_area())
            .margin_top(self.margins.top as u32)
            .margin_right(self.margins.right as u32)
            .x_label_area_size(BOTTOM as u32)
            .y_label_area_size(self.left as u32)
            .build_cartesian_2d(self.x.clone(), self.y.clone())
            .expect(CANNOT_FAIL)
    }

    /// Has plotters draw its mesh in three parts, since each is painted differently.
    fn draw_mesh(&self, canvas: &Canvas) {
        let mut titles = self.chart_on(canvas.typeset_layer(roles::AXIS_TITLE));
        titles
            .configure_mesh()
            .disable_mesh()
            .disable_axes()
            .x_desc(&self.x.title)
            .y_desc(&self.y.title)
            .draw()
            .expect(CANNOT_FAIL);

        let mut rules = self.chart_on(canvas.layer(roles::MESH));
        let mut mesh = rules.configure_mesh();
        if !self.x.is_ruled {
            mesh.disable_x_mesh();
        }
        if !self.y.is_ruled {
            mesh.disable_y_mesh();
        }
        mesh.disable_axes().draw().expect(CANNOT_FAIL);

        let mut axes = self.chart_on(canvas.layer(roles::AXIS));
        axes.configure_mesh().disable_mesh().set_all_tick_mark_size(TICK).draw().expect(CANNOT_FAIL);
    }
}

/// A chart with its axes drawn. Series go on it in the data's units, and annotations in the drawing's.
pub struct Plot {
    canvas: Canvas,
    layout: PlotLayout,
    coordinates: Cartesian2d<Axis, Axis>,
}

impl Plot {
    /// `None` if there is no room for a plot.
    pub fn new(room: Room, margins: Margins, x: Axis, y: Axis) -> Option<Self> {
        let layout = PlotLayout::new(room, margins, x, y)?;
        let canvas = Canvas::new(room);
        layout.draw_mesh(&canvas);
        let coordinates = layout.chart_on(canvas.layer(NOTE)).as_coord_spec().clone();
        Some(Self { canvas, layout, coordinates })
    }

    /// Draws a plotters series, or any run of its elements, on a layer of this role.
    pub fn series<E>(&self, role: Role, elements: impl IntoIterator<Item = E>)
    where
        E: Drawable<Layer>,
        for<'e> &'e E: PointCollection<'e, At>,
    {
        let mut chart = self.layout.chart_on(self.canvas.layer(role));
        chart.draw_series::<BackendCoordOnly, E, E, _>(elements).expect(CANNOT_FAIL);
    }

    /// Draws a line across the plot.
    pub fn level(&self, role: Role, y: f64) {
        self.series(role, LineSeries::new([(f64::NEG_INFINITY, y), (f64::INFINITY, y)], INK));
    }

    /// Where a place is in the drawing's units.
    pub fn locate(&self, at: At) -> (f64, f64) {
        let (x, y) = self.coordinates.translate(&at);
        (x.into(), y.into())
    }

    /// The rectangle between two places, cut to the axes.
    pub fn area(&self, from: At, to: At) -> Area {
        area_between(self.coordinates.translate(&from), self.coordinates.translate(&to))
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

    /// Draws a rectangle over an area of the drawing.
    pub fn block(&self, role: Role, Area { x, y, width, height }: Area) {
        let corners = [pixel((x, y)), pixel((x + width, y + height))];
        annotate(self.canvas.layer(role), Rectangle::new(corners, INK));
    }

    /// Draws a line through points of the drawing.
    pub fn stroke(&self, role: Role, corners: &[(f64, f64)]) {
        let corners: Vec<BackendCoord> = corners.iter().copied().map(pixel).collect();
        annotate(self.canvas.layer(role), PathElement::new(corners, INK));
    }

    /// Writes plain text whose `side` is at a point of the drawing.
    pub fn text(&self, role: Role, side: HPos, point: (f64, f64), text: &str) {
        write(self.canvas.layer(role), side, point, text);
    }

    /// Writes text centred on a point, but moved sideways as far as it takes to stay over the plot.
    pub fn text_within(&self, role: Role, (x, y): (f64, f64), text: &str) {
        let frame = self.frame();
        let half = text_width(text) / 2.0 + 3.0;
        self.text(role, HPos::Center, (x.min(frame.x + frame.width - half).max(frame.x + half), y), text);
    }

    /// Writes a second scale along the top, over the same x.
    pub fn top_axis(&self, axis: Axis) {
        let frame = self.frame();
        let axis = axis.fitted_across(frame.width);
        self.text(NOTE, HPos::Center, (frame.centre().0, frame.y - 1.8 * LINE), &axis.title);
        for (x, label) in &axis.ticks {
            write(
                self.canvas.typeset_layer(NOTE),
                HPos::Center,
                (self.locate((*x, 0.0)).0, frame.y - 0.6 * LINE),
                label,
            );
        }
    }

    /// Draws samples of marks, by shape and role, and their names, in a row above the plot.
    pub fn legend(&self, entries: &[(LegendMark, Role, &str)]) {
        let mut x = self.frame().x;
        for &(mark, role, name) in entries {
            match mark {
                LegendMark::Block => self.block(role, Area { x: x + 2.0, y: 3.0, width: 10.0, height: 10.0 }),
                LegendMark::Line => self.stroke(role, &[(x, 8.0), (x + 13.0, 8.0)]),
                LegendMark::Dot => {
                    annotate(self.canvas.layer(role), Circle::new(pixel((x + 8.0, 8.0)), 3, INK))
                }
            }
            write(self.canvas.typeset_layer(NOTE), HPos::Left, (x + 17.0, 8.0), name);
            x += text_width(name) + 26.0;
        }
    }

    pub fn finish(self) -> Drawing {
        self.canvas.finish()
    }
}

/// Draws a plotters element whose points are pixels of the drawing, and may lie outside the axes.
fn annotate<E>(layer: Layer, element: E)
where
    E: Drawable<Layer>,
    for<'e> &'e E: PointCollection<'e, BackendCoord>,
{
    layer.into_drawing_area().draw::<E, BackendCoordOnly>(&element).expect(CANNOT_FAIL);
}

fn write(layer: Layer, side: HPos, point: (f64, f64), text: &str) {
    let style = FontDesc::new(FontFamily::SansSerif, LINE, FontStyle::Normal)
        .color(&INK)
        .pos(Pos::new(side, VPos::Center));
    layer.into_drawing_area().draw_text(text, &style, pixel(point)).expect(CANNOT_FAIL);
}

fn pixel((x, y): (f64, f64)) -> BackendCoord {
    (nearest_pixel(x), nearest_pixel(y))
}
