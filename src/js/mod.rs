//! The JavaScript API. `package/` holds its types and the module that wraps these bindings.

// `request` turns the arguments into the crate's types with the strict readers of `value`, `reply` turns the
// results into plain objects, and `failure` turns any error into one that JavaScript can catch.
mod failure;
mod reply;
mod request;
mod value;

use wasm_bindgen::prelude::*;

use crate::code::Code;
use crate::export::{self, Export};
use crate::input;
use failure::Failure;
use request::{ExportRequest, Source};

#[wasm_bindgen]
pub fn solve(request: &JsValue) -> Result<JsValue, Failure> {
    Ok(reply::solution(&crate::solve(&request::problem(request)?)?)?)
}

#[wasm_bindgen]
pub fn decompose(request: &JsValue) -> Result<JsValue, Failure> {
    Ok(reply::decomposition(&crate::decompose(&request::problem(request)?)?)?)
}

#[wasm_bindgen(js_name = leastDelay)]
pub fn least_delay(request: &JsValue) -> Result<JsValue, Failure> {
    let (problem, rate) = request::problem_with_rate(request, "arrivalRate")?;
    Ok(reply::least_delay(&crate::least_delay(&problem, rate)?)?)
}

#[wasm_bindgen(js_name = leastOverflow)]
pub fn least_overflow(request: &JsValue) -> Result<JsValue, Failure> {
    let (problem, rate) = request::problem_with_rate(request, "channelRate")?;
    Ok(reply::least_overflow(&crate::least_overflow(&problem, rate)?)?)
}

#[wasm_bindgen]
pub fn check(request: &JsValue) -> Result<JsValue, Failure> {
    let (code, weights, settings) = request::code_to_check(request)?;
    Ok(reply::verdict(&crate::check(&code, weights.as_ref(), &settings)?, (&settings).into())?)
}

#[wasm_bindgen]
pub fn parse(source: &JsValue, options: &JsValue) -> Result<JsValue, Failure> {
    input::set_decoder(decode);
    let options = request::options(options)?;
    let table = match request::source(source)? {
        Source::Text(text) => input::read_text(&text, &options)?,
        Source::Bytes(bytes) => input::read(&bytes, &options)?,
    };
    Ok(reply::table(&table)?)
}

#[wasm_bindgen(js_name = parseCode)]
pub fn parse_code(source: &JsValue, options: &JsValue) -> Result<JsValue, Failure> {
    input::set_decoder(decode);
    let (options, notation) = request::code_options(options)?;
    let table = match request::source(source)? {
        Source::Text(text) => input::read_code_text(&text, notation, &options)?,
        Source::Bytes(bytes) => input::read_code(&bytes, notation, &options)?,
    };
    Ok(reply::code_table(&table, notation)?)
}

#[wasm_bindgen]
pub fn codewords(lengths: &JsValue, radix: &JsValue, digits: &JsValue) -> Result<JsValue, Failure> {
    let (radix, digits) = request::alphabet(radix, digits)?;
    let mut lengths = request::lengths(lengths)?;
    // A length of 0 marks an unused symbol, unless it is the empty codeword of a code with one symbol.
    if lengths.iter().flatten().count() > 1 {
        lengths.iter_mut().for_each(|length| *length = length.filter(|&length| length > 0));
    }
    let code = Code::new(radix, &lengths)?.with_digits(digits);
    export::check_digits(&code)?;
    Ok(reply::codewords(&code)?)
}

#[wasm_bindgen(js_name = exportCode)]
pub fn export_code(request: &JsValue, format: &JsValue) -> Result<String, Failure> {
    let kind = request::file_kind(format)?;
    let ExportRequest { problem, weights, labels, first_bits } = request::code_to_export(request)?;
    let code = Code::from(&crate::solve(&problem)?);
    let export = Export::new(&labels, &weights, &problem.settings, &code)?.with_first_bits(first_bits);
    reply::text(&export.file(kind)?)
}

#[wasm_bindgen]
extern "C" {
    type TextDecoder;

    #[wasm_bindgen(constructor, catch)]
    fn new(encoding: &str) -> Result<TextDecoder, JsValue>;

    #[wasm_bindgen(method, catch)]
    fn decode(this: &TextDecoder, bytes: &[u8]) -> Result<String, JsValue>;
}

/// Lends the host's decoders to the table reader. A Node that was built without ICU throws for most encodings,
/// and the reader then says that it has none.
fn decode(encoding: &str, bytes: &[u8]) -> Option<String> {
    TextDecoder::new(encoding).ok()?.decode(bytes).ok()
}
