//! The arguments of the JavaScript functions, as the crate's own types.

use std::cell::Cell;

use js_sys::{ArrayBuffer, JsString, Uint8Array};
use wasm_bindgen::prelude::*;

use super::failure::Failure;
use super::value::{check_object, class, list, number, property, to_text, whole, wrong};
use crate::code::Notation;
use crate::export::FileKind;
use crate::input::{Labels, Options, check_size};
use crate::limits::{MAX_LENGTH, MAX_MIN_LENGTH, MAX_RADIX};
use crate::settings_text::{default_radix, penalty_name, penalty_named, zeros_named};
use crate::solver::problem::check_digits_suffice;
use crate::{Digits, Number, OwnCode, Penalty, Problem, Settings, Weights};

const PROBLEM_KEYS: &[&str] =
    &["weights", "radix", "minLength", "maxLength", "maxFringe", "penalty", "zeros", "reserveLast", "digits"];

pub fn problem(request: &JsValue) -> Result<Problem, Failure> {
    check_object("the request", request, PROBLEM_KEYS)?;
    let settings = settings(request)?;
    Ok(Problem { weights: weights(&property(request, "weights")?)?, settings })
}

/// A problem whose penalty is still to be found, and the rate under this key.
pub fn problem_with_rate(request: &JsValue, rate_key: &str) -> Result<(Problem, f64), Failure> {
    let keys: Vec<&str> =
        PROBLEM_KEYS.iter().copied().filter(|&key| key != "penalty").chain([rate_key]).collect();
    check_object("the request", request, &keys)?;
    let rate = property(request, rate_key)?;
    let rate = rate.as_f64().ok_or_else(|| wrong(rate_key, &rate, "use a number above 0"))?;
    let settings = settings(request)?;
    Ok((Problem { weights: weights(&property(request, "weights")?)?, settings }, rate))
}

pub fn code_to_check(request: &JsValue) -> Result<(OwnCode, Option<Weights>, Settings), Failure> {
    check_object("the request", request, &[PROBLEM_KEYS, &["lengths", "codewords"]].concat())?;
    let given = |key| property(request, key).map(|value| (!value.is_null_or_undefined()).then_some(value));
    let code = match (given("lengths")?, given("codewords")?) {
        (Some(value), None) => OwnCode::Lengths(lengths(&value)?),
        (None, Some(value)) => OwnCode::Codewords(list("codewords", &value, codeword)?),
        _ => return Err(Failure::invalid("the request needs one code: give lengths or codewords")),
    };
    Ok((code, given("weights")?.as_ref().map(weights).transpose()?, settings(request)?))
}

pub struct ExportRequest {
    pub problem: Problem,
    /// The weights as they were given, which a table keeps.
    pub weights: Vec<Number>,
    pub labels: Labels,
    pub first_bits: Option<u32>,
}

pub fn code_to_export(request: &JsValue) -> Result<ExportRequest, Failure> {
    check_object("the request", request, &[PROBLEM_KEYS, &["labels", "firstBits"]].concat())?;
    let given = |key| property(request, key).map(|value| (!value.is_null_or_undefined()).then_some(value));
    let settings = settings(request)?;
    let weights = list("weights", &property(request, "weights")?, number)?;
    let labels =
        given("labels")?.as_ref().map(labels).transpose()?.unwrap_or(Labels::numbered(weights.len()));
    if labels.len() != weights.len() {
        return Err(Failure::invalid(format!(
            "labels has {} entries and weights has {}: give one label for each weight",
            labels.len(),
            weights.len()
        )));
    }
    let first_bits =
        given("firstBits")?.map(|bits| whole(&|| "firstBits".into(), &bits, MAX_LENGTH)).transpose()?;
    let problem = Problem { weights: Weights::from_numbers(&weights)?, settings };
    Ok(ExportRequest { problem, weights, labels, first_bits })
}

/// Together the labels may be as long as a table.
fn labels(value: &JsValue) -> Result<Labels, Failure> {
    let size = Cell::new(0);
    let labels = list("labels", value, |name, label| {
        let text = label.dyn_ref::<JsString>().ok_or_else(|| wrong(&name(), label, "use a string"))?;
        size.set(size.get() + text.length() as usize);
        check_size(size.get())?;
        Ok(String::from(text))
    })?;
    Ok(labels.iter().collect())
}

pub fn file_kind(value: &JsValue) -> Result<FileKind, Failure> {
    value.as_string().and_then(|key| key.parse().ok()).ok_or_else(|| {
        let keys: Vec<String> = FileKind::ALL.iter().map(|kind| kind.key()).collect();
        wrong("the format", value, &format!("use one of {}", keys.join(", ")))
    })
}

fn weights(value: &JsValue) -> Result<Weights, Failure> {
    Ok(Weights::from_numbers(&list("weights", value, number)?)?)
}

/// A number other than 0 is refused, because it has lost its leading zeros.
fn codeword(name: &dyn Fn() -> String, value: &JsValue) -> Result<Option<String>, Failure> {
    match value.dyn_ref::<JsString>() {
        Some(text) => {
            check_size(text.length() as usize)?;
            Ok(Some(text.into()))
        }
        None if value.is_null() || *value == 0.0 => Ok(None),
        None => Err(wrong(&name(), value, "use a string such as \"010\", or null for an unused symbol")),
    }
}

