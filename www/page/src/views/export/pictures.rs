//! Finds the drawings on the stage, and makes SVG and PNG files of them that carry a legend and the page's font.

use js_sys::{Promise, Uint8Array};
use model::figures::geometry::at;
use model::views::export::{LEGEND_LINE, LegendEntry, Paint, SWATCH, legend_entries, legend_places};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, CanvasRenderingContext2d, Element, HtmlCanvasElement, HtmlImageElement, Response, XmlSerializer,
};

use super::download;
use super::plain_svg::{Computed, make_plain};
use crate::browser;

const MARGIN: f64 = 12.0;
/// The longer side of a PNG in pixels, which is sharp on a projector whatever the size of the window.
const PNG_WIDTH: f64 = 2400.0;
const GAP_ABOVE_LEGEND: f64 = 8.0;
const SWATCH_HEIGHT: f64 = 12.0;
const SWATCH_WIDTH: f64 = 17.0;
/// The properties that a swatch copies from its sample.
const PAINT: [&str; 6] = ["fill", "fill-opacity", "stroke", "stroke-opacity", "stroke-dasharray", "opacity"];

/// The drawings that can be seen on the stage, each under its name.
pub fn on_stage() -> Vec<(String, Element)> {
    let is_seen = |svg: &Element| {
        svg.client_width() > 0
            && svg.child_element_count() > 0
            && Computed::of(svg).get("visibility") == "visible"
    };
    let named = |svg: Element| Some((svg.get_attribute("class")?, svg));
    all_in_page(".stage .explorer > svg").into_iter().filter(is_seen).filter_map(named).collect()
}

pub async fn svg(drawing: &Element) -> Result<Blob, JsValue> {
    let view_box = drawing.get_attribute("viewBox").unwrap_or_default();
    let mut sizes = view_box.split(' ').skip(2).map(|size| size.parse().unwrap_or(0.0));
    let width = sizes.next().unwrap_or(0.0);
    let height = sizes.next().unwrap_or(0.0);

    // The copy is put beside the original so that the same style rules apply to it. This attribute stops its
    // animations.
    let copy: Element = drawing.clone_node_with_deep(true)?.unchecked_into();
    copy.set_attribute("data-still", "")?;
    drawing.after_with_node_1(&copy)?;
    let height = add_legend(&copy, width, height).and_then(|height| make_plain(&copy).map(|()| height));
    copy.remove();

    let corner = at(-MARGIN);
    let width = at(width + 2.0 * MARGIN);
    let height = at(height? + 2.0 * MARGIN);
    copy.set_attribute("viewBox", &format!("{corner} {corner} {width} {height}"))?;
    copy.set_attribute("width", &width)?;
    copy.set_attribute("height", &height)?;
    // Without this, librsvg drops the space between a word and the variable after it.
    copy.set_attribute_ns(Some("http://www.w3.org/XML/1998/namespace"), "xml:space", "preserve")?;
    let colour =
        browser::document().document_element().map(|root| Computed::of(&root).get("background-color"));
    let colour = Paint::from_css(&colour.unwrap_or_default()).colour;
    let paper = [("x", &*corner), ("y", &corner), ("width", &width), ("height", &height), ("fill", &colour)];
    let description = drawing.parent_element().and_then(|parent| parent.get_attribute("aria-label"));
    for first in [
        append(&copy, "rect", &paper, "")?,
        append(&copy, "style", &[("type", "text/css")], &font_faces().await)?,
        append(&copy, "desc", &[], &description.unwrap_or_default())?,
    ] {
        copy.prepend_with_node_1(&first)?;
    }
    download::typed_blob(&XmlSerializer::new()?.serialize_to_string(&copy)?.into(), "image/svg+xml")
}

pub async fn png(drawing: &Element) -> Result<Blob, JsValue> {
    let image = HtmlImageElement::new()?;
    let address = download::BlobAddress::new(&svg(drawing).await?)?;
    image.set_src(address.as_str());
    JsFuture::from(image.decode()).await?;
    let width = f64::from(image.natural_width());
    let height = f64::from(image.natural_height());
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

/// Puts a legend under a drawing of this size, and gives the new height. The page's styles must still apply to the
/// drawing.
fn add_legend(drawing: &Element, width: f64, height: f64) -> Result<f64, JsValue> {
    // The last shape is the best sample, since the first of a forest may be slivers. A dummy has dashes of its own.
    let sample = |entry: &LegendEntry| {
        let mut shapes = all_in(drawing, &entry.selector);
        let real = shapes.iter().rposition(|shape| matches!(shape.closest(".dummy"), Ok(None)));
        shapes.truncate(real.map_or(shapes.len(), |last| last + 1));
        shapes.pop()
    };
    let mut entries = legend_entries(&drawing.get_attribute("class").unwrap_or_default());
    entries.retain(|entry| sample(entry).is_some());
    let title = drawing.closest(".chart-panel")?.and_then(|panel| panel.get_attribute("aria-label"));
    entries.extend(title.map(|meaning| LegendEntry { selector: ".chart".into(), meaning, is_note: true }));

    let legend = append(drawing, "g", &[("id", "legend")], "")?;
    let mut bottom = height;
    for (entry, (mut x, y)) in entries.iter().zip(legend_places(&entries, width)) {
        let y = height + GAP_ABOVE_LEGEND + y;
        if let Some(sample) = sample(entry).filter(|_| !entry.is_note) {
            add_swatch(&legend, &sample, x, y - SWATCH_HEIGHT / 2.0)?;
            x += SWATCH;
        }
        append(&legend, "text", &[("class", "note start"), ("x", &at(x)), ("y", &at(y))], &entry.meaning)?;
        bottom = y + LEGEND_LINE / 2.0;
    }
    Ok(bottom)
}

/// A small shape that is painted, rounded and struck through as the sample is.
fn add_swatch(legend: &Element, sample: &Element, x: f64, y: f64) -> Result<(), JsValue> {
    let computed = Computed::of(sample);
    let style = PAINT.map(|name| format!("{name}:{};", computed.get(name))).concat();
    let radius = if sample.closest(".package")?.is_some() { "6" } else { "2" };
    let x = at(x);
    let y = at(y);
    let width = at(SWATCH_WIDTH);
    let height = at(SWATCH_HEIGHT);
    let shape =
        [("x", &*x), ("y", &y), ("width", &width), ("height", &height), ("rx", radius), ("style", &style)];
    append(legend, "rect", &shape, "")?;
    if sample.closest(".cell.dropped")?.is_some() {
        append(
            legend,
            "path",
            &[("class", "strike"), ("d", &format!("M{x} {y}m{width} 0l-{width} {height}"))],
            "",
        )?;
    }
    Ok(())
}

/// The page's `@font-face` rules with the fonts inside them. One that cannot be had is left out.
async fn font_faces() -> String {
    let text: String = all_in_page("head style").iter().filter_map(|sheet| sheet.text_content()).collect();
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

fn all_in_page(selector: &str) -> Vec<Element> {
    browser::document().document_element().map(|root| all_in(&root, selector)).unwrap_or_default()
}

/// Adds an SVG element as the last child of another.
fn append(parent: &Element, name: &str, attributes: &[(&str, &str)], text: &str) -> Result<Element, JsValue> {
    let element = browser::document().create_element_ns(parent.namespace_uri().as_deref(), name)?;
    for (name, value) in attributes {
        element.set_attribute(name, value)?;
    }
    element.set_text_content(Some(text));
    parent.append_child(&element)?;
    Ok(element)
}
