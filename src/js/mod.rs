//! The JavaScript API. `package/` holds its types and the module that wraps these bindings.

mod failure;
mod reply;
mod request;
mod value;

use wasm_bindgen::prelude::*;

use crate::code::Code;
use crate::input;
use failure::Failure;
use request::Source;

#[wasm_bindgen]
pub fn solve(request: &JsValue) -> Result<JsValue, Failure> {
    Ok(reply::solution(&crate::solve(&request::problem(request)?)?)?)
}

#[wasm_bindgen]
pub fn decompose(request: &JsValue) -> Result<JsValue, Failure> {
    Ok(reply::decomposition(&crate::decompose(&request::problem(request)?)?)?)
}

#[wasm_bindgen]
pub fn parse(source: &JsValue, options: &JsValue) -> Result<JsValue, Failure> {
    let options = request::options(options)?;
    let table = match request::source(source)? {
        Source::Text(text) => input::read_text(&text, &options)?,
        Source::Bytes(bytes) => input::read(&bytes, &options)?,
    };
    Ok(reply::table(&table)?)
}

#[wasm_bindgen]
pub fn codewords(lengths: &JsValue, radix: &JsValue) -> Result<JsValue, Failure> {
    let code = Code::new(request::radix(radix)?, &request::lengths(lengths)?)?;
    crate::export::error::check_digits(&code).map_err(|error| Failure::limit(error.to_string()))?;
    Ok(reply::codewords(&code)?)
}
