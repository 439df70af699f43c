//! Puts on the clipboard what may still have to be made.

use js_sys::{Array, Object, Promise, Reflect};
use model::problem::solving::Failure;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise};
use web_sys::Blob;

use super::offer::Making;
use crate::browser;

#[wasm_bindgen]
extern "C" {
    type ClipboardItem;

    /// It throws on a page served without HTTPS, which has no clipboard.
    #[wasm_bindgen(constructor, catch)]
    fn new(items: &Object) -> Result<ClipboardItem, JsValue>;
}

/// Copies a blob of this type. Safari allows that only during a click, so the clipboard is promised the blob at once.
pub fn copy(media_type: &str, blob: Making<Blob>) -> Making<()> {
    let blob =
        future_to_promise(async { blob.await.map(Into::into).map_err(|failure| failure.message.into()) });
    let written = write(media_type, &blob).map(JsFuture::from);
    let made = JsFuture::from(blob);
    Box::pin(async {
        made.await.map_err(|message| message.as_string().unwrap_or_default())?;
        let refused = |_| Failure::from("the browser would not copy it: save it instead".to_owned());
        written.map_err(refused)?.await.map(drop).map_err(refused)
    })
}

fn write(media_type: &str, blob: &Promise) -> Result<Promise, JsValue> {
    let items = Object::new();
    Reflect::set(&items, &media_type.into(), blob)?;
    let item = ClipboardItem::new(&items)?;
    Ok(browser::window().navigator().clipboard().write(&Array::of1(&item)))
}
