//! Writes a drawing of the model as the page's SVG. Its colours name the theme's properties, so they follow a change
//! of theme. The words of a role become classes, which the style sheet uses only for motion.

use std::rc::Rc;

use model::figures::drawing::{Block, Colour, Drawing, Group, Label, Role, Run, Shape, Subject};
use model::figures::geometry::{Area, Point, Room, at};
use yew::prelude::*;
use yew::virtual_dom::VTag;

/// The contents of an `svg` element.
pub fn contents(drawing: &Drawing) -> Html {
    drawing.layers.iter().map(|shapes| html! { <Layer shapes={shapes.clone()} /> }).collect()
}

/// An `svg` element of this class that shows a room.
pub fn frame(name: &'static str, room: Room, contents: Html) -> Html {
    let Room { width, height, scale, .. } = room;
    html! {
        <svg class={classes!(name, "drawing")} aria-hidden="true" viewBox={format!("0 0 {} {}", at(width), at(height))}
            width={at(width * scale)} height={at(height * scale)}>
            {contents}
        </svg>
    }
}

/// A drawing that does not answer to the pointer.
pub fn still(name: &'static str, drawing: &Drawing) -> Html {
    frame(name, drawing.room, contents(drawing))
}

#[derive(Properties, PartialEq)]
struct LayerProps {
    shapes: Rc<Vec<Shape>>,
}

/// A component of its own, so that a step or a frame writes only the layers that it changes.
#[component]
fn Layer(LayerProps { shapes }: &LayerProps) -> Html {
    element("g", Vec::new(), shapes.iter().map(shape)).into()
}

fn shape(shape: &Shape) -> Html {
    match shape {
        _ if shape.is_blank() => Html::default(),
        Shape::Block(block) => self::block(block),
        Shape::Line(role, path) => {
            let mut attributes = vec![class(role), ("style", paint(role)), ("d", path.svg_data())];
            // The style sheet traces the staircase, and has to know how long that is.
            attributes.extend((role.words() == ["staircase"]).then(|| ("pathLength", "1".into())));
            element("path", attributes, []).into()
        }
        Shape::Label(label) => self::label(label),
        Shape::Group(Group { name, opacity, shapes }) => {
            let attributes = vec![("class", name.to_string()), ("opacity", at(*opacity))];
            element("g", attributes, shapes.iter().map(self::shape)).into()
        }
    }
}

fn block(Block { role, area, radius, subject, contents }: &Block) -> Html {
    let Area { x, y, width, height } = *area;
    let sizes = [("x", x), ("y", y), ("width", width), ("height", height), ("rx", *radius)];
    let mut own = Vec::from(sizes.map(|(name, value)| (name, at(value))));
    own.push(("style", paint(role)));
    if *subject == Subject::Nothing && contents.is_empty() {
        own.push(class(role));
        return element("rect", own, []).into();
    }
    let mut attributes = subject.attributes();
    attributes.push(class(role));
    let rectangle = element("rect", own, []).into();
    let mut group = element("g", attributes, [rectangle].into_iter().chain(contents.iter().map(shape)));
    // The key keeps an item in its element, so that its colour changes smoothly.
    if let Subject::Item { id, .. } = subject {
        group.key = Some(format!("{} {} {}", id.row, id.is_package, id.rank).into());
    }
    group.into()
}

/// Only text nodes are ever made from a label, so nothing in it can become an element.
fn label(label: &Label) -> Html {
    let role = &label.role;
    let (x, y) = label.at;
    let size = at(role.font.size());
    let weight = if role.is_bold { ";font-weight:650" } else { "" };
    let style = format!("{};font-size:{size}px;text-anchor:{}{weight}", paint(role), role.anchor.svg_name());
    let mut attributes = vec![class(role), ("x", at(x)), ("y", at(label.baseline())), ("style", style)];
    attributes.extend(label.is_turned.then(|| ("transform", format!("rotate(-90 {} {})", at(x), at(y)))));
    attributes.extend(label.term().map(|term| ("data-tip", term.meaning.into())));
    let span = |(run, shift): (Run, f64)| {
        let mut attributes = vec![("dy", at(shift))];
        if run.is_script() {
            attributes.extend([("class", "script".into()), ("font-size", at(Run::SCRIPT_FONT.size()))]);
        } else if run.is_italic {
            attributes.push(("font-style", "italic".into()));
        } else if shift == 0.0 {
            return run.text.into();
        }
        element("tspan", attributes, [run.text.into()]).into()
    };
    element("text", attributes, label.shifted_runs().map(span)).into()
}

fn class(role: &Role) -> (&'static str, String) {
    ("class", role.words().join(" "))
}

fn paint(role: &Role) -> String {
    let colour = |name: &str, colour: Colour| match colour.opacity {
        100 => format!("{name}:{}", colour.css()),
        opacity => format!("{name}:{};{name}-opacity:.{opacity:02}", colour.css()),
    };
    let mut style = role.fill.map_or("fill:none".into(), |fill| colour("fill", fill));
    if let Some(stroke) = role.stroke {
        style.extend([";", &colour("stroke", stroke), ";stroke-width:", &at(role.thickness)]);
        style.extend(role.dashes.map(|(dash, gap)| format!(";stroke-dasharray:{} {}", at(dash), at(gap))));
    }
    style
}

fn element(
    name: &'static str,
    attributes: Vec<(&'static str, String)>,
    children: impl IntoIterator<Item = Html>,
) -> VTag {
    let mut tag = VTag::new(name);
    attributes.into_iter().for_each(|(name, value)| tag.add_attribute(name, value));
    tag.add_children(children);
    tag
}

/// Where a pointer is within the element that `node` refers to, in units of `scale` pixels.
pub fn pointer_in(node: &NodeRef, event: &MouseEvent, scale: f64) -> Option<Point> {
    let frame = node.cast::<web_sys::Element>()?.get_bounding_client_rect();
    Some((
        (f64::from(event.client_x()) - frame.left()) / scale,
        (f64::from(event.client_y()) - frame.top()) / scale,
    ))
}
