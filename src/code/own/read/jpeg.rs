//! JPEG's Huffman tables (ITU-T T.81, B.2.4.2). BITS counts the codewords of each length from 1 to 16, and
//! HUFFVAL lists their symbols, shortest first.

use super::entries::Entry;
use super::error::ReadError;
use super::tokens::{Kind, Token, tokens};
use super::values::number;
use crate::phrase::phrase;
use crate::text::{counted, quoted};

const LENGTHS: usize = 16;
/// A table has at most 256 symbols, so even four tables with comments are shorter than this.
const LONGEST_TEXT: usize = 32 << 10;

/// A number as it was written, with its line.
type Numeral<'a> = (&'a str, usize);

/// The first table of a text.
pub(super) struct Table<'a> {
    /// Each symbol's value as its label, and its length.
    pub entries: Vec<Entry<'a>>,
    pub is_first_of_several: bool,
}

/// Whether a text plainly is a Huffman table of JPEG, even a damaged one: as BITS and HUFFVAL, as the bytes of a
/// DHT segment in hexadecimal, or as JPEGsnoop lists it. A long text is refused at once.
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

pub(super) fn read(text: &str) -> Option<Result<Table<'static>, ReadError>> {
    if text.len() > LONGEST_TEXT {
        return None;
    }
    let text = text.trim_start_matches('\u{feff}');
    let tokens: Vec<Token> = tokens(text, true, &[]).collect();
    listing(text).or_else(|| segment(&tokens)).or_else(|| arrays(&tokens))
}

/// Lines such as "Codes of length 02 bits (001 total): 00", whose values may go on in the next line.
fn listing(text: &str) -> Option<Result<Table<'static>, ReadError>> {
    let mut entries = Vec::new();
    let mut length = None;
    let mut is_first_of_several = false;
    for (line, number) in text.lines().map(str::trim).zip(1..) {
        let values = match line.strip_prefix("Codes of length ").and_then(|rest| rest.split_once(':')) {
            Some((heading, values)) => {
                let next = heading.split(' ').next()?.parse::<usize>().ok();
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
            entries.extend(bytes.into_iter().map(|value| entry(value, length, number)));
        }
    }
    length.map(|_| Ok(Table { entries, is_first_of_several }))
}

/// Bytes in hexadecimal. They may start at the marker, the segment's length, the table's number or BITS.
fn segment(tokens: &[Token]) -> Option<Result<Table<'static>, ReadError>> {
    let mut bytes: Vec<(u32, usize)> = Vec::new();
    for token in tokens.iter().filter(|token| token.is_cell()) {
        let digits = token.raw.strip_prefix("0x").unwrap_or(token.raw);
        for at in (0..digits.len()).step_by(2) {
            bytes.push((byte(digits.get(at..at + 2)?)?, token.line));
        }
    }
    let values = |start: usize| {
        Some(bytes.get(start..start + LENGTHS)?.iter().map(|byte| byte.0 as usize).sum::<usize>())
    };
    let is_marked = matches!(bytes[..], [(0xff, _), (0xc4, _), ..]);
    // Without the marker, only counts that fit the rest exactly tell a table from a list of two-digit weights.
    let fits = |&start: &usize| {
        values(start).is_some_and(|values| values > 1 && start + LENGTHS + values == bytes.len())
            && are_distinct(&bytes[start + LENGTHS..])
    };
    let is_padded = tokens.iter().filter(|token| token.is_cell()).all(|token| !token.raw.starts_with("0x"));
    let start = if is_marked { 5 } else { [0, 1, 3].into_iter().find(fits).filter(|_| is_padded)? };
    let Some(count) = values(start) else {
        let message = "the DHT segment ends before its 16 counts do: paste all of it";
        return Some(Err(ReadError::new(bytes.last().map(|byte| byte.1), message.into())));
    };
    let (bits, rest) = bytes[start..].split_at(LENGTHS);
    let table = table(bits, &rest[..count.min(rest.len())]);
    Some(table.map(|entries| Table { entries, is_first_of_several: rest.len() > count + LENGTHS }))
}

/// Two lists of numbers, which either have names such as BITS and HUFFVAL or fit each other exactly.
fn arrays(tokens: &[Token]) -> Option<Result<Table<'static>, ReadError>> {
    let lists = named_lists(tokens);
    let is_named = |list: usize, words: &[&str]| words.iter().any(|word| lists[list].0.contains(word));
    let bits_at = (0..lists.len()).find(|&list| is_named(list, &["bits", "nrcodes"]));
    let bits = &lists.get(bits_at.unwrap_or(0))?.1;
    let is_sized = (LENGTHS..=LENGTHS + 1).contains(&bits.len());
    if lists.len() == 1 && is_sized && tokens.iter().any(|token| token.raw == "BITS") {
        let message = "BITS only counts the codewords: add HUFFVAL, which says whose they are";
        return Some(Err(ReadError::new(Some(bits[0].1), message.into())));
    }
    let values_at = (0..lists.len()).find(|&list| Some(list) != bits_at && is_named(list, &["val"]));
    let values = bytes(&lists.get(values_at.unwrap_or(1))?.1);
    let are_symbols = values.as_ref().is_ok_and(|values| are_distinct(values));
    let entries = bytes(bits).and_then(|bits| {
        // libjpeg numbers the lengths from 0, so its array starts with an entry that is not used.
        table(if bits.len() == LENGTHS + 1 && bits[0].0 == 0 { &bits[1..] } else { &bits }, &values?)
    });
    let has_names = bits_at.is_some()
        && values_at.is_some_and(|list| is_sized || lists.len() == 2 && is_named(list, &["huffval"]));
    let fits = lists.len() == 2 && is_sized && are_symbols && entries.is_ok();
    (has_names || fits)
        .then(|| entries.map(|entries| Table { entries, is_first_of_several: lists.len() > 3 }))
}

