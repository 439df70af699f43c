//! Small steps on the elements of a drawing.

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CssStyleDeclaration, Element};

use crate::browser;

pub fn all_in(root: &Element, selector: &str) -> Vec<Element> {
    let Ok(found) = root.query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| found.get(index)).map(JsCast::unchecked_into).collect()
}

pub fn all_in_page(selector: &str) -> Vec<Element> {
    browser::document().document_element().map(|root| all_in(&root, selector)).unwrap_or_default()
}

/// Adds an SVG element as the last child of another.
pub fn append(
    parent: &Element,
    name: &str,
    attributes: &[(&str, &str)],
    text: &str,
) -> Result<Element, JsValue> {
    let element = browser::document().create_element_ns(parent.namespace_uri().as_deref(), name)?;
    for (name, value) in attributes {
        element.set_attribute(name, value)?;
    }
    element.set_text_content(Some(text));
    parent.append_child(&element)?;
    Ok(element)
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
