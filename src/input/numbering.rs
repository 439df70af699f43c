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
    // The entries of a code follow the weights, however they are numbered.
    let may_be_bytes = labels.len() == BYTES && !decisions.sought.is_code();
    match decisions.decide(Numbering::FromOne, may_be_bytes) {
        Numbering::FromOne if may_be_bytes => decisions.note(
            "Numbered the 256 symbols from 1. If they are the counts of bytes, number them as bytes.".into(),
        ),
        Numbering::FromOne => {}
        Numbering::FromZero => *labels = numbers.map(|number| number.to_string()).collect(),
        Numbering::Bytes => *labels = numbers.map(byte_label).collect(),
    }
}
