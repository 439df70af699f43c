//! Symbols and parts of the tree in words. Sentences carry the markup of `trace::notation`.

use std::ops::RangeInclusive;

use crate::app::engine::Summary;
use crate::app::engine::code::{Branch, Entry, Shape};
use crate::app::widgets::svg::clipped;
use crate::trace::{counted, literal, significant};

const LABEL_CHARACTERS: usize = 24;
const PREFIX_CHARACTERS: usize = 36;

pub fn unit(summary: &Summary) -> &'static str {
    if summary.radix() == 2 { "bit" } else { "digit" }
}

pub fn percent(share: f64, digits: usize) -> String {
    format!("{}\u{202f}%", significant(100.0 * share, digits))
}

/// "3", or "3 to 5".
pub fn span(lengths: &RangeInclusive<u32>) -> String {
    let (shortest, longest) = (lengths.start(), lengths.end());
    if shortest == longest { shortest.to_string() } else { format!("{shortest} to {longest}") }
}

pub fn shortened(digits: &str) -> String {
    shortened_to(digits, PREFIX_CHARACTERS)
}

/// Digits without their middle, if they are many: neighbours differ at the end.
pub fn shortened_to(digits: &str, room: usize) -> String {
    let (count, kept) = (digits.chars().count(), room.min(PREFIX_CHARACTERS) / 2);
    if count <= 2 * kept + 1 {
        return digits.into();
    }
    digits.chars().take(kept).chain(['…']).chain(digits.chars().skip(count - kept)).collect()
}

/// A symbol's codeword, or what stands in its place.
pub fn codeword(entry: &Entry) -> &str {
    match (entry.rank, entry.length) {
        (None, _) => "none: weight 0",
        (_, 0) => "empty",
        _ => &entry.codeword,
    }
}

pub fn symbol(summary: &Summary, entry: &Entry) -> String {
    let label = literal(&clipped(&entry.label, LABEL_CHARACTERS));
    if entry.rank.is_none() {
        return format!("Symbol “{label}” has weight 0, and so gets no codeword.");
    }
    let share = Some(entry.weight / summary.total_weight).filter(|_| summary.total_weight.is_finite());
    format!(
        "Symbol “{label}”, of weight {}{}: codeword {{*{}}}, {}.",
        summary.notation.full(entry.weight),
        share.map(|share| format!(" ({})", percent(share, 3))).unwrap_or_default(),
        shortened(codeword(entry)),
        counted(entry.length as usize, unit(summary))
    )
}

pub fn branch(summary: &Summary, branch: &Branch, is_folded_by_hand: bool) -> String {
    let (prefix, codewords) = (shortened(&branch.prefix), counted(branch.ranks.len(), "codeword"));
    let place = if prefix.is_empty() { "The root".into() } else { format!("Prefix {{*{prefix}}}") };
    match &branch.shape {
        Shape::Leaf(entry) => symbol(summary, entry),
        Shape::Fork => format!("{place}: {codewords}. Select it to fold them."),
        Shape::Wedge(lengths) => {
            let action = if is_folded_by_hand { "unfold" } else { "zoom in" };
            format!("{place}: {codewords} of length {}. Select it to {action}.", span(lengths))
        }
        Shape::Unused => {
            format!("{place}: unused. No codeword starts so, which leaves the Kraft sum below 1.")
        }
    }
}
