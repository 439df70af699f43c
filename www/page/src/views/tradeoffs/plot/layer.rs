//! The plotters backend: it turns what plotters draws into SVG nodes of one class.
//!
//! Plotters' own SVG backend writes a string with its colours fixed in it. Nodes with a class follow the theme
//! without being drawn again, and text only ever becomes a text node.

use std::cell::RefCell;
use std::convert::Infallible;
use std::rc::Rc;

use model::figures::geometry::Area;
use model::text::{Font, without_markup};
use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontTransform,
};
use yew::Html;

use crate::widgets::{svg, typeset};

/// The height of a line of text.
pub const LINE: f64 = 15.0;
const CORNER_RADIUS: f64 = 2.0;

/// All the nodes of one chart, in the order in which its layers drew them. Clones share the nodes.
#[derive(Clone)]
pub struct Canvas {
    size: (u32, u32),
    nodes: Rc<RefCell<Vec<Html>>>,
}

impl Canvas {
    pub fn new(size: (u32, u32)) -> Self {
        Self { size, nodes: Rc::default() }
    }

    /// A layer whose text is written as it is, as the labels of symbols have to be.
    pub fn layer(&self, class: &'static str) -> Layer {
        Layer { canvas: self.clone(), class, has_markup: false }
    }

    /// A layer whose text is the page's own, and has markup.
    pub fn typeset_layer(&self, class: &'static str) -> Layer {
        Layer { has_markup: true, ..self.layer(class) }
    }

    pub fn finish(self) -> Html {
        self.nodes.take().into_iter().collect()
    }
}

/// A part of a chart that the style sheet paints alike. It takes places, anchors and rotations from plotters, and
/// leaves colours, stroke widths and fonts to the rules for its class.
pub struct Layer {
    canvas: Canvas,
    class: &'static str,
    has_markup: bool,
}

type Drawn = Result<(), DrawingErrorKind<Infallible>>;

impl Layer {
    fn add(&self, node: Html) -> Drawn {
        self.canvas.nodes.borrow_mut().push(node);
        Ok(())
    }
}

impl DrawingBackend for Layer {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        self.canvas.size
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, (x, y): BackendCoord, colour: BackendColor) -> Drawn {
        self.draw_rect((x, y), (x + 1, y + 1), &colour, true)
    }

    fn draw_line<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, style: &S) -> Drawn {
        self.draw_path([from, to], style)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, _: &S) -> Drawn {
        let data = svg::line_through(path.into_iter().map(|(x, y)| (f64::from(x), f64::from(y))));
        if data.is_empty() { Ok(()) } else { self.add(svg::path(self.class, data)) }
    }

    fn draw_rect<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, _: &S, _: bool) -> Drawn {
        self.add(svg::rect(self.class, area_between(from, to), CORNER_RADIUS))
    }

    fn draw_circle<S: BackendStyle>(&mut self, (x, y): BackendCoord, radius: u32, _: &S, _: bool) -> Drawn {
        let attributes = vec![("cx", x.to_string()), ("cy", y.to_string()), ("r", radius.to_string())];
        self.add(svg::element("circle", self.class, attributes, Vec::new()))
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, (x, y): BackendCoord) -> Drawn {
        let content = if self.has_markup { typeset(text) } else { text.into() };
        let side = match style.anchor().h_pos {
            HPos::Left => " start",
            HPos::Center => "",
            HPos::Right => " end",
        };
        // The page's text is placed by the middle of its line.
        let drop = match style.anchor().v_pos {
            VPos::Top => LINE / 2.0,
            VPos::Center => 0.0,
            VPos::Bottom => -LINE / 2.0 - 2.0,
        };
        let label = svg::text(&format!("{}{side}", self.class), (x.into(), f64::from(y) + drop), content);
        let degrees = match style.transform() {
            FontTransform::None => return self.add(label),
            FontTransform::Rotate90 => 90,
            FontTransform::Rotate180 => 180,
            FontTransform::Rotate270 => -90,
        };
        self.add(svg::element(
            "g",
            "",
            vec![("transform", format!("rotate({degrees} {x} {y})"))],
            vec![label],
        ))
    }

    fn estimate_text_size<S: BackendTextStyle>(
        &self,
        text: &str,
        _: &S,
    ) -> Result<(u32, u32), DrawingErrorKind<Infallible>> {
        Ok((text_width(text) as u32, LINE as u32))
    }
}

/// The pixel nearest to a coordinate.
///
/// The cast would quietly turn NaN into 0, so this is the last place at which a test can see a bad coordinate.
pub fn nearest_pixel(coordinate: f64) -> i32 {
    debug_assert!(coordinate.is_finite(), "a chart has the coordinate {coordinate}");
    coordinate.round() as i32
}

pub fn area_between(a: BackendCoord, b: BackendCoord) -> Area {
    Area {
        x: a.0.min(b.0).into(),
        y: a.1.min(b.1).into(),
        width: a.0.abs_diff(b.0).into(),
        height: a.1.abs_diff(b.1).into(),
    }
}

/// The width of a label, which may have markup.
pub fn text_width(label: &str) -> f64 {
    Font::Note.width(&without_markup(label))
}
