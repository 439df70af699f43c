//! Finds the symbol of a table that each label of a code names.

use std::borrow::Cow;

use super::values::number;
use crate::order::ascending;
use crate::text::visible;

/// Looks labels up among the table's. Where the table repeats a label, each of its symbols is given out once.
pub(super) fn by_label(labels: &[String], table: &[Cow<str>]) -> Vec<Option<usize>> {
    let mut symbols = vec![None; labels.len()];
    let mut is_taken = vec![false; table.len()];
    // What is not found as it is written gets a second try in its plainest spelling.
    let is_text = are_characters(&mut table.iter().map(|label| Cow::Borrowed(&**label)));
    for spell in [as_written, plainest] {
        let keys: Vec<Cow<str>> = table.iter().map(|label| spell(label, is_text)).collect();
        let order = ascending(keys.len(), &|a, b| keys[a].cmp(&keys[b]));
        // For the first of each run of equal keys, how many of the run have been tried.
        let mut tried = vec![0; order.len()];
        for (label, symbol) in labels.iter().zip(&mut symbols).filter(|(_, symbol)| symbol.is_none()) {
            let key = spell(label, false);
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

/// Whether labels are the characters of a text. Among those, `7` is a character too, and not the number 7.
pub(crate) fn are_characters(labels: &mut dyn Iterator<Item = Cow<str>>) -> bool {
    let mut has_others = false;
    for label in labels {
        if label.chars().count() != 1 {
            return false;
        }
        has_others |= number(&label).is_none();
    }
    has_others
}

/// The number that a label spells, or else that of the one character which it is or names. `is_text` says
/// whether the labels [are characters](are_characters).
pub(crate) fn label_number(label: &str, is_text: bool) -> Option<u32> {
    let is_named = |blank: &&str| {
        visible(blank).trim_matches(['⟨', '⟩']).eq_ignore_ascii_case(label.trim_matches(['⟨', '⟩']))
    };
    let blank = [" ", "\n", "\t", "\r"].iter().copied().find(is_named);
    let mut letters = blank.unwrap_or(label).chars();
    let character = letters.next().filter(|_| letters.next().is_none());
    number(label).filter(|_| !is_text).or(character.map(u32::from))
}
