//! Finds the symbol of a table that each label of a code names.

use std::borrow::Cow;

use crate::code::byte_values::{are_characters, label_number, named_bytes, number};

/// Looks labels up among the table's. Where the table repeats a label, each of its symbols is given out once.
pub(super) fn by_label(labels: &[String], table: &[Cow<str>]) -> Vec<Option<usize>> {
    let mut symbols = vec![None; labels.len()];
    let mut is_taken = vec![false; table.len()];
    let is_text = are_characters(table);
    let is_code_text = are_characters(labels);
    // What is not found as it is written gets a second try in its plainest spelling.
    for spell in [as_written, plainest] {
        let keys: Vec<Cow<str>> = table.iter().map(|label| spell(label, is_text)).collect();
        let mut order: Vec<usize> = (0..keys.len()).collect();
        order.sort_by_key(|&symbol| &keys[symbol]);
        // For the first of each run of equal keys, how many of the run have been tried.
        let mut tried = vec![0; order.len()];
        for (label, symbol) in labels.iter().zip(&mut symbols).filter(|(_, symbol)| symbol.is_none()) {
            let key = spell(label, is_code_text);
            let first = order.partition_point(|&other| keys[other] < key);
            while symbol.is_none()
                && let Some(&next) = tried.get(first).and_then(|tried| order.get(first + tried))
                && keys[next] == key
            {
                tried[first] += 1;
                *symbol = (!std::mem::replace(&mut is_taken[next], true)).then_some(next);
            }
        }
        if symbols.iter().all(Option::is_some) {
            break;
        }
    }
    symbols
}

/// Takes the labels for the numbers of the symbols, counted from `first`.
pub(super) fn by_number(labels: &[String], count: usize, first: u32) -> Vec<Option<usize>> {
    let mut is_taken = vec![false; count];
    let symbol = |label: &String| {
        let symbol = number(label)?.checked_sub(first)? as usize;
        (!std::mem::replace(is_taken.get_mut(symbol)?, true)).then_some(symbol)
    };
    labels.iter().map(symbol).collect()
}

fn as_written(label: &str, _: bool) -> Cow<'_, str> {
    label.into()
}

/// One spelling for `0x20`, `32`, a space, `⟨space⟩` and `space`: the character's number.
fn plainest(label: &str, is_text: bool) -> Cow<'_, str> {
    label_number(label, is_text).map_or(label.into(), |number| number.to_string().into())
}

/// Finds the symbols of a JPEG table's values: by the bytes that the table's labels name, or else by index.
pub(super) fn by_jpeg_value(values: &[String], table: &[Cow<str>], count: usize) -> Vec<Option<usize>> {
    let Some(bytes) = named_bytes(table) else { return by_number(values, count, 0) };
    by_label(values, &bytes.iter().map(|byte| byte.to_string().into()).collect::<Vec<_>>())
}
