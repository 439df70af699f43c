//! Lends the browser's decoders to the table reader, which has tables for no encoding but Windows-1252.

use wasm_bindgen::JsValue;
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
extern "C" {
    type TextDecoder;

    /// It throws for an encoding that the browser does not know.
    #[wasm_bindgen(constructor, catch)]
    fn new(encoding: &str) -> Result<TextDecoder, JsValue>;

    #[wasm_bindgen(method, catch)]
    fn decode(this: &TextDecoder, bytes: &[u8]) -> Result<String, JsValue>;
}

/// Lends the browser's decoders to the table reader, which has tables for no encoding but Windows-1252.
pub fn lend_decoders() {
    bounded_huffman::input::set_decoder(|encoding, bytes| {
        TextDecoder::new(encoding).ok()?.decode(bytes).ok()
    });
}
