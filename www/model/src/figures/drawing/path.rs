//! The lines of a drawing, and the areas that they enclose.

use crate::figures::geometry::{Area, Point, at};

/// Any number of separate lines. Collecting paths joins them into one.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Path(Vec<Segment>);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    Move(Point),
    Line(Point),
    /// A quadratic curve that rounds a corner.
    Curve {
        corner: Point,
        to: Point,
    },
    Close,
}

impl Path {
    pub fn through(points: impl IntoIterator<Item = Point>) -> Self {
        let segment = |(index, point)| if index == 0 { Segment::Move(point) } else { Segment::Line(point) };
        Self(points.into_iter().enumerate().map(segment).collect())
    }

    pub fn polygon(corners: impl IntoIterator<Item = Point>) -> Self {
        let path = Self::through(corners);
        if path.is_empty() { path } else { path.then(Segment::Close) }
    }

    pub fn then(mut self, segment: Segment) -> Self {
        self.0.push(segment);
        self
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn segments(&self) -> &[Segment] {
        &self.0
    }

    /// The path as the `d` attribute of SVG.
    pub fn svg_data(&self) -> String {
        let mut data = String::new();
        for segment in &self.0 {
            let mut add = |before: &str, (x, y): Point| data.extend([before, &at(x), " ", &at(y)]);
            match *segment {
                Segment::Move(to) => add("M", to),
                Segment::Line(to) => add("L", to),
                Segment::Curve { corner, to } => {
                    add("Q", corner);
                    add(" ", to);
                }
                Segment::Close => data.push('z'),
            }
        }
        data
    }
}

impl From<Area> for Path {
    fn from(area: Area) -> Self {
        let Area { x, y, .. } = area;
        Self::polygon([(x, y), (area.right(), y), (area.right(), area.bottom()), (x, area.bottom())])
    }
}

impl<Part: Into<Path>> FromIterator<Part> for Path {
    fn from_iter<Parts: IntoIterator<Item = Part>>(parts: Parts) -> Self {
        Self(parts.into_iter().flat_map(|part| part.into().0).collect())
    }
}
