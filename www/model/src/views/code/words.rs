//! What the Code view says of a message.

use bounded_huffman::needed_length_for;

use super::message::Transcript;
use crate::problem::solving::Summary;
use crate::text::{counted, grouped, significant};

/// The line under a message: its fault, or how long it is.
pub fn transcript_in_words(summary: &Summary, transcript: &Transcript) -> String {
    let (symbols, unit) = (transcript.symbol_count, summary.digit_name());
    if let Some(fault) = &transcript.fault {
        return fault.message.clone();
    }
    if symbols == 0 {
        return format!("Type symbols from the table to encode them, or {unit}s to decode them.");
    }
    let fixed_length = needed_length_for(summary.radix(), summary.leaves()).max(1);
    format!(
        "{} in {}, {} each; a fixed-length code takes {}. Edit either box.",
        counted(symbols, "symbol"),
        counted(transcript.digit_count, unit),
        significant(transcript.digit_count as f64 / symbols as f64, 3),
        grouped(symbols * fixed_length.max(summary.settings.min_length) as usize)
    )
}
