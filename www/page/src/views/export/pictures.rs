//! The row of the Export dialog for a picture on the stage. The model writes its SVG and its TikZ, and the browser
//! adds the page's font and turns the SVG into a PNG.

use js_sys::{Promise, Uint8Array};
use model::problem::solving::Failure;
use model::views::export::{GetPicture, PictureFile, PictureFormat};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement, Response};
use yew::AttrValue;

use super::download::{BlobAddress, refused, typed_blob};
use super::offer::{Offer, SVG, TEX, maker};
use super::row::{Control, Row};
use crate::browser;
use crate::figures::on_stage::{Source, StagedPicture};
use crate::problem::awaited::answer;

/// The longer side of a PNG in pixels, which is sharp on a projector.
const PNG_WIDTH: f64 = 2400.0;
/// The pixels to a unit at which the smallest type is still clear. A very wide picture takes more pixels for that.
const LEAST_SCALE: f64 = 1.25;

pub fn picture_row(StagedPicture { name, source }: &StagedPicture, caption: &AttrValue) -> Row {
    let title = name.replace('-', " ");
    let in_format = |is_svg: bool| {
        let source = source.clone();
        let caption = caption.clone();
        maker(move || file_of(source.clone(), is_svg, caption.to_string()))
    };
    let svg = in_format(true);
    let drawn = svg.clone();
    let png = maker(move || {
        let file = drawn();
        async move { png_of(&file.await?.text).await.map_err(refused) }
    });
    let controls = vec![
        Control::save("SVG", Some(&title), Offer::svg(format!("{name}.svg"), &svg)),
        Control::save("PNG", Some(&title), Offer::png(format!("{name}.png"), &svg, png)),
        Control::save("TikZ", Some(&title), Offer::remarked(format!("{name}.tex"), TEX, &in_format(false))),
    ];
    Row::new(&title, "", controls)
}

async fn file_of(source: Source, is_svg: bool, caption: String) -> Result<PictureFile, Failure> {
    let format = match is_svg {
        true => PictureFormat::Svg { is_dark: browser::is_dark(), font_faces: font_faces().await },
        false => PictureFormat::Tikz,
    };
    match source {
        Source::Figure(figure) => Ok(PictureFile::new(&*figure, &format, &caption)),
        Source::Study(solved, picture) => {
            let query = GetPicture { picture: (*picture).clone(), format, caption };
            match solved.answer_now(&query) {
                Some(file) => file,
                None => answer(solved.job.clone(), query).await?,
            }
        }
    }
}

async fn png_of(svg: &str) -> Result<Blob, JsValue> {
    let image = HtmlImageElement::new()?;
    let address = BlobAddress::new(&typed_blob(&svg.into(), SVG)?)?;
    image.set_src(address.as_str());
    JsFuture::from(image.decode()).await?;
    let width = f64::from(image.natural_width());
    let height = f64::from(image.natural_height());
    let scale = (PNG_WIDTH / width.max(height)).max(LEAST_SCALE);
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

/// The page's `@font-face` rules with the fonts inside them. One that cannot be had is left out.
async fn font_faces() -> String {
    let Ok(sheets) = browser::document().query_selector_all("head style") else { return String::new() };
    let text: String = (0..sheets.length()).filter_map(|index| sheets.get(index)?.text_content()).collect();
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
