//! The plotters backend: it turns what plotters draws into shapes of a drawing, all in one role.
//!
//! Plotters' own SVG backend writes a string with its colours fixed in it. A drawing follows the theme, and is
//! exported as every other picture is.

use std::cell::RefCell;
use std::convert::Infallible;
use std::rc::Rc;

use model::figures::drawing::{Anchor, Drawing, Label, NOTE, Path, Role, Shape, line, rectangle};
use model::figures::geometry::{Area, Room};
use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontTransform,
};

/// The height of a line of text.
pub const LINE: f64 = 15.0;
const CORNER_RADIUS: f64 = 2.0;

/// All the shapes of one chart, in the order in which its layers drew them. Clones share the shapes.
#[derive(Clone)]
pub struct Canvas {
    room: Room,
    shapes: Rc<RefCell<Vec<Shape>>>,
}

impl Canvas {
    pub fn new(room: Room) -> Self {
        Self { room, shapes: Rc::default() }
    }

    /// A layer whose text is written as it is, as the labels of symbols have to be.
    pub fn layer(&self, role: Role) -> Layer {
        Layer { canvas: self.clone(), role, has_markup: false }
    }

    /// A layer whose text is the page's own, and has markup.
    pub fn typeset_layer(&self, role: Role) -> Layer {
        Layer { has_markup: true, ..self.layer(role) }
    }

    pub fn finish(self) -> Drawing {
        Drawing::new(self.room, [self.shapes.take()])
    }
}

/// A part of a chart that is painted alike. It takes places, anchors and rotations from plotters, and colours,
/// stroke widths and fonts from its role.
pub struct Layer {
    canvas: Canvas,
    role: Role,
    has_markup: bool,
}

type Drawn = Result<(), DrawingErrorKind<Infallible>>;

impl Layer {
    fn add(&self, shape: Shape) -> Drawn {
        self.canvas.shapes.borrow_mut().push(shape);
        Ok(())
    }
}

impl DrawingBackend for Layer {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        (self.canvas.room.width as u32, self.canvas.room.height as u32)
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
        // A thin line is sharp only along the middle of a pixel.
        self.add(line(
            self.role,
            Path::through(path.into_iter().map(|(x, y)| (f64::from(x) + 0.5, f64::from(y) + 0.5))),
        ))
    }

    fn draw_rect<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, _: &S, _: bool) -> Drawn {
        self.add(rectangle(self.role, area_between(from, to), CORNER_RADIUS))
    }

    fn draw_circle<S: BackendStyle>(&mut self, (x, y): BackendCoord, radius: u32, _: &S, _: bool) -> Drawn {
        let diameter = 2.0 * f64::from(radius);
        let area = Area::around((f64::from(x) + 0.5, f64::from(y) + 0.5), diameter, diameter);
        self.add(rectangle(self.role, area, radius.into()))
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, (x, y): BackendCoord) -> Drawn {
        let anchor = match style.anchor().h_pos {
            HPos::Left => Anchor::Start,
            HPos::Center => Anchor::Middle,
            HPos::Right => Anchor::End,
        };
        // A label is placed by the middle of its line.
        let drop = match style.anchor().v_pos {
            VPos::Top => LINE / 2.0,
            VPos::Center => 0.0,
            VPos::Bottom => -LINE / 2.0 - 2.0,
        };
        // Plotters turns only the title of the y axis, which reads upwards.
        let is_turned = !matches!(style.transform(), FontTransform::None);
        let (x, y) = (f64::from(x), f64::from(y));
        // It draws the ticks of an axis with their labels, so a role for lines writes as a note.
        let mut role = if self.role.fill.is_some() { self.role } else { NOTE };
        role.anchor = anchor;
        role.font = self.canvas.room.font(role.font);
        let at = if is_turned { (x + drop, y) } else { (x, y + drop) };
        self.add(Shape::Label(Label { role, at, text: text.into(), has_markup: self.has_markup, is_turned }))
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
    NOTE.typeset_width(label)
}
