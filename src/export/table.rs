//! The code as a table that can be opened again: CSV that a spreadsheet shows and saves without changing it,
//! and JSON with one symbol to a line.

use std::fmt::{self, Write};

use super::escape;
use super::file::Export;
use crate::input::saved::format::{FORMAT, TEXT_MARK, VERSION, label_heading};
use crate::settings_text::number_text;

/// Spreadsheets round a number with more characters than this, both on screen and when they save it.
const LONGEST_NUMBER: usize = 11;

const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

pub(super) fn write_csv(export: &Export<'_>, out: &mut dyn Write) -> fmt::Result {
    let Export { labels, weights, code, notation, .. } = export;
    // The settings go in a heading, where they survive sorting and deleting rows and keep the file
    // rectangular.
    let settings = csv_cell(&format!("{FORMAT} version={VERSION} {}", export.settings_line(true)), false);
    // Without a byte-order mark, Excel takes UTF-8 for the local code page. Only labels and digits can be outside
    // ASCII, and the digits are among the settings.
    let stays_ascii = |label: &str| label.is_ascii() || escape::csv(label).is_ascii();
    if !settings.is_ascii() || labels.are_given() && !labels.iter().all(|label| stays_ascii(&label)) {
        out.write_char('\u{feff}')?;
    }
    write!(out, "{},weight,length,codeword,{settings}\r\n", label_heading(labels.are_given()))?;
    for (symbol, label) in labels.iter().enumerate() {
        let label = if labels.are_given() { csv_text(&label) } else { label.into_owned() };
        let weight = number_text(&weights[symbol]);
        let weight = csv_cell(&weight, weight.len() > LONGEST_NUMBER || weight.contains(['/', 'e']));
        write!(out, "{label},{weight},")?;
        match code.codeword(symbol) {
            Some(digits) => write!(out, "{},{},\r\n", digits.len(), csv_cell(&notation.text(&digits), true))?,
            None => out.write_str(",,\r\n")?,
        }
    }
    Ok(())
}

/// A text as a cell of CSV, written as labels are: on one line, and marked if a spreadsheet might take it for a
/// formula or another value.
///
/// ```
/// use bounded_huffman::export::csv_text;
///
/// assert_eq!(["e", "a,b", "=1+1"].map(csv_text), ["e", "\"a,b\"", "'=1+1"]);
/// ```
pub fn csv_text(text: &str) -> String {
    csv_cell(&escape::csv(text), passes_for_a_value(text))
}

/// Whether a spreadsheet might take the label for a formula, a number, a date or a truth value.
fn passes_for_a_value(label: &str) -> bool {
    let lower = label.trim().to_ascii_lowercase();
    let has_digit = label.contains(char::is_numeric);
    let starts_with_sign =
        |first: char| first.is_ascii() || first.is_whitespace() || "＝＋－＠".contains(first);
    label.chars().next().is_none_or(|first| !first.is_alphabetic() && (has_digit || starts_with_sign(first)))
        || (has_digit && MONTHS.iter().any(|month| lower.starts_with(month)))
        || ["true", "false"].contains(&lower.as_str())
}

fn csv_cell(text: &str, is_marked: bool) -> String {
    let text = if is_marked { format!("{TEXT_MARK}{text}") } else { text.into() };
    // Some spreadsheets split at semicolons too.
    if text.contains([',', ';', '"']) || text.ends_with(' ') {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}

pub(super) fn write_json(export: &Export<'_>, out: &mut dyn Write) -> fmt::Result {
    let Export { labels, weights, code, settings, notation, .. } = export;
    let settings: Vec<String> = settings.iter().map(|(key, value)| json_setting(key, value)).collect();
    writeln!(out, "{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {VERSION},")?;
    write!(out, "  \"settings\": {{{}}},\n  \"symbols\": [", settings.join(", "))?;
    for (symbol, weight) in weights.iter().map(number_text).enumerate() {
        out.write_str(if symbol == 0 { "\n    {" } else { ",\n    {" })?;
        if labels.are_given() {
            write!(out, "\"label\": \"{}\", ", escape::json(&labels.get(symbol)))?;
        }
        write!(out, "\"weight\": \"{weight}\", ")?;
        match code.codeword(symbol) {
            Some(digits) => {
                write!(out, "\"length\": {}, \"codeword\": \"{}\"}}", digits.len(), notation.text(&digits))?;
            }
            None => out.write_str("\"length\": null, \"codeword\": null}")?,
        }
    }
    out.write_str("\n  ]\n}\n")
}

/// One setting as a JSON member. Penalty values are strings, like weights, because a JSON number cannot
/// hold 1/3. Digits hold no character that a string has to escape.
fn json_setting(key: &str, value: &str) -> String {
    match key {
        "values" => format!("\"{key}\": [\"{}\"]", value.replace(',', "\", \"")),
        "penalty" | "zeros" | "digits" => format!("\"{key}\": \"{value}\""),
        _ => format!("\"{key}\": {value}"),
    }
}