/// The standard prints its tables in hexadecimal, with two digits to each number.
fn bytes(numerals: &[Numeral]) -> Result<Vec<(u32, usize)>, ReadError> {
    let is_no_decimal = |numeral: &Numeral| numeral.0.starts_with('0') || number(numeral.0).is_none();
    let is_hexadecimal =
        numerals.iter().all(|numeral| byte(numeral.0).is_some()) && numerals.iter().any(is_no_decimal);
    let read = |&(text, line): &Numeral| {
        let value = if is_hexadecimal { byte(text) } else { number(text) };
        let refuse =
            || ReadError::new(Some(line), phrase!("{text} is not a byte: use 0 to 255", text = quoted(text)));
        value.filter(|&value| value < 256).map(|value| (value, line)).ok_or_else(refuse)
    };
    numerals.iter().map(read).collect()
}

/// Each run of numbers, with the words before it in lower case.
fn named_lists<'a>(tokens: &[Token<'a>]) -> Vec<(String, Vec<Numeral<'a>>)> {
    let mut lists = Vec::new();
    let mut name = String::new();
    let mut numerals = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        let is_in_name = match tokens[index + 1..] {
            // The size in `bits[17] =` or `[u8; 16] =` is no entry.
            [Token { raw: "]", .. }, Token { raw: "=", .. }, ..] => true,
            // The DC in "DC BITS" is no entry, though it is hexadecimal.
            [next, ..] if next.line == token.line && next.kind == Kind::Word && numeral(&next).is_none() => {
                token.raw.starts_with(char::is_alphabetic)
            }
            _ => false,
        };
        if let Some(text) = numeral(token).filter(|_| !is_in_name) {
            numerals.push((text, token.line));
        } else if token.kind != Kind::Separator {
            if !numerals.is_empty() {
                lists.push((std::mem::take(&mut name), std::mem::take(&mut numerals)));
            }
            name.push_str(&token.raw.to_ascii_lowercase());
        }
    }
    lists.extend((!numerals.is_empty()).then_some((name, numerals)));
    lists
}

fn numeral<'a>(token: &Token<'a>) -> Option<&'a str> {
    // The standard writes X'00 01 05'.
    let text = token.raw.trim_start_matches("X'").trim_start_matches("X’").trim_matches(['\'', '’']);
    let is_numeral = text.starts_with(|first: char| first.is_ascii_digit()) || byte(text).is_some();
    (token.kind == Kind::Word && is_numeral).then_some(text)
}

/// Gives each value its length. Both come with their lines.
fn table(bits: &[(u32, usize)], values: &[(u32, usize)]) -> Result<Vec<Entry<'static>>, ReadError> {
    let line = |list: &[(u32, usize)]| list.last().map(|last| last.1);
    if bits.len() > LENGTHS {
        let message = phrase!(
            "BITS has {counts}: give one for each length from 1 to 16",
            counts = counted(bits.len(), "count")
        );
        return Err(ReadError::new(line(bits), message));
    }
    let repeated = |(&(count, _), length)| std::iter::repeat_n(length, count as usize);
    let count: usize = bits.iter().map(|count| count.0 as usize).sum();
    if count != values.len() {
        let codewords = counted(count, "codeword");
        let listed = counted(values.len(), "value");
        let message = phrase!(
            "BITS counts {codewords}, but HUFFVAL has {listed}: give one value for each codeword",
            codewords,
            listed
        );
        return Err(ReadError::new(line(values).or(line(bits)), message));
    }
    let lengths = bits.iter().zip(1..).flat_map(repeated);
    Ok(values.iter().zip(lengths).map(|(&(value, line), length)| entry(value, length, line)).collect())
}

fn are_distinct(bytes: &[(u32, usize)]) -> bool {
    let mut is_seen = [false; 256];
    bytes.iter().all(|byte| !std::mem::replace(&mut is_seen[byte.0 as usize], true))
}

fn entry(value: u32, length: usize, line: usize) -> Entry<'static> {
    Entry { label: Some(format!("0x{value:02X}").into()), value: length.to_string().into(), line: Some(line) }
}

/// Exactly two hexadecimal digits.
pub(super) fn byte(text: &str) -> Option<u32> {
    u32::from_str_radix(text, 16).ok().filter(|_| text.len() == 2 && !text.starts_with('+'))
}
