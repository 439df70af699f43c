//! Sizes and rectangles, in the units of a drawing.

use super::motion::between;

/// The room for a drawing. Its units grow with the font, so presenting needs no layout of its own.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
    /// Pixels to a unit.
    pub scale: f64,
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

    pub fn centre(self) -> (f64, f64) {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    pub fn contains(self, (x, y): (f64, f64)) -> bool {
        (self.x..self.x + self.width).contains(&x) && (self.y..self.y + self.height).contains(&y)
    }

    /// The rectangle as part of an SVG path.
    pub fn outline(self) -> String {
        format!("M{} {}h{}v{}H{}z", at(self.x), at(self.y), at(self.width), at(self.height), at(self.x))
    }
}
