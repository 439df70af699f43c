//! Finds the drawings on the stage, and makes SVG and PNG files of them.

use js_sys::Promise;
use model::figures::geometry::at;
use model::views::export::Paint;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, Element, HtmlCanvasElement, HtmlImageElement, XmlSerializer};

use super::dom::{Computed, all_in_page, append};
use super::fonts::font_faces;
use super::legend::add_legend;
use super::plain::make_plain;
use crate::browser;
use crate::views::export::download;

const MARGIN: f64 = 12.0;
/// The longer side of a PNG in pixels, which is sharp on a projector whatever the size of the window.
const PNG_WIDTH: f64 = 2400.0;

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
    let [width, height] = [(); 2].map(|()| sizes.next().unwrap_or(0.0));

    // The copy is put beside the original so that the same style rules apply to it. This attribute stops its
    // animations.
    let copy: Element = drawing.clone_node_with_deep(true)?.unchecked_into();
    copy.set_attribute("data-still", "")?;
    drawing.after_with_node_1(&copy)?;
    let height = add_legend(&copy, width, height).and_then(|height| make_plain(&copy).map(|()| height));
    copy.remove();

    let (corner, width, height) = (at(-MARGIN), at(width + 2.0 * MARGIN), at(height? + 2.0 * MARGIN));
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
