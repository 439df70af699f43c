//! The table as JSON, one symbol to a line.

use std::fmt::{self, Write};

use super::contents::Export;
use super::escape;
use crate::input::saved::format::{FORMAT, VERSION};
use crate::settings_text::number_text;

pub(super) fn write(export: &Export<'_>, out: &mut String) -> fmt::Result {
    let Export { labels, weights, code, settings, notation } = export;
    let settings: Vec<String> = settings.iter().map(|(key, value)| setting(key, value)).collect();
    writeln!(out, "{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {VERSION},")?;
    write!(out, "  \"settings\": {{{}}},\n  \"symbols\": [", settings.join(", "))?;
    for (symbol, weight) in weights.iter().map(number_text).enumerate() {
        out.push_str(if symbol == 0 { "\n    {" } else { ",\n    {" });
        if labels.are_given() {
            write!(out, "\"label\": \"{}\", ", escape::json(&labels.get(symbol)))?;
        }
        write!(out, "\"weight\": \"{weight}\", ")?;
        match code.codeword(symbol) {
            Some(digits) => {
                write!(out, "\"length\": {}, \"codeword\": \"{}\"}}", digits.len(), notation.text(&digits))?;
            }
            None => out.push_str("\"length\": null, \"codeword\": null}"),
        }
    }
    out.write_str("\n  ]\n}\n")
}

/// One setting as a JSON member. Penalty values are strings, like weights, because a JSON number cannot
/// hold 1/3. Digits hold no character that a string has to escape.
fn setting(key: &str, value: &str) -> String {
    match key {
        "values" => format!("\"{key}\": [\"{}\"]", value.replace(',', "\", \"")),
        "penalty" | "zeros" | "digits" => format!("\"{key}\": \"{value}\""),
        _ => format!("\"{key}\": {value}"),
    }
}
