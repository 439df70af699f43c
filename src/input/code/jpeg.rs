//! JPEG's Huffman tables (ITU-T T.81, B.2.4.2). BITS counts the codewords of each length from 1 to 16, and
//! HUFFVAL lists their symbols, shortest first.

use super::Entries;
use crate::OwnCode;
use crate::code::byte_values::number;
use crate::input::error::InputError;
use crate::input::labels::byte_label;
use crate::input::lines::Cursor;
use crate::input::literal::{Parser, ends_word};
use crate::phrase::{Phrase, phrase};
use crate::text::{counted, quoted};

const LENGTHS: usize = 16;
/// A table has at most 256 symbols, so even four tables with comments are shorter than this.
const LONGEST_TEXT: usize = 32 << 10;
/// The marker with which a DHT segment starts.
const MARKER: [u32; 2] = [0xff, 0xc4];

/// A word, a number or a sign as it was written, with its line.
type Word<'a> = (&'a str, usize);
/// A byte with its line.
type Byte = (u32, usize);

/// Whether a text plainly is a Huffman table of JPEG, even a damaged one: as BITS and HUFFVAL, as the bytes of a
/// DHT segment in hexadecimal, in a dump or in an array, or as JPEGsnoop lists it. A long text is refused at once.
///
/// ```
/// use bounded_huffman::code::own::is_jpeg_table;
///
/// assert!(is_jpeg_table("BITS = 0 3 0 0 0 0 0 0 0 0 0 0 0 0 0 0\nHUFFVAL = 2 0 1"));
/// assert!(!is_jpeg_table("0 3 0 0 0 0 0 0 0 0 0 0 0 0 0 0 2 0 1"));
/// ```
pub fn is_jpeg_table(text: &str) -> bool {
    read(text).is_some()
}

/// The first table of a text.
pub(super) fn read(text: &str) -> Option<Result<Entries, InputError>> {
    if text.len() > LONGEST_TEXT {
        return None;
    }
    let text = text.trim_start_matches('\u{feff}');
    let words = words(text);
    let lists = named_lists(&words);
    listing(text)
        .or_else(|| in_hexadecimal(&words))
        .or_else(|| after_marker(&dumped_bytes(text)))
        .or_else(|| {
            lists
                .iter()
                .find_map(|(_, list)| after_marker(&bytes(list).ok().filter(|bytes| has_marker(bytes))?))
        })
        .or_else(|| arrays(&lists, &words))
}

/// The words and signs of a text, without its comments, commas and quotes. The standard writes `X'00 01 05'`.
fn words(text: &str) -> Vec<Word<'_>> {
    let mut parser = Parser::new(text);
    let mut cursor = Cursor::new(text);
    let mut words = Vec::new();
    loop {
        parser.skip_space();
        let start = parser.at;
        if start == text.len() {
            return words;
        }
        parser.skip_while(|byte| !ends_word(byte));
        parser.at += usize::from(parser.at == start);
        let word = text[start..parser.at].trim_start_matches("X’").trim_end_matches('’');
        if !matches!(word, "" | "X" | "'" | "\"" | "," | ";" | "|") {
            words.push((word, cursor.position(start).0));
        }
    }
}

/// Lines such as "Codes of length 02 bits (001 total): 00", whose values may go on in the next line.
fn listing(text: &str) -> Option<Result<Entries, InputError>> {
    let mut symbols = Vec::new();
    let mut length = None;
    let mut is_first_of_several = false;
    for (line, number) in text.lines().map(str::trim).zip(1..) {
        let values = match line.strip_prefix("Codes of length ").and_then(|rest| rest.split_once(':')) {
            Some((heading, values)) => {
                let next = heading.split(' ').next()?.parse::<u32>().ok();
                is_first_of_several = next <= length;
                length = next;
                values
            }
            None => line,
        };
        if is_first_of_several {
            break;
        }
        let bytes: Option<Vec<u32>> = values.split_whitespace().map(byte).collect();
        if let Some((bytes, length)) = bytes.zip(length) {
            symbols.extend(bytes.into_iter().map(|value| ((value, number), length)));
        }
    }
    length.map(|_| entries(&symbols, is_first_of_several))
}

