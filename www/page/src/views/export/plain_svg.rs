//! Turns the styles of a drawing into attributes of SVG 1.1, which is as much as slide programs know.

use model::figures::geometry::at;
use model::views::export::Paint;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CssStyleDeclaration, Element};

use crate::browser;

/// The inherited properties whose computed values are valid as they are.
const AS_COMPUTED: [&str; 7] = [
    "stroke-width",
    "stroke-dasharray",
    "stroke-linecap",
    "stroke-linejoin",
    "font-size",
    "font-style",
    "text-anchor",
];
/// For programs that ignore the embedded font, the others are those nearest to it in width.
const FONTS: &str = "'Source Sans 3', Calibri, Carlito, Arial, sans-serif";
/// How far the baseline of the page's font lies under the middle of a line, as a share of its size.
const BASELINE_DROP: f64 = 0.32;

type Attributes = Vec<(&'static str, String)>;

/// An element, with the attributes that it will get.
struct Restyled {
    element: Element,
    attributes: Attributes,
    is_hidden: bool,
    has_halo: bool,
}

/// Replaces a drawing's classes by the attributes that they stand for. The drawing has to be in the page.
pub fn make_plain(drawing: &Element) -> Result<(), JsValue> {
    // All is read before anything is changed, since a parent's class decides its children's styles.
    let mut all = Vec::new();
    read(drawing, &Vec::new(), &mut all);
    for Restyled { element, attributes, .. } in &all {
        for name in ["class", "style", "opacity", "aria-hidden", "data-tip", "data-still"] {
            element.remove_attribute(name)?;
        }
        for (name, value) in attributes {
            element.set_attribute(name, value)?;
        }
    }
    for Restyled { element, is_hidden, has_halo, .. } in &all {
        if *is_hidden {
            element.remove();
        } else if *has_halo {
            // SVG 1.1 paints a stroke over the letters, so they are written once more on top of it.
            let letters: Element = element.clone_node_with_deep(true)?.unchecked_into();
            letters.set_attribute("stroke", "none")?;
            element.after_with_node_1(&letters)?;
        }
    }
    Ok(())
}

fn read(element: &Element, of_parent: &Attributes, all: &mut Vec<Restyled>) {
    let style = Computed::of(element);
    let is_text = element.tag_name() == "text";
    let inherited = inherited(&style);
    let mut attributes = inherited.clone();
    attributes.retain(|attribute| !of_parent.contains(attribute));
    if style.number("opacity") < 1.0 {
        attributes.push(("opacity", style.get("opacity")));
    }
    // Many programs pass over `dominant-baseline`, so the text is moved instead.
    if is_text && style.get("dominant-baseline") == "central" {
        let middle = element.get_attribute("y").and_then(|y| y.parse().ok()).unwrap_or(0.0);
        attributes.push(("y", at(middle + BASELINE_DROP * style.number("font-size"))));
    }
    let is_hidden = style.get("display") == "none";
    let has_halo = is_text && style.get("stroke") != "none";
    all.push(Restyled { element: element.clone(), attributes, is_hidden, has_halo });

    let mut next = element.first_element_child();
    while let Some(child) = next {
        read(&child, &inherited, all);
        next = child.next_element_sibling();
    }
}

fn inherited(style: &Computed) -> Attributes {
    let mut attributes = vec![("font-family", FONTS.into())];
    for name in AS_COMPUTED {
        attributes.push((name, style.get(name)));
    }
    for (name, opacity) in [("fill", "fill-opacity"), ("stroke", "stroke-opacity")] {
        let paint = Paint::from_css(&style.get(name));
        attributes.push((name, paint.colour));
        attributes.push((opacity, (paint.opacity * style.number(opacity)).to_string()));
    }
    // SVG 1.1 has weights only in hundreds, and its keywords are sensitive to case.
    let weight = if style.number("font-weight") >= 600.0 { "bold" } else { "normal" };
    let edges = if style.get("shape-rendering") == "auto" { "auto" } else { "crispEdges" };
    attributes.extend([("font-weight", weight.into()), ("shape-rendering", edges.into())]);
    attributes
}

/// The styles that are in force on an element.
pub struct Computed(Option<CssStyleDeclaration>);

impl Computed {
    pub fn of(element: &Element) -> Self {
        Self(browser::window().get_computed_style(element).ok().flatten())
    }

    pub fn get(&self, property: &str) -> String {
        self.0.as_ref().and_then(|style| style.get_property_value(property).ok()).unwrap_or_default()
    }

    /// A number, or a length in pixels.
    pub fn number(&self, property: &str) -> f64 {
        self.get(property).trim_end_matches("px").parse().unwrap_or(0.0)
    }
}
