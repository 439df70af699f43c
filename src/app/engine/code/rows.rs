//! A window on the code table, in any order.

use std::cmp::Ordering;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::Entry;
use crate::app::engine::{Query, Study};

/// A column of the table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Key {
    Input,
    Label,
    Weight,
    #[default]
    Length,
    /// Canonical codewords rise with their length, so this sorts as `Length` does.
    Codeword,
}

/// The default is the canonical order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Order {
    pub key: Key,
    pub is_descending: bool,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetRows {
    pub order: Order,
    pub places: Range<usize>,
}

impl Query for GetRows {
    type Answer = Vec<Entry>;
    const NAME: &'static str = "code rows";

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        self.order.with_symbols(study, |symbols| {
            let places = self.places.start..self.places.end.min(symbols.len());
            places.map(|place| study.entry(symbols[self.order.turned(study, place)] as usize)).collect()
        })
    }
}

/// Where in the table a symbol is, if one is given.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetPlace {
    pub order: Order,
    pub symbol: Option<usize>,
}

impl Query for GetPlace {
    type Answer = Option<usize>;
    const NAME: &'static str = "code place";

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        let wanted = self.symbol? as u32;
        let place = self.order.with_symbols(study, |symbols| symbols.iter().position(|&each| each == wanted));
        Some(self.order.turned(study, place?))
    }
}

impl Order {
    /// The order after a click on a column's heading. Weights start with the heaviest.
    pub fn after_click(self, key: Key) -> Self {
        Self { key, is_descending: if key == self.key { !self.is_descending } else { key == Key::Weight } }
    }

    /// From a place in this order to the place in ascending order, and back.
    /// Symbols that have no codeword to sort by stay last.
    fn turned(self, study: &Study, place: usize) -> usize {
        let sorted = match self.key {
            Key::Length | Key::Codeword => study.code().codewords(),
            _ => study.code().symbols(),
        };
        if self.is_descending && place < sorted { sorted - 1 - place } else { place }
    }

    fn with_symbols<T>(self, study: &Study, read: impl FnOnce(&[u32]) -> T) -> T {
        let mut sorted = study.codebook().sorted.borrow_mut();
        sorted.take_if(|(key, _)| *key != self.key);
        read(&sorted.get_or_insert_with(|| (self.key, ascending(study, self.key))).1)
    }
}

fn ascending(study: &Study, key: Key) -> Vec<u32> {
    let (code, labels) = (study.code(), &study.table.labels);
    let all = 0..code.symbols() as u32;
    match key {
        Key::Label if labels.are_given() => {
            let mut symbols: Vec<u32> = all.collect();
            symbols.sort_by(|&a, &b| {
                natural(labels.get(a as usize).as_bytes(), labels.get(b as usize).as_bytes())
            });
            symbols
        }
        Key::Input | Key::Label => all.collect(),
        Key::Weight => study.instance.problem.weights.lightest_first(true),
        Key::Length | Key::Codeword => {
            let coded = (0..code.codewords()).filter_map(|rank| Some(code.symbol_at(rank)? as u32));
            coded.chain(all.filter(|&symbol| code.rank(symbol as usize).is_none())).collect()
        }
    }
}

/// Compares as people expect: "a" before "B", "p2" before "p10", and "0x0A" before "0x10".
fn natural(a: &[u8], b: &[u8]) -> Ordering {
    tokens(a).cmp(tokens(b))
}

/// Each byte in lower case, and for the first digit of a number, how many digits that has.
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
