//! SVG elements from numbers. One function an element keeps the wasm far smaller than `html!` at each use.

use yew::prelude::*;
use yew::virtual_dom::VTag;

/// A coordinate, to a tenth of a unit.
pub fn at(value: f64) -> String {
    let tenths = (value * 10.0).round() as i64;
    format!("{}{}.{}", if tenths < 0 { "-" } else { "" }, tenths.abs() / 10, tenths.abs() % 10)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Area {
    /// Smaller by `margin` on every side; larger if that is negative.
    pub fn inset(self, margin: f64) -> Self {
        let (width, height) = ((self.width - 2.0 * margin).max(0.0), (self.height - 2.0 * margin).max(0.0));
        Self { x: self.x + margin, y: self.y + margin, width, height }
    }

    pub fn centre(self) -> (f64, f64) {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    pub fn contains(self, (x, y): (f64, f64)) -> bool {
        (self.x..self.x + self.width).contains(&x) && (self.y..self.y + self.height).contains(&y)
    }

    /// As part of a path.
    pub fn outline(self) -> String {
        format!("M{} {}h{}v{}H{}z", at(self.x), at(self.y), at(self.width), at(self.height), at(self.x))
    }
}

pub fn element(
    name: &'static str,
    class: &str,
    attributes: Vec<(&'static str, String)>,
    children: Vec<Html>,
) -> Html {
    let mut tag = VTag::new(name);
    if !class.is_empty() {
        tag.add_attribute("class", class.to_owned());
    }
    attributes.into_iter().for_each(|(name, value)| tag.add_attribute(name, value));
    tag.add_children(children);
    tag.into()
}

pub fn group(class: &str, children: Vec<Html>) -> Html {
    element("g", class, Vec::new(), children)
}

pub fn rect(class: &str, area: Area, radius: f64) -> Html {
    let Area { x, y, width, height } = area;
    let attributes = [("x", x), ("y", y), ("width", width), ("height", height), ("rx", radius)];
    element("rect", class, attributes.map(|(name, value)| (name, at(value))).into(), Vec::new())
}

pub fn path(class: &str, data: String) -> Html {
    element("path", class, vec![("d", data)], Vec::new())
}

/// Text centred on a point, unless its class says `start` or `end`.
pub fn text(class: &str, (x, y): (f64, f64), content: impl Into<Html>) -> Html {
    element("text", class, vec![("x", at(x)), ("y", at(y))], vec![content.into()])
}

/// Text with a raised (`rise` above 0) or lowered part, and more text after it.
pub fn scripted(before: &str, script: &str, rise: f64, after: &str) -> Html {
    let span = |class: &str, shift: f64, text: &str| {
        element("tspan", class, vec![("dy", at(shift))], vec![text.into()])
    };
    [Html::from(before), span("script", -rise, script), span("", rise, after)].into_iter().collect()
}

/// The text, cut with an ellipsis to at most `room` characters; empty if not even one fits.
pub fn clipped(text: &str, room: usize) -> String {
    match room {
        _ if text.chars().count() <= room => text.into(),
        0..=2 => String::new(),
        _ => text.chars().take(room - 1).chain(['…']).collect(),
    }
}

/// Where a pointer is within the element that `node` refers to, in units of `scale` pixels.
pub fn pointer_in(node: &NodeRef, event: &MouseEvent, scale: f64) -> Option<(f64, f64)> {
    let frame = node.cast::<web_sys::Element>()?.get_bounding_client_rect();
    Some((
        (f64::from(event.client_x()) - frame.left()) / scale,
        (f64::from(event.client_y()) - frame.top()) / scale,
    ))
}
