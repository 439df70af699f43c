//! Counts the bytes, characters or words of any input, and tells which inputs are there to be counted.

use super::account::numbers_in;
use super::code::is_jpeg_table;
use super::decisions::Decisions;
use super::encoding::{has_many_controls, is_archive};
use super::error::{InputError, check_limit};
use super::interner::Interner;
use super::labels::{Labels, byte_label};
use super::options::ByteSet;
use super::weights::Symbols;
use super::{Count, Options, decoded, delimited, html, saved};
use crate::Number;
use crate::limits::MAX_SYMBOLS;
use crate::phrase::phrase;
use crate::text::counted;

/// What to count in an input that was refused as a table: the bytes of a binary file, or the characters of prose.
/// It is `None` for what plainly is a table with a mistake, whose refusal should stand.
///
/// ```
/// use bounded_huffman::input::{Count, Options, suited_count};
///
/// let suited = |bytes: &[u8]| suited_count(bytes, &Options::default());
/// assert_eq!(suited(b"Permission is hereby granted, free of charge"), Some(Count::Characters));
/// assert_eq!(suited(b"\x7fELF\x02\x01\x01\0\0\0\xff"), Some(Count::Bytes));
/// assert_eq!(suited(b"apple 5\npear 3x\nplum 2"), None);
/// ```
pub fn suited_count(bytes: &[u8], options: &Options) -> Option<Count> {
    const SAMPLE_BYTES: usize = 64 << 10;
    let decoded = decoded(bytes, options);
    // A table with a stray byte has no text, and is still a table.
    let lossy = || String::from_utf8_lossy(&bytes[..bytes.len().min(SAMPLE_BYTES)]);
    let is_text = decoded.is_some();
    let text = decoded.unwrap_or_else(lossy);
    let text = &text[..(0..=text.len().min(SAMPLE_BYTES)).rfind(|&end| text.is_char_boundary(end))?];
    let is_wide_text = matches!(bytes, [0xff, 0xfe, ..] | [0, 0, 0xfe, 0xff, ..] | [0xfe, 0xff, ..]);
    if has_many_controls(text.as_bytes()) && !is_wide_text || is_archive(bytes) || text.starts_with("%PDF-") {
        return Some(Count::Bytes);
    }
    let is_table = html::is_table(text) || saved::is_export(text.as_bytes()) || is_jpeg_table(text);
    let count = if is_text { Count::Characters } else { Count::Bytes };
    (is_prose(text) && !is_table && (is_text || !is_wide_text)).then_some(count)
}

/// Whether a text is mostly running words, and has no rows that look like a table's.
fn is_prose(text: &str) -> bool {
    /// Tables have fewer letters than this to a number, even with long labels. Licences have hundreds.
    const LETTERS_TO_A_NUMBER: usize = 50;
    /// Shorter text may be the first words of a table that is being typed.
    const FEWEST_WORDS: usize = 5;
    const FEWEST_LETTERS: usize = 30;
    let (mut lines, mut rows, mut letters, mut running_letters, mut numbers) = (0, 0, 0, 0, 0);
    for line in text.split(['\n', '\r']).filter(|line| !line.trim().is_empty()) {
        let line_letters = line.chars().filter(|sign| sign.is_alphabetic()).count();
        let line_numbers = numbers_in(line);
        if line_letters >= FEWEST_LETTERS.max(LETTERS_TO_A_NUMBER * line_numbers) {
            running_letters += line_letters;
        } else if line_letters < FEWEST_LETTERS && line_numbers > 0 {
            rows += 1;
        }
        lines += 1;
        letters += line_letters;
        numbers += line_numbers;
    }
    let words = text.split_whitespace().filter(|word| word.len() > 1).count();
    let is_long = letters >= FEWEST_LETTERS || (letters > 0 && words >= FEWEST_WORDS);
    let is_running = 2 * running_letters > letters;
    // A few lines of prose may have equally many commas by chance.
    let has_rows = (rows >= 3 && 3 * rows >= lines)
        || (delimited::has_even_rows(text) && !(is_running && numbers == 0 && lines < 6));
    is_long && !has_rows && (is_running || letters >= LETTERS_TO_A_NUMBER * numbers)
}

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
