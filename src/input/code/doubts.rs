//! Looks for signs that a table which was read as a code holds something else after all.

use std::borrow::Cow;

use super::Entries;
use super::entries::is_too_long;
use crate::OwnCode;
use crate::input::decisions::Decisions;
use crate::input::grid::Grid;
use crate::input::interner::{Interner, may_repeat};
use crate::input::labels::Labels;
use crate::input::options::OptionKey;
use crate::input::table::columns::{Column, Columns};
use crate::input::value::is_digits;
use crate::phrase::{Phrase, phrase};
use crate::text::quoted;

pub(super) fn report(
    entries: &Entries,
    grid: &Grid,
    all: &[Column],
    columns: &Columns,
    decisions: &mut Decisions,
) {
    let labels = &entries.labels;
    if let Some(doubt) = labels.are_given().then(|| repeated(labels).or_else(|| range(labels))).flatten() {
        decisions.doubt(OptionKey::LabelColumn);
        decisions.note(doubt);
    }
    let label_profile = columns.label.map(|label| &all[label].profile);
    let has_words = label_profile.is_some_and(|profile| profile.is_text());
    let lengths = match &entries.code {
        OwnCode::Lengths(lengths) => lengths,
        OwnCode::Codewords(codewords) => {
            let is_length = |(label, word): (Cow<str>, &Option<String>)| {
                label.parse().ok() == word.as_ref().map(String::len)
            };
            let is_unnamed =
                columns.label.is_some_and(|label| all[label].name.is_empty() && !all[label].profile.ascends);
            if is_unnamed && !grid.hints.is_pairs && labels.iter().zip(codewords).all(is_length) {
                decisions.doubt(OptionKey::LabelColumn);
                decisions.note("The labels could also be the lengths of the codewords.".into());
            }
            return;
        }
    };
    let longest = lengths.iter().flatten().copied().max().unwrap_or(0);
    if is_too_long(longest, lengths.len()) {
        decisions.doubt(OptionKey::CodeAs);
        decisions.note(phrase!(
            "A length of {longest} is more than a code of this size needs, so these may be weights.",
            longest
        ));
    }
    let numbers: Vec<u32> = lengths.iter().take(MOST_COUNTS + 1).map(|length| length.unwrap_or(0)).collect();
    let is_ascending = numbers.len() > 1 && numbers.is_sorted_by(|a, b| a < b);
    if let Some(doubt) = (is_ascending && has_words).then(|| listed(labels)).flatten() {
        decisions.doubt(OptionKey::LabelColumn);
        decisions.note(doubt);
    }
    let is_beside_numbers = all.iter().filter(|column| column.profile.values > 0).count() > 1;
    let is_each_length_once = numbers.len() > 2 && is_ascending && is_beside_numbers;
    if !has_words && !grid.hints.is_export && (is_each_length_once || may_count_codewords(&numbers)) {
        decisions.doubt(OptionKey::CodeAs);
        decisions.note(
            "The numbers may say how many codewords have each length. If so, give each symbol’s own length, or \
             JPEG’s BITS with their HUFFVAL."
                .into(),
        );
    }
}

fn repeated(labels: &Labels) -> Option<Phrase> {
    let mut seen = Interner::with_capacity(0);
    let mut later = labels.iter().enumerate();
    let (_, label) =
        may_repeat(labels).then(|| later.find(|(index, label)| seen.intern(label) < *index))??;
    Some(phrase!(
        "The label {label} stands in several rows. If they belong to several codes, read only one of those.",
        label = quoted(&label)
    ))
}

/// A label such as `0-143`, with which a specification gives many symbols one row.
fn range(labels: &Labels) -> Option<Phrase> {
    let is_range = |label: &str| {
        let ends = ["-", "–", "..=", "...", "..", " to "].iter().find_map(|sign| label.split_once(sign));
        ends.is_some_and(|(first, last)| is_digits(first.trim()) && is_digits(last.trim()))
    };
    let label = labels.iter().find(|label| is_range(label))?;
    Some(phrase!(
        "Took {label} for one symbol. If it is a range, give each symbol a row.",
        label = quoted(&label)
    ))
}

/// A label such as `c, d`, with which a table of lengths lists all the symbols of one length.
fn listed(labels: &Labels) -> Option<Phrase> {
    let is_list = |label: &str| label.split([' ', ',']).filter(|word| !word.is_empty()).count() > 1;
    let label = labels.iter().find(|label| is_list(label))?;
    Some(phrase!(
        "Took {label} for one symbol. If it lists several, give each symbol a row.",
        label = quoted(&label)
    ))
}

/// No format counts the codewords of more lengths than this.
const MOST_COUNTS: usize = 33;

/// Whether the numbers make a better binary code as the counts of the lengths 1, 2, 3 and so on than as lengths.
fn may_count_codewords(numbers: &[u32]) -> bool {
    let share = |length: u32| 0.5f64.powf(length.into());
    let as_lengths: f64 = numbers.iter().filter(|&&length| length > 0).map(|&length| share(length)).sum();
    let as_counts = |first: u32| {
        numbers.iter().zip(first..).map(|(&count, length)| f64::from(count) * share(length)).sum::<f64>()
    };
    // JPEG has 16 counts, and keeps one codeword free.
    let least = if matches!(numbers.len(), 16 | 17) { 0.75 } else { 1.0 };
    let fits = |first: u32| (least..=1.0).contains(&as_counts(first));
    numbers.len() <= MOST_COUNTS
        && as_lengths != 1.0
        && (numbers[0] == 0 || least < 1.0)
        && (fits(0) || fits(1))
}
