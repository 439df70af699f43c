//! A message and its digits, worked out from whichever of the two was typed.

use bounded_huffman::code::MessageError;
use bounded_huffman::input::visible;
use serde::{Deserialize, Serialize};

use super::sample::{sample, written};
use crate::figures::tree::Entry;
use crate::problem::solving::{Failure, Query, Study};
use crate::text::{grouped, shortened, with_grouped_digits};

/// The limits on the two boxes, and on the quoted culprit, in characters.
const LONGEST_TEXT: usize = 5_000;
const LONGEST_DIGITS: usize = 100_000;
const LONGEST_CULPRIT: usize = 40;
const MOST_GROUPS: usize = 200;
/// How many symbols are shown before a fault. More would push the fault out of sight.
const GROUPS_BEFORE_FAULT: usize = 6;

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
    /// A stretch of its symbols: the first ones, or those before the fault.
    pub groups: Vec<Entry>,
    /// How many symbols come before that stretch.
    pub passed: usize,
    pub fault: Option<Fault>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Fault {
    pub message: String,
    /// The text or digits at which reading stopped.
    pub culprit: String,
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
        let passed = if fault.is_some() { symbols.len().saturating_sub(GROUPS_BEFORE_FAULT) } else { 0 };
        Transcript {
            text,
            digits: codewords
                .join(if code.notation().separator().is_empty() { " " } else { " · " })
                .trim()
                .into(),
            symbol_count: symbols.len(),
            digit_count: symbols.iter().filter_map(|&symbol| Some(code.length(symbol)? as usize)).sum(),
            groups: symbols[passed..]
                .iter()
                .take(MOST_GROUPS)
                .map(|&symbol| Entry::new(study, symbol))
                .collect(),
            passed,
            fault,
        }
    }
}

fn read_text(study: &Study, text: &str) -> (Vec<usize>, Option<Fault>) {
    if let Some(fault) = Fault::past_limit(text, LONGEST_TEXT) {
        return (Vec::new(), Some(fault));
    }
    match study.code().split(text, study.table.labels.iter()) {
        Ok(pieces) => (pieces.iter().map(|piece| piece.symbol).collect(), None),
        Err(error) => {
            let before: String = text.chars().take(error.position()).collect();
            let culprit = match &error {
                MessageError::SkippedLabel { label, .. } => label.clone(),
                _ => text[before.len()..].chars().take(1).collect(),
            };
            (read_text(study, &before).0, Some(Fault::new(with_grouped_digits(&error), &culprit)))
        }
    }
}

fn read_digits(study: &Study, text: &str) -> (Vec<usize>, Option<Fault>) {
    if let Some(fault) = Fault::past_limit(text, LONGEST_DIGITS) {
        return (Vec::new(), Some(fault));
    }
    let (code, notation) = (study.code(), study.code().notation());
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
    (symbols, fault.map(|(error, culprit)| Fault::new(with_grouped_digits(&error), &culprit)))
}

fn until_error<T>(results: impl Iterator<Item = Result<T, MessageError>>) -> (Vec<T>, Option<MessageError>) {
    let mut error = None;
    (results.map_while(|result| result.map_err(|found| error = Some(found)).ok()).collect(), error)
}

impl Fault {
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
