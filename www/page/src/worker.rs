//! The worker's end of the line to the page.
//!
//! A message to it is `[request, copy]`: an encoded request, and the `Blob` of a large file if the job has one.
//! It posts `null` once it listens, numbers for progress, a `Blob` for each piece of a file, bytes for a reply,
//! and a string if it panics.

use gloo_events::EventListener;
use js_sys::{Array, Uint8Array};
use model::problem::solving::Failure;
use model::worker::Engine;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, DedicatedWorkerGlobalScope, FileReaderSync, MessageEvent};

use crate::browser;

/// Listens for requests from the page.
pub fn start() {
    std::panic::set_hook(Box::new(|panic| post(panic.to_string().into())));
    let mut engine = Engine::default();
    EventListener::new(&scope(), "message", move |event| {
        let parts: Array = event.unchecked_ref::<MessageEvent>().data().unchecked_into();
        let request = Uint8Array::new(&parts.get(0)).to_vec();
        let read_copy = || read(parts.get(1).unchecked_ref());
        let post_piece = |piece: &str| post(browser::blob(&Uint8Array::from(piece.as_bytes())).into());
        let reply = engine.serve(&request, &read_copy, &|done| post(done.into()), &post_piece);
        post(Uint8Array::from(reply.as_slice()).into());
    })
    .forget();
    post(JsValue::NULL);
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(message: JsValue) {
    // Numbers, strings, bytes and blobs can always be posted.
    let _ = scope().post_message(&message);
}

fn read(copy: &Blob) -> Result<Vec<u8>, Failure> {
    let buffer = FileReaderSync::new().and_then(|reader| reader.read_as_array_buffer(copy));
    let buffer = buffer.map_err(|error| Failure::unreadable_copy(&browser::error_name(&error)))?;
    Ok(Uint8Array::new(&buffer).to_vec())
}
