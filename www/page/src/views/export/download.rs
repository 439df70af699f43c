//! Hands a file to the browser.

use std::cell::Cell;

use gloo_timers::callback::Timeout;
use js_sys::Array;
use model::problem::solving::Failure;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, Url};

use crate::browser;

/// How long a saved file's address stays valid. Some browsers start reading only after the person has chosen a
/// folder.
const KEPT_MS: u32 = 120_000;

thread_local! {
    /// Holds the address of the last file that was saved. The next ends it early, so that large files do not pile up.
    static LAST_SAVED: Cell<Option<Timeout>> = const { Cell::new(None) };
}

/// An address for a blob. The browser holds the blob until this is dropped.
pub struct BlobAddress(String);

impl BlobAddress {
    pub fn new(blob: &Blob) -> Result<Self, JsValue> {
        Url::create_object_url_with_blob(blob).map(Self)
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl Drop for BlobAddress {
    fn drop(&mut self) {
        // Revoking has no way to fail.
        let _ = Url::revoke_object_url(&self.0);
    }
}

/// `contents` is a string, an array of bytes or another blob.
pub fn typed_blob(contents: &JsValue, media_type: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_u8_array_sequence_and_options(&Array::of1(contents), &options)
}

/// The failure of a call into the browser while a file is made.
pub fn refused(error: JsValue) -> Failure {
    format!("the browser would not make this file ({})", browser::error_name(&error)).into()
}

pub fn save(name: &str, blob: &Blob) -> Result<(), JsValue> {
    let address = BlobAddress::new(blob)?;
    let anchor: HtmlAnchorElement = browser::document().create_element("a")?.unchecked_into();
    anchor.set_href(address.as_str());
    anchor.set_download(name);
    anchor.click();
    LAST_SAVED.set(Some(Timeout::new(KEPT_MS, move || drop(address))));
    Ok(())
}

pub fn save_text(name: &str, text: &str, media_type: &str) -> Result<(), Failure> {
    typed_blob(&text.into(), media_type).and_then(|blob| save(name, &blob)).map_err(refused)
}
