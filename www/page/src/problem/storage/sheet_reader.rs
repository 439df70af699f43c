//! The page's end of www/workbook.js, which reads a sheet in a worker of its own.

use js_sys::{Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::Blob;

// The page's end of www/workbook.js, which reads a sheet in a worker of its own.
#[wasm_bindgen]
extern "C" {
    /// The `Sheet` of the crate in www/workbook/.
    type Sheet;
    #[wasm_bindgen(method, getter)]
    fn titles(this: &Sheet) -> Vec<String>;
    #[wasm_bindgen(method, getter)]
    fn index(this: &Sheet) -> usize;
    #[wasm_bindgen(method, getter)]
    fn csv(this: &Sheet) -> Uint8Array;
    #[wasm_bindgen(method, getter, js_name = passedOver)]
    fn passed_over(this: &Sheet) -> Option<String>;

    #[wasm_bindgen(js_name = readSheet)]
    fn start_reading_sheet(file: &Blob, index: Option<usize>) -> Promise;
    #[wasm_bindgen(js_name = stopReadingSheet)]
    pub fn stop_reading_sheet();
}

/// The sheet at `index`, or without one the first that holds numbers. An error is the cause, in words.
async fn read_sheet(file: &Blob, index: Option<usize>) -> Result<Sheet, String> {
    let reply = JsFuture::from(start_reading_sheet(file, index)).await;
    reply.map(JsCast::unchecked_into).map_err(|cause| {
        cause.as_string().unwrap_or_else(|| "the browser would not start a worker to read it.".into())
    })
}