fn settings(request: &JsValue) -> Result<Settings, Failure> {
    let given = |key| property(request, key).map(|value| (!value.is_undefined()).then_some(value));
    let bound = |key| match given(key)? {
        Some(value) if !value.is_null() && value != f64::INFINITY => {
            whole(&|| key.into(), &value, MAX_LENGTH).map(Some)
        }
        _ => Ok(None),
    };
    let (radix, digits) = alphabet(&property(request, "radix")?, &property(request, "digits")?)?;
    let mut settings = Settings {
        radix,
        digits,
        max_length: bound("maxLength")?,
        max_fringe: bound("maxFringe")?,
        ..Settings::default()
    };
    if let Some(value) = given("minLength")? {
        settings.min_length = whole(&|| "minLength".into(), &value, MAX_MIN_LENGTH)?;
    }
    if let Some(value) = given("penalty")? {
        settings.penalty = penalty(&value)?;
    }
    if let Some(value) = given("zeros")? {
        let name = value.as_string().ok_or_else(|| wrong("zeros", &value, "use \"skip\" or \"code\""))?;
        settings.zeros = zeros_named(&name).map_err(Failure::invalid)?;
    }
    if let Some(value) = given("reserveLast")? {
        settings.reserve_last =
            value.as_bool().ok_or_else(|| wrong("reserveLast", &value, "use true or false"))?;
    }
    Ok(settings)
}

/// The radix and the digits of one's own, either of which may be left out.
pub fn alphabet(radix: &JsValue, digits: &JsValue) -> Result<(u32, Option<Digits>), Failure> {
    let digits = match digits.dyn_ref::<JsString>() {
        Some(text) => {
            check_size(text.length() as usize)?;
            Some(Digits::try_from(String::from(text)).map_err(Failure::invalid)?)
        }
        None if digits.is_undefined() => None,
        None => return Err(wrong("digits", digits, "use a string such as \"ACGT\", or leave it out")),
    };
    if radix.is_undefined() {
        return Ok((default_radix(digits.as_ref()), digits));
    }
    let radix = whole(&|| "radix".into(), radix, MAX_RADIX)?;
    check_digits_suffice(digits.as_ref(), radix)?;
    Ok((radix, digits))
}

fn penalty(value: &JsValue) -> Result<Penalty, Failure> {
    if !value.is_object() {
        return Err(wrong("penalty", value, "use an object such as { kind: \"quadratic\" }"));
    }
    let kind = property(value, "kind")?;
    let name =
        kind.as_string().ok_or_else(|| wrong("penalty.kind", &kind, "use a name such as \"quadratic\""))?;
    let penalty = penalty_named(&name).map_err(Failure::invalid)?;
    let check = |keys| check_object(&format!("the {} penalty", penalty_name(&penalty)), value, keys);
    match penalty {
        Penalty::Exponential { .. } => {
            check(&["kind", "t"])?;
            let t = property(value, "t")?;
            Ok(Penalty::Exponential {
                t: t.as_f64().ok_or_else(|| wrong("penalty.t", &t, "use a number above 0"))?,
            })
        }
        Penalty::Table(_) => {
            check(&["kind", "values"])?;
            Ok(Penalty::Table(list("penalty.values", &property(value, "values")?, number)?))
        }
        _ => check(&["kind"]).map(|()| penalty.clone()),
    }
}

pub fn lengths(value: &JsValue) -> Result<Vec<Option<u32>>, Failure> {
    list("lengths", value, |name, length| {
        (!length.is_null()).then(|| whole(name, length, MAX_LENGTH)).transpose()
    })
}

pub fn options(value: &JsValue) -> Result<Options, Failure> {
    if value.is_undefined() {
        return Ok(Options::default());
    }
    check_object("the second argument", value, Options::KEYS)?;
    reader_options(value)
}

/// The reader's options, and beside them the radix and the digits in which codewords are written.
pub fn code_options(value: &JsValue) -> Result<(Options, Notation), Failure> {
    if value.is_undefined() {
        return Ok((Options::default(), Notation::from(&Settings::default())));
    }
    check_object("the second argument", value, &[Options::KEYS, &["radix", "digits"]].concat())?;
    let (radix, digits) = alphabet(&property(value, "radix")?, &property(value, "digits")?)?;
    let settings = Settings { radix, digits, ..Settings::default() };
    // Any settings that make sense have room for no symbols.
    settings.check(0)?;
    Ok((reader_options(value)?, Notation::from(&settings)))
}

fn reader_options(value: &JsValue) -> Result<Options, Failure> {
    let mut options = Options::default();
    for key in Options::KEYS {
        let option = property(value, key)?;
        if option.is_string() || option.as_bool().is_some() || option.as_f64().is_some() {
            options.set(key, &to_text(&option))?;
        } else if !option.is_undefined() {
            return Err(wrong(key, &option, "use a string, or leave it out"));
        }
    }
    Ok(options)
}

pub enum Source {
    Text(String),
    Bytes(Vec<u8>),
}

pub fn source(value: &JsValue) -> Result<Source, Failure> {
    if let Some(text) = value.dyn_ref::<JsString>() {
        // Each UTF-16 unit takes at least one byte in UTF-8, so a string that is too long is refused before
        // it is copied.
        check_size(text.length() as usize)?;
        return Ok(Source::Text(text.into()));
    }
    let is_bytes = ArrayBuffer::is_view(value);
    match class(value).as_deref() {
        Some("Uint8Array" | "Uint8ClampedArray") if is_bytes => {}
        Some("ArrayBuffer" | "SharedArrayBuffer") => {}
        _ => return Err(wrong("the input", value, "use a string, a Uint8Array or an ArrayBuffer")),
    }
    let size = property(value, "byteLength")?.as_f64().unwrap_or(0.0) as usize;
    check_size(size)?;
    Ok(Source::Bytes(match size {
        // A buffer that was transferred away has no bytes, and throws when it is looked into.
        0 => Vec::new(),
        _ if is_bytes => value.unchecked_ref::<Uint8Array>().to_vec(),
        _ => Uint8Array::new(value).to_vec(),
    }))
}
