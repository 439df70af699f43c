//! SVG elements from numbers. These functions round coordinates and leave out empty classes, so that a drawing
//! says only what stands where.

use std::rc::Rc;

use model::figures::geometry::{Area, at};
use yew::prelude::*;
use yew::virtual_dom::VTag;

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

/// Gives an element the key by which Yew knows it among its siblings.
pub fn keyed(key: String, mut element: Html) -> Html {
    if let Html::VTag(tag) = &mut element {
        Rc::make_mut(tag).key = Some(key.into());
    }
    element
}

pub fn group(class: &str, children: Vec<Html>) -> Html {
    element("g", class, Vec::new(), children)
}

pub fn rect(class: &str, area: Area, radius: f64) -> Html {
    let Area { x, y, width, height } = area;
    // A drawing that is squeezed below its margins has negative sizes, which are errors in SVG.
    let [width, height, radius] = [width, height, radius].map(|size| size.max(0.0));
    let attributes = [("x", x), ("y", y), ("width", width), ("height", height), ("rx", radius)];
    element("rect", class, attributes.map(|(name, value)| (name, at(value))).into(), Vec::new())
}

pub fn path(class: &str, data: String) -> Html {
    element("path", class, vec![("d", data)], Vec::new())
}

/// The data of a path through these points.
pub fn line_through(points: impl IntoIterator<Item = (f64, f64)>) -> String {
    let step = |(index, (x, y))| format!("{}{} {}", if index == 0 { 'M' } else { 'L' }, at(x), at(y));
    points.into_iter().enumerate().map(step).collect()
}

/// Text centred on a point, unless its class says `start` or `end`.
pub fn text(class: &str, (x, y): (f64, f64), content: impl Into<Html>) -> Html {
    element("text", class, vec![("x", at(x)), ("y", at(y))], vec![content.into()])
}

/// Where a pointer is within the element that `node` refers to, in units of `scale` pixels.
pub fn pointer_in(node: &NodeRef, event: &MouseEvent, scale: f64) -> Option<(f64, f64)> {
    let frame = node.cast::<web_sys::Element>()?.get_bounding_client_rect();
    Some((
        (f64::from(event.client_x()) - frame.left()) / scale,
        (f64::from(event.client_y()) - frame.top()) / scale,
    ))
}
