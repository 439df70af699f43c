//! Lends the host's decoders to the table reader.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    type TextDecoder;

    #[wasm_bindgen(constructor, catch)]
    fn new(encoding: &str) -> Result<TextDecoder, JsValue>;

    #[wasm_bindgen(method, catch)]
    fn decode(this: &TextDecoder, bytes: &[u8]) -> Result<String, JsValue>;
}

/// A Node that was built without ICU throws for most encodings, and the reader then says that it has none.
pub fn decode(encoding: &str, bytes: &[u8]) -> Option<String> {
    TextDecoder::new(encoding).ok()?.decode(bytes).ok()
}
