//! A drawing of the stage as a file that needs neither the page's styles nor its fonts.

use js_sys::{Promise, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, CanvasRenderingContext2d, Element, HtmlCanvasElement, HtmlImageElement, Response, XmlSerializer,
};

use super::download;
use crate::browser;

const MARGIN: f64 = 12.0;
/// The longer side of a PNG in pixels, which is sharp on a projector whatever the size of the window.
const PNG_WIDTH: f64 = 2400.0;
const INHERITED: [&str; 16] = [
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-width",
    "stroke-opacity",
    "stroke-dasharray",
    "stroke-linecap",
    "stroke-linejoin",
    "paint-order",
    "shape-rendering",
    "visibility",
    "font-family",
    "font-size",
    "font-style",
    "font-weight",
    "text-anchor",
];
/// Properties that are not inherited, each with its default value, which need not be written.
const OWN: [(&str, &str); 3] =
    [("opacity", "1"), ("dominant-baseline", "auto"), ("stop-color", "rgb(0, 0, 0)")];

/// The drawings on the stage, each under the name of its class.
pub fn on_stage() -> Vec<(String, Element)> {
    let drawings = browser::document().document_element().map(|root| all_in(&root, ".stage .explorer > svg"));
    let named = |svg: Element| Some((svg.get_attribute("class")?.split(' ').next()?.to_owned(), svg));
    drawings
        .into_iter()
        .flatten()
        .filter(|svg| svg.client_width() > 0 && svg.child_element_count() > 0)
        .filter_map(named)
        .collect()
}

pub async fn svg(drawing: &Element) -> Result<Blob, JsValue> {
    let copy = styled_copy(drawing)?;
    let view_box = drawing.get_attribute("viewBox").unwrap_or_default();
    let mut sizes = view_box.split(' ').skip(2).map(|size| size.parse().unwrap_or(0.0) + 2.0 * MARGIN);
    let [width, height] = [(); 2].map(|()| format!("{:.0}", sizes.next().unwrap_or(0.0)));
    let corner = (-MARGIN).to_string();
    copy.set_attribute("viewBox", &format!("{corner} {corner} {width} {height}"))?;
    copy.remove_attribute("aria-hidden")?;

    let add = |name: &str, text: &str| {
        let element = browser::document().create_element_ns(copy.namespace_uri().as_deref(), name)?;
        element.set_text_content(Some(text));
        copy.prepend_with_node_1(&element).map(|()| element)
    };
    let paper = add("rect", "")?;
    let colour = browser::document().document_element().map(|root| computed(&root, "background-color"));
    for (name, value) in [("x", &corner), ("y", &corner), ("fill", &colour.unwrap_or_default())] {
        paper.set_attribute(name, value)?;
    }
    for element in [&copy, &paper] {
        element.set_attribute("width", &width)?;
        element.set_attribute("height", &height)?;
    }
    add("style", &font_faces().await)?;
    add(
        "desc",
        &drawing.parent_element().and_then(|parent| parent.get_attribute("aria-label")).unwrap_or_default(),
    )?;
    download::typed_blob(&XmlSerializer::new()?.serialize_to_string(&copy)?.into(), "image/svg+xml")
}

pub async fn png(drawing: &Element) -> Result<Blob, JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(&download::address_of(&svg(drawing).await?)?);
    JsFuture::from(image.decode()).await?;
    let (width, height) = (f64::from(image.natural_width()), f64::from(image.natural_height()));
    let scale = PNG_WIDTH / width.max(height);
    let canvas: HtmlCanvasElement = browser::document().create_element("canvas")?.unchecked_into();
    canvas.set_width((width * scale) as u32);
    canvas.set_height((height * scale) as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width * scale,
        height * scale,
    )?;
    let encoded = Promise::new(&mut |resolve, reject| {
        let _ = canvas.to_blob(&resolve).map_err(|error| reject.call1(&JsValue::NULL, &error));
    });
    JsFuture::from(encoded).await?.dyn_into()
}

/// A copy in which attributes say all that the style sheets did. Slide programs know no CSS variables.
fn styled_copy(drawing: &Element) -> Result<Element, JsValue> {
    let copy: Element = drawing.clone_node_with_deep(true)?.unchecked_into();
    // The copy is put beside the original so that the same style rules apply to it. This attribute stops its
    // animations.
    copy.set_attribute("data-still", "")?;
    drawing.after_with_node_1(&copy)?;
    let elements: Vec<Element> = [copy.clone()].into_iter().chain(all_in(&copy, "*")).collect();
    let styles: Vec<_> = elements.iter().map(|element| own_styles(element, element == &copy)).collect();
    copy.remove();
    for (element, styles) in elements.iter().zip(styles) {
        for name in INHERITED.into_iter().chain(["class", "style", "data-tip", "data-still"]) {
            element.remove_attribute(name)?;
        }
        styles.into_iter().try_for_each(|(name, value)| element.set_attribute(name, &value))?;
    }
    Ok(copy)
}

fn own_styles(element: &Element, is_root: bool) -> Vec<(&'static str, String)> {
    let parent = element.parent_element().filter(|_| !is_root);
    let inherited = INHERITED.map(|name| (name, parent.as_ref().map(|parent| computed(parent, name))));
    let usual = inherited.into_iter().chain(OWN.map(|(name, value)| (name, Some(value.to_owned()))));
    usual
        .map(|(name, usual)| (name, computed(element, name), usual))
        .filter(|(_, value, usual)| usual.as_ref() != Some(value))
        .map(|(name, value, _)| (name, value))
        .collect()
}

/// The page's `@font-face` rules with the fonts inside them. One that cannot be had is left out.
async fn font_faces() -> String {
    let sheets = browser::document().document_element().map(|root| all_in(&root, "head style"));
    let text: String = sheets.into_iter().flatten().filter_map(|sheet| sheet.text_content()).collect();
    let mut rules = String::new();
    for rule in text.split("@font-face").skip(1).filter_map(|rest| rest.split_inclusive('}').next()) {
        let address = rule.split(['(', ')']).nth(1).unwrap_or_default().trim_matches('"');
        if let Ok(data) = base64_of(address).await {
            rules +=
                &format!("@font-face{}", rule.replace(address, &format!("data:font/woff2;base64,{data}")));
        }
    }
    rules
}

async fn base64_of(address: &str) -> Result<String, JsValue> {
    let response: Response =
        JsFuture::from(browser::window().fetch_with_str(address)).await?.unchecked_into();
    let bytes = Uint8Array::new(&JsFuture::from(response.array_buffer()?).await?).to_vec();
    browser::window().btoa(&bytes.into_iter().map(char::from).collect::<String>())
}

fn all_in(root: &Element, selector: &str) -> Vec<Element> {
    let Ok(found) = root.query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| found.get(index)).map(JsCast::unchecked_into).collect()
}

fn computed(element: &Element, property: &str) -> String {
    let style = browser::window().get_computed_style(element).ok().flatten();
    style.and_then(|style| style.get_property_value(property).ok()).unwrap_or_default()
}