/// Nothing but bytes in hexadecimal. They may start at the marker, the segment's length, the table's number or BITS.
fn in_hexadecimal(words: &[Word]) -> Option<Result<Entries, InputError>> {
    let words = || words.iter().filter(|(word, _)| !ends_word(word.as_bytes()[0]));
    let mut bytes = Vec::new();
    for &(word, line) in words() {
        bytes.extend(pairs(word.strip_prefix("0x").unwrap_or(word))?.into_iter().map(|byte| (byte, line)));
    }
    if has_marker(&bytes) {
        return after_marker(&bytes);
    }
    // Without the marker, only counts that fit the rest exactly tell a table from a list of two-digit weights.
    let fits = |table: &&[Byte]| {
        values_in(table).is_some_and(|values| values > 1 && LENGTHS + values == table.len())
            && are_distinct(&table[LENGTHS..])
    };
    let is_padded = words().all(|(word, _)| !word.starts_with("0x"));
    [0, 1, 3].into_iter().filter_map(|start| bytes.get(start..)).find(fits).filter(|_| is_padded).map(segment)
}

/// The bytes of a dump such as `xxd` and `hexdump -C` print, without the offsets before them and the text after them.
fn dumped_bytes(text: &str) -> Vec<Byte> {
    const TO_A_LINE: usize = 16;
    let mut bytes = Vec::new();
    for (line, number) in text.lines().zip(1..) {
        let Some((offset, rest)) = line.trim_start().split_once([' ', ':', '\t']) else { continue };
        if offset.len() >= 4 && offset.bytes().all(|digit| digit.is_ascii_hexdigit()) {
            let groups =
                rest.trim_start().split("   ").next().unwrap_or(rest).split_whitespace().map_while(pairs);
            bytes.extend(groups.flatten().take(TO_A_LINE).map(|byte| (byte, number)));
        }
    }
    bytes
}

fn has_marker(bytes: &[Byte]) -> bool {
    bytes.iter().map(|byte| byte.0).take(2).eq(MARKER)
}

/// The table of the first DHT segment. It follows the marker, two bytes of length and the table's number.
fn after_marker(bytes: &[Byte]) -> Option<Result<Entries, InputError>> {
    let marker = bytes.windows(2).position(has_marker)?;
    Some(match bytes.get(marker + 5..).filter(|table| table.len() >= LENGTHS) {
        Some(table) => segment(table),
        None => Err(refusal(bytes, "the DHT segment ends before its 16 counts do: paste all of it".into())),
    })
}

/// How many values the counts at the start of these bytes call for.
fn values_in(table: &[Byte]) -> Option<usize> {
    Some(table.get(..LENGTHS)?.iter().map(|count| count.0 as usize).sum())
}

/// The table whose counts are the first 16 of these bytes.
fn segment(bytes: &[Byte]) -> Result<Entries, InputError> {
    let count = values_in(bytes).unwrap_or(0);
    let (bits, rest) = bytes.split_at(LENGTHS);
    table(bits, &rest[..count.min(rest.len())], rest.len() > count + LENGTHS)
}

/// Two lists of numbers, which either have names such as BITS and HUFFVAL or fit each other exactly.
fn arrays(lists: &[(String, Vec<Word>)], words: &[Word]) -> Option<Result<Entries, InputError>> {
    let is_named = |list: usize, words: &[&str]| words.iter().any(|word| lists[list].0.contains(word));
    let bits_at = (0..lists.len()).find(|&list| is_named(list, &["bits", "nrcodes"]));
    let bits = &lists.get(bits_at.unwrap_or(0))?.1;
    let is_sized = (LENGTHS..=LENGTHS + 1).contains(&bits.len());
    if lists.len() == 1 && is_sized && words.iter().any(|word| word.0 == "BITS") {
        let message = "BITS only counts the codewords: add HUFFVAL, which says whose they are";
        return Some(Err(InputError::new(message.into()).on_line(bits[0].1)));
    }
    let values_at = (0..lists.len()).find(|&list| Some(list) != bits_at && is_named(list, &["val"]));
    let values = bytes(&lists.get(values_at.unwrap_or(1))?.1);
    let are_symbols = values.as_ref().is_ok_and(|values| are_distinct(values));
    let entries = bytes(bits).and_then(|bits| {
        // libjpeg numbers the lengths from 0, so its array starts with an entry that is not used.
        let bits = if bits.len() == LENGTHS + 1 && bits[0].0 == 0 { &bits[1..] } else { &bits };
        table(bits, &values?, lists.len() > 3)
    });
    let has_names = bits_at.is_some()
        && values_at.is_some_and(|list| is_sized || lists.len() == 2 && is_named(list, &["huffval"]));
    let fits = lists.len() == 2 && is_sized && are_symbols && entries.is_ok();
    (has_names || fits).then_some(entries)
}

