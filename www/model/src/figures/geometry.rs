//! Rooms, points and rectangles, in the units of a drawing.

use super::motion::between;
use crate::text::Font;

/// Across from the left, and down from the top.
pub type Point = (f64, f64);

/// The place for which a picture is laid out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Room {
    pub width: f64,
    pub height: f64,
    /// No type is smaller than this, except for powers and subscripts. What would need smaller type is left out.
    pub least_font: Font,
    /// Pixels to a unit. On the page, units grow with the size of its text.
    pub scale: f64,
}

impl Default for Room {
    fn default() -> Self {
        Self::new(0.0, 0.0)
    }
}

impl Room {
    /// A room that is seen from close by, where the smallest type can be read.
    pub const fn new(width: f64, height: f64) -> Self {
        Self { width, height, least_font: Font::Small, scale: 1.0 }
    }

    /// The room as it is seen from the back of a hall.
    pub const fn projected(self) -> Self {
        Self { least_font: Font::Note, ..self }
    }

    /// A font, or the room's least if that is larger.
    pub fn font(self, font: Font) -> Font {
        font.max(self.least_font)
    }

    /// The largest font up to `largest` in which something fits, or else the room's least.
    pub fn largest_font(self, largest: Font, fits: impl Fn(Font) -> bool) -> Font {
        let allowed = Font::ALL.into_iter().filter(|font| (self.least_font..=largest).contains(font));
        allowed.rev().find(|&font| fits(font)).unwrap_or(self.least_font)
    }
}

/// The heights that a picture asks for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Heights {
    /// Any lower, and it has to leave out numbers.
    pub least: f64,
    /// At this height it looks its best.
    pub usual: f64,
}

impl Heights {
    /// The heights of two pictures that stand in one room. If that is too low for both, the second gives way.
    pub fn share(self, second: Self, room: f64) -> [f64; 2] {
        let spare = room - self.least - second.least;
        let wanted = self.usual - self.least;
        let first = match spare >= 0.0 {
            true => self.least + spare * wanted / (wanted + second.usual - second.least).max(1.0),
            false => self.least.min(room - second.least.min(room / 3.0)),
        };
        [first.floor(), room - first.floor()]
    }
}

/// A coordinate as SVG text, to a tenth of a unit.
pub fn at(value: f64) -> String {
    let tenths = (value * 10.0).round() as i64;
    format!("{}{}.{}", if tenths < 0 { "-" } else { "" }, tenths.abs() / 10, tenths.abs() % 10)
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Area {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Area {
    /// The rectangle made smaller by `margin` on every side, or larger if that is negative.
    pub fn inset(self, margin: f64) -> Self {
        let (width, height) = ((self.width - 2.0 * margin).max(0.0), (self.height - 2.0 * margin).max(0.0));
        Self { x: self.x + margin, y: self.y + margin, width, height }
    }

    /// The rectangle that lies this share of the way to another.
    pub fn towards(self, other: Self, share: f64) -> Self {
        Self {
            x: between(self.x, other.x, share),
            y: between(self.y, other.y, share),
            width: between(self.width, other.width, share),
            height: between(self.height, other.height, share),
        }
    }

    /// A rectangle of this size around a point.
    pub fn around((x, y): Point, width: f64, height: f64) -> Self {
        Self { x: x - width / 2.0, y: y - height / 2.0, width, height }
    }

    pub fn right(self) -> f64 {
        self.x + self.width
    }

    pub fn bottom(self) -> f64 {
        self.y + self.height
    }

    pub fn centre(self) -> Point {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    pub fn contains(self, (x, y): Point) -> bool {
        (self.x..self.x + self.width).contains(&x) && (self.y..self.y + self.height).contains(&y)
    }

    /// Whether the two have more than an edge in common.
    pub fn meets(self, other: Self) -> bool {
        self.x < other.right() && other.x < self.right() && self.y < other.bottom() && other.y < self.bottom()
    }
}
