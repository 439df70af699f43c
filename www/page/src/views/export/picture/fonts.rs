//! The page's font, for a picture to carry with it.

use js_sys::Uint8Array;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::Response;

use super::dom::all_in_page;
use crate::browser;

/// The page's `@font-face` rules with the fonts inside them. One that cannot be had is left out.
pub async fn font_faces() -> String {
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