/// The standard prints its tables in hexadecimal, with two digits to each number.
fn bytes(numerals: &[Word]) -> Result<Vec<Byte>, InputError> {
    let is_no_decimal = |numeral: &Word| numeral.0.starts_with('0') || number(numeral.0).is_none();
    let is_hexadecimal =
        numerals.iter().all(|numeral| byte(numeral.0).is_some()) && numerals.iter().any(is_no_decimal);
    let read = |&(text, line): &Word| {
        let value = if is_hexadecimal { byte(text) } else { number(text) };
        let refuse = || {
            InputError::new(phrase!("{text} is not a byte: use 0 to 255", text = quoted(text))).on_line(line)
        };
        value.filter(|&value| value < 256).map(|value| (value, line)).ok_or_else(refuse)
    };
    numerals.iter().map(read).collect()
}

/// Each run of numbers, with the words before it in lower case.
fn named_lists<'a>(words: &[Word<'a>]) -> Vec<(String, Vec<Word<'a>>)> {
    let is_numeral =
        |word: &str| word.starts_with(|first: char| first.is_ascii_digit()) || byte(word).is_some();
    let mut lists = Vec::new();
    let mut name = String::new();
    let mut numerals = Vec::new();
    for (index, &(word, line)) in words.iter().enumerate() {
        let is_in_name = match words[index + 1..] {
            // The size in `bits[17] =` or `[u8; 16] =` is no entry.
            [("]", _), ("=", _), ..] => true,
            // The DC in "DC BITS" is no entry, though it is hexadecimal.
            [(next, next_line), ..]
                if next_line == line && !ends_word(next.as_bytes()[0]) && !is_numeral(next) =>
            {
                word.starts_with(char::is_alphabetic)
            }
            _ => false,
        };
        if is_numeral(word) && !is_in_name {
            numerals.push((word, line));
        } else {
            if !numerals.is_empty() {
                lists.push((std::mem::take(&mut name), std::mem::take(&mut numerals)));
            }
            name.push_str(&word.to_ascii_lowercase());
        }
    }
    lists.extend((!numerals.is_empty()).then_some((name, numerals)));
    lists
}

/// Gives each value its length.
fn table(bits: &[Byte], values: &[Byte], is_first_of_several: bool) -> Result<Entries, InputError> {
    if bits.len() > LENGTHS {
        let counts = counted(bits.len(), "count");
        return Err(refusal(
            bits,
            phrase!("BITS has {counts}: give one for each length from 1 to 16", counts),
        ));
    }
    let count: usize = bits.iter().map(|count| count.0 as usize).sum();
    if count != values.len() {
        let message = phrase!(
            "BITS counts {codewords}, but HUFFVAL has {listed}: give one value for each codeword",
            codewords = counted(count, "codeword"),
            listed = counted(values.len(), "value")
        );
        return Err(refusal(if values.is_empty() { bits } else { values }, message));
    }
    let lengths =
        bits.iter().zip(1..).flat_map(|(&(count, _), length)| std::iter::repeat_n(length, count as usize));
    entries(&values.iter().copied().zip(lengths).collect::<Vec<_>>(), is_first_of_several)
}

/// A code of these values and their lengths.
fn entries(symbols: &[(Byte, u32)], is_first_of_several: bool) -> Result<Entries, InputError> {
    if symbols.is_empty() {
        return Err(InputError::new("the code has 0 symbols: give a table whose BITS are not all 0".into()));
    }
    let origin = if is_first_of_several {
        " from the first of several JPEG tables"
    } else {
        " from JPEG’s BITS and HUFFVAL"
    };
    Ok(Entries {
        labels: symbols.iter().map(|&((value, _), _)| byte_label(value)).collect(),
        code: OwnCode::Lengths(symbols.iter().map(|&(_, length)| Some(length)).collect()),
        lines: symbols.iter().map(|&((_, line), _)| line).collect(),
        origin: origin.into(),
        is_jpeg: true,
        is_first_of_several,
    })
}

/// An error on the line of the last of these bytes.
fn refusal(bytes: &[Byte], message: Phrase) -> InputError {
    InputError::new(message).on_line(bytes.last().map_or(1, |last| last.1))
}

fn are_distinct(bytes: &[Byte]) -> bool {
    let mut is_seen = [false; 256];
    bytes.iter().all(|byte| !std::mem::replace(&mut is_seen[byte.0 as usize], true))
}

/// The bytes of a run of hexadecimal digits.
fn pairs(digits: &str) -> Option<Vec<u32>> {
    (0..digits.len()).step_by(2).map(|at| byte(digits.get(at..at + 2)?)).collect()
}

/// Exactly two hexadecimal digits.
fn byte(text: &str) -> Option<u32> {
    u32::from_str_radix(text, 16).ok().filter(|_| text.len() == 2 && !text.starts_with('+'))
}
