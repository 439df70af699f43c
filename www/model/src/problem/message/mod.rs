//! A message and its digits, worked out from whichever of the two was typed, or from a sample.
//!
//! Where the symbols are `bytes`, a text stands for its bytes and not for labels.

mod bytes;
#[cfg(test)]
mod tests;

use bounded_huffman::code::MessageError;
use bounded_huffman::input::{Count, visible};
use bounded_huffman::needed_length_for;
use serde::{Deserialize, Serialize};

use crate::problem::solving::{Failure, Query, Study, Summary, has_bytes, shown_label};
use crate::text::{counted, grouped, shortened, significant, with_grouped_digits};

/// The most characters that the box for the message takes.
const LONGEST_TEXT: usize = 5_000;
/// The most characters that the box for the digits takes.
const LONGEST_DIGITS: usize = 100_000;
/// The bytes after which a decoded message is cut. The most digits that can be typed spell no more in letters.
const LONGEST_WRITTEN: usize = 4 * LONGEST_DIGITS;
/// The most characters of a culprit that are quoted.
const LONGEST_CULPRIT: usize = 40;
const MOST_PLAYED_SYMBOLS: usize = 1_000;
const MOST_PLAYED_DIGITS: u32 = 20_000;

/// What was typed last.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Message {
    #[default]
    Sample,
    Text(String),
    Digits(String),
}

/// A message both ways, as far as its first fault.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Transcript {
    pub text: String,
    pub digits: String,
    pub symbol_count: usize,
    pub digit_count: usize,
    pub fault: Option<MessageFault>,
    /// Whether the text stands for its bytes, and not for labels.
    pub is_of_bytes: bool,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct MessageFault {
    pub message: String,
    /// The text or digits at which reading stopped.
    pub culprit: String,
}

impl Message {
    /// The symbols that a player steps through: the first ones, as far as any fault.
    pub fn played(&self, study: &Study) -> Vec<usize> {
        let symbols = match self {
            Self::Sample => sample(study).1,
            Self::Text(text) => read_text(study, text).0,
            Self::Digits(digits) => read_digits(study, digits).0,
        };
        let mut digits = 0;
        let has_room = |&symbol: &usize| {
            let is_begun_in_time = digits < MOST_PLAYED_DIGITS;
            digits += study.code().length(symbol).unwrap_or(0);
            is_begun_in_time
        };
        symbols.into_iter().take(MOST_PLAYED_SYMBOLS).take_while(has_room).collect()
    }
}

impl Query for Message {
    type Answer = Transcript;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Transcript {
        let (text, (symbols, fault)) = match self {
            Self::Sample => {
                let (text, symbols) = sample(study);
                (text, (symbols, None))
            }
            Self::Text(text) => (text.clone(), read_text(study, text)),
            Self::Digits(digits) => {
                let read = read_digits(study, digits);
                (written(study, &read.0), read)
            }
        };
        let code = study.code();
        let codewords: Vec<String> =
            symbols.iter().filter_map(|&symbol| code.codeword_text(symbol)).collect();
        Transcript {
            text,
            digits: codewords
                .join(if code.notation().separator().is_empty() { " " } else { " · " })
                .trim()
                .into(),
            symbol_count: symbols.len(),
            digit_count: symbols.iter().filter_map(|&symbol| Some(code.length(symbol)? as usize)).sum(),
            fault,
            is_of_bytes: has_bytes(&study.table),
        }
    }
}

fn read_text(study: &Study, text: &str) -> (Vec<usize>, Option<MessageFault>) {
    if let Some(fault) = MessageFault::past_limit(text, LONGEST_TEXT) {
        return (Vec::new(), Some(fault));
    }
    if has_bytes(&study.table) {
        return bytes::read(study, text);
    }
    match study.code().split(text, study.table.labels.iter()) {
        Ok(pieces) => (pieces.iter().map(|piece| piece.symbol).collect(), None),
        Err(error) => {
            let before: String = text.chars().take(error.position()).collect();
            let culprit = match &error {
                MessageError::SkippedLabel { label, .. } => label.clone(),
                _ => text[before.len()..].chars().take(1).collect(),
            };
            (read_text(study, &before).0, Some(MessageFault::new(with_grouped_digits(&error), &culprit)))
        }
    }
}

fn read_digits(study: &Study, text: &str) -> (Vec<usize>, Option<MessageFault>) {
    if let Some(fault) = MessageFault::past_limit(text, LONGEST_DIGITS) {
        return (Vec::new(), Some(fault));
    }
    let code = study.code();
    let notation = study.code().notation();
    let (digits, bad_digit) = until_error(notation.parse_each(text));
    let (symbols, error) = until_error(code.decode_each(&digits));
    let fault = match (error, bad_digit) {
        (None, None) => None,
        (Some(error @ MessageError::UnusedCodeword { position, length }), _) => {
            Some((error, notation.text(&digits[position..position + length])))
        }
        // A codeword that a bad digit cuts off is that digit's fault.
        (
            _,
            Some(
                ref error @ (MessageError::BadDigit { ref text, .. }
                | MessageError::NotOwnDigit { ref text, .. }),
            ),
        ) => Some((error.clone(), text.clone())),
        (Some(error), _) | (None, Some(error)) => {
            let rest = notation.text(&digits[error.position()..]);
            Some((error, rest + "…"))
        }
    };
    (symbols, fault.map(|(error, culprit)| MessageFault::new(with_grouped_digits(&error), &culprit)))
}

