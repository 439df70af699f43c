//! Numbers the symbols of an input that does not name them.

use super::decisions::Decisions;
use super::labels::{Labels, byte_label};
use super::options::Numbering;

const BYTES: usize = 256;

/// Any numbering but the usual one becomes the symbols' labels, so that every view and export keeps it.
pub(super) fn apply(labels: &mut Labels, decisions: &mut Decisions) {
    if labels.are_given() {
        return;
    }
    let numbers = 0..labels.len() as u32;
    match decisions.decide(Numbering::FromOne, labels.len() == BYTES) {
        Numbering::FromOne if labels.len() == BYTES => decisions.note(
            "Numbered the 256 symbols from 1. If they are the counts of bytes, number them as bytes.".into(),
        ),
        Numbering::FromOne => {}
        Numbering::FromZero => *labels = numbers.map(|number| number.to_string()).collect(),
        Numbering::Bytes => *labels = numbers.map(byte_label).collect(),
    }
}
