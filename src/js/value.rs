//! Strict readers of JavaScript values. Sizes are checked before anything is copied.

use js_sys::{Array, ArrayBuffer, BigInt, JsString, Object, Reflect, Symbol};
use wasm_bindgen::prelude::*;

use super::failure::Failure;
use crate::limits::{MAX_NUMBER_CHARS, MAX_SYMBOLS};
use crate::text::quoted;
use crate::{Number, ParseNumberError};

/// The error for a value of the wrong type. It reads "{name} is {the value}: {remedy}".
pub fn wrong(name: &str, value: &JsValue, remedy: &str) -> Failure {
    Failure::invalid(format!("{name} is {}: {remedy}", describe(value)))
}

fn describe(value: &JsValue) -> String {
    const ENOUGH_TO_QUOTE: u32 = 100;
    if let Some(text) = value.dyn_ref::<JsString>() {
        format!("the string {}", quoted(&String::from(text.slice(0, ENOUGH_TO_QUOTE))))
    } else if value.is_undefined() {
        "missing".into()
    } else if value.is_null() || value.as_bool().is_some() || value.as_f64().is_some() {
        to_text(value)
    } else if Array::is_array(value) {
        "an array".into()
    } else {
        format!("of type {}", class(value).or(value.js_typeof().as_string()).unwrap_or_default())
    }
}

#[wasm_bindgen]
extern "C" {
    /// JavaScript's own spelling of a primitive.
    #[wasm_bindgen(js_name = String)]
    pub fn to_text(value: &JsValue) -> String;
}

/// The name of a value's class, such as "Uint8Array" or "Map". Unlike `instanceof`, this also works for
/// values from another frame.
pub fn class(value: &JsValue) -> Option<String> {
    Reflect::get(value, &Symbol::to_string_tag()).ok()?.as_string()
}

/// Reads a property and catches any exception from a getter, because unwinding through Rust would leak
/// memory.
pub fn property(object: &JsValue, key: &str) -> Result<JsValue, Failure> {
    Reflect::get(object, &key.into()).map_err(|_| unreadable(key))
}

fn unreadable(name: &str) -> Failure {
    Failure::invalid(format!("reading {name} threw an exception: pass plain data"))
}

/// Checks that a value is a plain object with no keys but these.
pub fn check_object(name: &str, value: &JsValue, keys: &[&str]) -> Result<(), Failure> {
    let known = || keys.join(", ");
    if !value.is_object() || Array::is_array(value) || class(value).is_some() {
        return Err(wrong(name, value, &format!("use an object with keys from {}", known())));
    }
    let mut given =
        Object::keys(value.unchecked_ref::<Object>()).into_iter().filter_map(|key| key.as_string());
    match given.find(|key| !keys.contains(&key.as_str())) {
        Some(key) => Err(Failure::invalid(format!(
            "{name} cannot have the key {}: use only {}",
            quoted(&key),
            known()
        ))),
        None => Ok(()),
    }
}

/// Reads each entry of an array or a typed array. `entry` is passed a function that gives the entry's name,
/// so that the name is built only for an error.
pub fn list<T>(
    name: &str,
    value: &JsValue,
    entry: impl Fn(&dyn Fn() -> String, &JsValue) -> Result<T, Failure>,
) -> Result<Vec<T>, Failure> {
    let is_list = Array::is_array(value) || ArrayBuffer::is_view(value);
    let Some(length) = (if is_list { property(value, "length")?.as_f64() } else { None }) else {
        return Err(wrong(name, value, "use an array or a typed array"));
    };
    if length > MAX_SYMBOLS as f64 {
        return Err(Failure::limit(format!(
            "{name} has {length} entries, past the limit of {MAX_SYMBOLS}: use fewer"
        )));
    }
    let mut entries = Vec::with_capacity(length as usize);
    for index in 0..length as u32 {
        let name = || format!("{name}[{index}]");
        entries.push(entry(&name, &Reflect::get_u32(value, index).map_err(|_| unreadable(&name()))?)?);
    }
    Ok(entries)
}

/// A number, a BigInt or a string such as "1/3".
pub fn number(name: &dyn Fn() -> String, value: &JsValue) -> Result<Number, Failure> {
    if let Some(float) = value.as_f64() {
        return Ok(float.into());
    }
    let digits = value.dyn_ref::<BigInt>().and_then(|big| big.to_string(10).ok());
    let Some(text) = digits.as_ref().or(value.dyn_ref::<JsString>()) else {
        return Err(wrong(&name(), value, "use a number, a BigInt or a string such as \"1/3\""));
    };
    if text.length() as usize > MAX_NUMBER_CHARS {
        return Err(Failure::limit(format!("{} {}", name(), ParseNumberError::TooLong)));
    }
    let text = String::from(text);
    text.parse().map_err(|why| {
        let fail = if why == ParseNumberError::OutOfRange { Failure::limit } else { Failure::invalid };
        fail(format!("{}, {}, {why}", name(), quoted(&text)))
    })
}

/// A whole number from 0 to `limit`.
pub fn whole(name: &dyn Fn() -> String, value: &JsValue, limit: u32) -> Result<u32, Failure> {
    match value.as_f64().filter(|float| *float >= 0.0 && float.fract() == 0.0) {
        Some(float) if float <= limit.into() => Ok(float as u32),
        Some(_) => Err(Failure::limit(format!(
            "{} is {}, past the limit of {limit}: lower it",
            name(),
            describe(value)
        ))),
        None => Err(wrong(&name(), value, "use a whole number, zero or above")),
    }
}
