//! A plotters backend that makes SVG nodes with classes in place of colours and fonts.
//!
//! The style sheet then decides how a chart looks, in light and in dark, and text only ever
//! becomes a text node.

use std::cell::RefCell;
use std::convert::Infallible;
use std::rc::Rc;

use model::figures::geometry::Area;
use model::text::{Font, without_markup};
use plotters::style::RGBColor;
use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontTransform,
};
use yew::Html;

use crate::widgets::{svg, typeset};

/// The height of a line of text.
pub const LINE: f64 = 15.0;
/// Text whose class begins with this has markup. The labels of symbols never have such a class.
const TYPESET: &str = "typeset";

/// Clones draw on the same sheet.
#[derive(Clone)]
pub struct Sheet {
    size: (u32, u32),
    classes: Rc<RefCell<Vec<&'static str>>>,
    nodes: Rc<RefCell<Vec<Html>>>,
}

type Drawn = Result<(), DrawingErrorKind<Infallible>>;

impl Sheet {
    pub fn new(size: (u32, u32)) -> Self {
        Self { size, classes: Rc::default(), nodes: Rc::default() }
    }

    /// Plotters passes on colours but not classes, so the index of each class is carried in the red channel
    /// of a colour.
    pub fn ink(&self, class: &'static str) -> RGBColor {
        let mut classes = self.classes.borrow_mut();
        let index = classes.iter().position(|&known| known == class).unwrap_or_else(|| {
            classes.push(class);
            classes.len() - 1
        });
        RGBColor(index as u8, 0, 0)
    }

    pub fn finish(&self) -> Html {
        self.nodes.take().into_iter().collect()
    }

    fn class(&self, ink: BackendColor) -> &'static str {
        self.classes.borrow().get(usize::from(ink.rgb.0)).copied().unwrap_or_default()
    }

    fn add(&self, node: Html) -> Drawn {
        self.nodes.borrow_mut().push(node);
        Ok(())
    }
}

impl DrawingBackend for Sheet {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        self.size
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, (x, y): BackendCoord, ink: BackendColor) -> Drawn {
        self.draw_rect((x, y), (x + 1, y + 1), &ink, true)
    }

    fn draw_line<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, style: &S) -> Drawn {
        self.draw_path([from, to], style)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        let corners: Vec<String> = path.into_iter().map(|(x, y)| format!("{x} {y}")).collect();
        if corners.is_empty() {
            return Ok(());
        }
        self.add(svg::path(self.class(style.color()), format!("M{}", corners.join("L"))))
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
        _: bool,
    ) -> Drawn {
        self.add(svg::rect(self.class(style.color()), area_between(from, to), 2.0))
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        (x, y): BackendCoord,
        radius: u32,
        style: &S,
        _: bool,
    ) -> Drawn {
        let attributes = vec![("cx", x.to_string()), ("cy", y.to_string()), ("r", radius.to_string())];
        self.add(svg::element("circle", self.class(style.color()), attributes, Vec::new()))
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, (x, y): BackendCoord) -> Drawn {
        let class = self.class(style.color());
        let anchor = style.anchor();
        let content = if class.starts_with(TYPESET) { typeset(text) } else { text.into() };
        let side = match anchor.h_pos {
            HPos::Left => " start",
            HPos::Center => "",
            HPos::Right => " end",
        };
        let drop = match anchor.v_pos {
            VPos::Top => LINE / 2.0,
            VPos::Center => 0.0,
            VPos::Bottom => -LINE / 2.0 - 2.0,
        };
        let label = svg::text(&format!("{class}{side}"), (x.into(), f64::from(y) + drop), content);
        self.add(match style.transform() {
            FontTransform::Rotate270 => {
                svg::element("g", "", vec![("transform", format!("rotate(-90 {x} {y})"))], vec![label])
            }
            _ => label,
        })
    }

    fn estimate_text_size<S: BackendTextStyle>(
        &self,
        text: &str,
        _: &S,
    ) -> Result<(u32, u32), DrawingErrorKind<Infallible>> {
        Ok((text_width(text) as u32, LINE as u32))
    }
}

pub fn area_between(a: BackendCoord, b: BackendCoord) -> Area {
    let width = a.0.abs_diff(b.0).into();
    let height = a.1.abs_diff(b.1).into();
    Area { x: a.0.min(b.0).into(), y: a.1.min(b.1).into(), width, height }
}

/// The width of a label, which may have markup.
pub fn text_width(label: &str) -> f64 {
    Font::Note.width(&without_markup(label))
}
