//! Hands a file to the browser.

use gloo_timers::callback::Timeout;
use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, Url};

use crate::browser;

/// How long a blob's address stays valid. Some browsers start reading only after the person has chosen a
/// folder.
const KEPT_MS: u32 = 120_000;

/// `contents` is a string or an array of bytes.
pub fn typed_blob(contents: &JsValue, media_type: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_u8_array_sequence_and_options(&Array::of1(contents), &options)
}

/// An address for a blob, which lasts long enough to be opened.
pub fn address_of(blob: &Blob) -> Result<String, JsValue> {
    let address = Url::create_object_url_with_blob(blob)?;
    let expiring = address.clone();
    Timeout::new(KEPT_MS, move || drop(Url::revoke_object_url(&expiring))).forget();
    Ok(address)
}

pub fn save(name: &str, blob: &Blob) -> Result<(), JsValue> {
    let anchor: HtmlAnchorElement = browser::document().create_element("a")?.unchecked_into();
    anchor.set_href(&address_of(blob)?);
    anchor.set_download(name);
    anchor.click();
    Ok(())
}
