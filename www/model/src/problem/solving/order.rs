//! The symbols in the order of one column of the code table.

use std::cmp::Ordering;

use bounded_huffman::Weights;
use bounded_huffman::code::Code;
use bounded_huffman::input::Labels;
use serde::{Deserialize, Serialize};

/// A column of the table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum SortColumn {
    Input,
    Label,
    Weight,
    #[default]
    Length,
    /// Canonical codewords rise with their length, so this sorts as `Length` does.
    Codeword,
}

/// The indexes of all symbols, skipped ones included, in ascending order of a column.
pub fn ascending(column: SortColumn, labels: &Labels, weights: &Weights, code: &Code) -> Vec<u32> {
    let all = 0..code.symbols() as u32;
    match column {
        SortColumn::Label if labels.are_given() => {
            let mut symbols: Vec<u32> = all.collect();
            symbols.sort_by(|&a, &b| {
                natural(labels.get(a as usize).as_bytes(), labels.get(b as usize).as_bytes())
            });
            symbols
        }
        SortColumn::Input | SortColumn::Label => all.collect(),
        SortColumn::Weight => weights.lightest_first(true),
        SortColumn::Length | SortColumn::Codeword => {
            let coded = (0..code.codewords()).filter_map(|rank| Some(code.symbol_at(rank)? as u32));
            coded.chain(all.filter(|&symbol| code.rank(symbol as usize).is_none())).collect()
        }
    }
}

/// Compares as people expect: "a" before "B", "p2" before "p10", and "0x0A" before "0x10".
fn natural(a: &[u8], b: &[u8]) -> Ordering {
    tokens(a).cmp(tokens(b))
}

/// A sort key for each byte of a label. The first digit of a number carries the number's length, so that
/// a shorter number comes first.
fn tokens(label: &[u8]) -> impl Iterator<Item = (u8, usize, u8)> {
    let is_hexadecimal = label.starts_with(b"0x");
    label.iter().enumerate().map(move |(at, &byte)| {
        if !byte.is_ascii_digit() || is_hexadecimal {
            return (byte.to_ascii_lowercase(), 0, 0);
        }
        let is_first = at == 0 || !label[at - 1].is_ascii_digit();
        let digits =
            if is_first { label[at..].iter().take_while(|next| next.is_ascii_digit()).count() } else { 0 };
        (b'0', digits, byte)
    })
}