fn until_error<T>(results: impl Iterator<Item = Result<T, MessageError>>) -> (Vec<T>, Option<MessageError>) {
    let mut error = None;
    (results.map_while(|result| result.map_err(|found| error = Some(found)).ok()).collect(), error)
}

impl MessageFault {
    fn new(clause: String, culprit: &str) -> Self {
        Self {
            message: Failure::from(clause).message,
            culprit: shortened(&visible(culprit), LONGEST_CULPRIT),
        }
    }

    fn past_limit(text: &str, limit: usize) -> Option<Self> {
        let (at, _) = text.char_indices().nth(limit)?;
        let clause = format!("this box takes at most {} characters: shorten what is in it", grouped(limit));
        Some(Self::new(clause, &shortened(&text[at..], LONGEST_CULPRIT)))
    }
}

/// The sample for an alphabet of letters is the first of these that it can spell.
const PHRASES: [&str; 3] = ["to be or not to be", "a big faded cabbage", "a bad cab"];

/// A message to open with, as text and as symbols.
fn sample(study: &Study) -> (String, Vec<usize>) {
    let code = study.code();
    let spelt = |phrase: &str| {
        let (symbols, fault) = read_text(study, phrase);
        fault.is_none().then(|| (phrase.to_owned(), symbols))
    };
    let phrases = PHRASES.into_iter().filter(|_| are_letters(study) || has_bytes(&study.table));
    phrases.chain(opening(study)).find_map(spelt).unwrap_or_else(|| {
        // Mostly heavy symbols, as in a real message, and the lightest for contrast.
        let count = code.codewords();
        let columns = [0, 1, 0, 2, count / 2, 1, 0, count - 1];
        let symbols: Vec<usize> =
            columns.iter().filter_map(|column| study.symbol_in(column % count)).collect();
        (written(study, &symbols), symbols)
    })
}

/// How data whose bytes were counted begins, if it begins as a text.
fn opening(study: &Study) -> Option<&str> {
    const FEWEST_BYTES: usize = 8;
    let text = study.dataset().opening.utf8_chunks().next()?.valid();
    let line = text.trim_start().split(char::is_control).next()?;
    (study.table.counted == Some(Count::Bytes) && line.len() >= FEWEST_BYTES).then_some(line)
}

/// Labels one after another: with spaces between them, unless they are letters or a space is one of them.
fn written(study: &Study, symbols: &[usize]) -> String {
    if has_bytes(&study.table) {
        return bytes::written(study, symbols);
    }
    let labels = &study.table.labels;
    let runs_together = labels.are_given() && (are_letters(study) || labels.iter().any(|label| label == " "));
    let mut text = String::new();
    for (place, &symbol) in symbols.iter().enumerate() {
        if text.len() > LONGEST_WRITTEN {
            return text + "…";
        }
        if place > 0 && !runs_together {
            text.push(' ');
        }
        // A label that the box would take stays as it is, so that the message can be edited.
        let label = labels.get(symbol);
        let can_be_typed = label.chars().nth(LONGEST_TEXT).is_none();
        text.push_str(&if can_be_typed { label } else { shown_label(&label).into() });
    }
    text
}

fn are_letters(study: &Study) -> bool {
    study.table.labels.iter().all(|label| label.chars().nth(1).is_none())
}

/// The line under a message: its fault, or how long it is.
pub fn transcript_in_words(summary: &Summary, transcript: &Transcript) -> String {
    let symbols = transcript.symbol_count;
    let unit = summary.digit_name();
    if let Some(fault) = &transcript.fault {
        return fault.message.clone();
    }
    if symbols == 0 {
        let text = if transcript.is_of_bytes {
            "a text to encode its bytes in UTF-8, with \\x00 to \\xFF for any byte"
        } else {
            "symbols from the table to encode them"
        };
        return format!("Type {text}, or {unit}s to decode them.");
    }
    let fixed_length = needed_length_for(summary.radix(), summary.leaves()).max(1);
    format!(
        "{} in {}, {} each; a fixed-length code takes {}. Edit either box.",
        counted(symbols, if transcript.is_of_bytes { "byte" } else { "symbol" }),
        counted(transcript.digit_count, unit),
        significant(transcript.digit_count as f64 / symbols as f64, 3),
        grouped(symbols * fixed_length.max(summary.settings.min_length) as usize)
    )
}
