//! Counts the bytes, characters or words of any input.

use super::decisions::Decisions;
use super::error::{InputError, check_limit};
use super::interner::Interner;
use super::labels::{Labels, byte_label};
use super::options::ByteSet;
use super::symbols::Symbols;
use crate::Number;
use crate::limits::MAX_SYMBOLS;
use crate::phrase::phrase;
use crate::text::counted;

/// The bytes that occur, or on request all 256, in order of value.
pub(super) fn bytes(bytes: &[u8], decisions: &mut Decisions) -> Result<Symbols, InputError> {
    let mut counts = [0; 256];
    bytes.iter().for_each(|&byte| counts[usize::from(byte)] += 1);
    let occurring = symbols(name_occurring(&counts, byte_label), &counts, "byte")?;
    Ok(match decisions.decide(ByteSet::Occurring, false) {
        ByteSet::Occurring => occurring,
        ByteSet::All => {
            let weights = counts.map(Number::from).into();
            Symbols { labels: (0..256).map(byte_label).collect(), weights, ..occurring }
        }
    })
}

/// The code points that occur, in order of value.
pub(super) fn characters(text: &str) -> Result<Symbols, InputError> {
    let mut counts = Vec::new();
    text.chars().for_each(|character| add_one(&mut counts, character as usize));
    let name = |code| char::from_u32(code).unwrap_or_default().to_string();
    symbols(name_occurring(&counts, name), &counts, "character")
}

/// The words, in order of first appearance.
pub(super) fn words(text: &str, decisions: &mut Decisions) -> Result<Symbols, InputError> {
    const INSIDE_WORDS: [char; 4] = ['\'', '’', '-', '_'];
    let mut words = Interner::with_capacity(0);
    let mut counts = Vec::new();
    for word in text.split(|character| is_between_words(character) && !INSIDE_WORDS.contains(&character)) {
        let word = word.trim_matches(INSIDE_WORDS);
        if !word.is_empty() {
            add_one(&mut counts, words.intern(word));
            check_limit(counts.len(), MAX_SYMBOLS, "symbol")?;
        }
    }
    decisions.note("Spaces and punctuation are not counted, and “The” and “the” are different words.".into());
    symbols(words.into_labels(), &counts, "word")
}

fn is_between_words(character: char) -> bool {
    character.is_whitespace()
        || character.is_control()
        || character.is_ascii_punctuation()
        || matches!(character, '¡' | '«' | '»' | '¿' | '،' | '؟' | '।' | '\u{2012}'..='\u{2027}' | '‹' | '›'
            | '、' | '。' | '〈'..='】' | '！' | '（' | '）' | '，' | '：' | '；' | '？')
}

fn add_one(counts: &mut Vec<u32>, index: usize) {
    if index >= counts.len() {
        counts.resize(index + 1, 0);
    }
    counts[index] += 1;
}

fn name_occurring(counts: &[u32], name: fn(u32) -> String) -> Labels {
    (0..).zip(counts).filter(|(_, count)| **count > 0).map(|(value, _)| name(value)).collect()
}

fn symbols(labels: Labels, counts: &[u32], unit: &str) -> Result<Symbols, InputError> {
    if labels.is_empty() {
        return Err(InputError::new(phrase!(
            "There are no {unit}s to count: paste a text or choose a file",
            unit
        )));
    }
    let weights = counts.iter().filter(|&&count| count > 0).map(|&count| Number::from(count)).collect();
    let total = counts.iter().map(|&count| count as usize).sum();
    Ok(Symbols::new(labels, weights, phrase!("counted from {total}", total = counted(total, unit))))
}
