//! A message for a code whose symbols are bytes: a text stands for its bytes in UTF-8.

use bounded_huffman::input::visible;

use super::MessageFault;
use crate::problem::solving::{Study, byte_of};
use crate::text::{bytes_as_text, grouped, quoted, typed_bytes};

/// The symbols of a text, up to the first character with a byte that has no codeword.
pub(super) fn read(study: &Study, text: &str) -> (Vec<usize>, Option<MessageFault>) {
    let mut symbol_of = [None; 256];
    for symbol in 0..study.table.labels.len() {
        if let Some(byte) = byte_of(&study.table, symbol) {
            symbol_of[usize::from(byte)] = Some(symbol);
        }
    }
    let coded = |byte: u8| symbol_of[usize::from(byte)].filter(|&symbol| study.code().rank(symbol).is_some());
    let mut symbols = Vec::new();
    let mut place = 1;
    for (typed, bytes) in typed_bytes(text) {
        if let Some(&byte) = bytes.iter().find(|&&byte| coded(byte).is_none()) {
            let remedy = match symbol_of[usize::from(byte)] {
                Some(_) => "give codewords to symbols of weight 0",
                None if study.table.counted.is_some() => {
                    "take all 256 bytes as symbols and give codewords to those of weight 0"
                }
                None => "give it a weight",
            };
            let clause = format!(
                "the byte 0x{byte:02X} of {} at character {} has no codeword: remove it, or {remedy}",
                quoted(&visible(typed)),
                grouped(place)
            );
            return (symbols, Some(MessageFault::new(clause, typed)));
        }
        symbols.extend(bytes.into_iter().filter_map(coded));
        place += typed.chars().count();
    }
    (symbols, None)
}

/// The text that these symbols spell.
pub(super) fn written(study: &Study, symbols: &[usize]) -> String {
    bytes_as_text(&symbols.iter().filter_map(|&symbol| byte_of(&study.table, symbol)).collect::<Vec<u8>>())
}
