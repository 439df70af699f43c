//! A code as it lies on the bar, and a message as the library's decoders read it.

use bounded_huffman::code::Code;
use bounded_huffman::code::decoder::{Decoder, Method, Tables};
use serde::{Deserialize, Serialize};

use crate::figures::tree::Entry;
use crate::problem::solving::Study;

/// Up to this many symbols, each is drawn, however narrow its share.
const FEW_SYMBOLS: usize = 64;
/// Of more symbols, those with a narrower share are drawn as one stretch for each length.
const NARROWEST_SHARE: f64 = 1.0 / 128.0;
/// Longer codewords are drawn on this level.
pub(super) const DEEPEST_DRAWN: u32 = 32;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Decoding {
    pub shortest: u32,
    pub longest: u32,
    pub tables: Tables,
    /// From left to right. What lies past the last is unused.
    pub(super) stretches: Vec<Stretch>,
    /// The encoded message.
    pub digits: Vec<u32>,
    pub found: Vec<Found>,
}

/// The part of the bar that belongs to one symbol, or to all of one length.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Stretch {
    pub start: f64,
    pub width: f64,
    pub length: u32,
    /// The symbol, if it is drawn by itself.
    pub entry: Option<Entry>,
}

/// One symbol of the message, with the work that each decoder did to find it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Found {
    pub entry: Entry,
    /// How many digits come before its codeword.
    pub position: usize,
    pub steps: u32,
    pub look_ups: u32,
    pub comparisons: u32,
}

impl Stretch {
    pub fn end(&self) -> f64 {
        self.start + self.width
    }
}

impl Decoding {
    /// Encodes symbols of the study's code and decodes them again. The first table takes `first_digits` at the most.
    pub fn new(study: &Study, message: &[usize], first_digits: u32) -> Self {
        let code = study.code();
        let tables = Tables::new(code, first_digits);
        let digits = code.encode(message).expect("a message is read only as far as it has codewords");
        let methods = [Method::Walk, Method::Table { first_digits: tables.first_digits }, Method::Search];
        let decoders = methods.map(|method| Decoder::without_tables(code, method));
        let mut found = Vec::new();
        let mut position = 0;
        for _ in message {
            let [walk, table, search] = decoders
                .each_ref()
                .map(|decoder| decoder.read(&digits, position).expect("a code reads what it wrote"));
            found.push(Found {
                entry: Entry::new(study, walk.symbol),
                position,
                steps: walk.work,
                look_ups: table.work,
                comparisons: search.work,
            });
            position += walk.length as usize;
        }
        Self {
            shortest: code.shortest(),
            longest: code.longest(),
            tables,
            stretches: stretches(study, code),
            digits,
            found,
        }
    }

    pub fn radix(&self) -> u32 {
        self.tables.radix
    }

    /// The deepest level that is drawn.
    pub fn depth(&self) -> u32 {
        self.longest.min(DEEPEST_DRAWN)
    }

    /// The symbol that a step finds. The first step and the last find none.
    pub fn found_at(&self, step: usize) -> Option<&Found> {
        self.found.get(step.checked_sub(1)?)
    }

    pub fn last_step(&self) -> usize {
        self.found.len() + 1
    }

    /// The digits that a decoder looks at, which are as many as the longest codeword has. Past the end they are zeros.
    pub fn next_digits(&self, found: &Found) -> Vec<u32> {
        let rest = self.digits[found.position..].iter().copied().chain(std::iter::repeat(0));
        rest.take(self.longest as usize).collect()
    }

    /// Where on the bar the strings that begin with these digits start.
    pub(super) fn start_of(&self, digits: &[u32]) -> f64 {
        digits.iter().rfold(0.0, |rest, &digit| (f64::from(digit) + rest) / f64::from(self.radix()))
    }

    /// Where the codewords of up to this length end.
    pub(super) fn border_after(&self, length: u32) -> f64 {
        self.stretches.iter().rfind(|stretch| stretch.length <= length).map_or(0.0, Stretch::end)
    }
}

/// The share of the bar that a codeword of this length takes.
pub(super) fn share_of(radix: u32, length: u32) -> f64 {
    f64::from(radix).powf(-f64::from(length))
}

fn stretches(study: &Study, code: &Code) -> Vec<Stretch> {
    let mut stretches: Vec<Stretch> = Vec::new();
    for length in code.shortest()..=code.longest() {
        let ranks = code.ranks_of_length(length);
        let share = share_of(code.radix(), length);
        let mut add = |symbols: usize, entry: Option<Entry>| {
            let start = stretches.last().map_or(0.0, Stretch::end);
            stretches.push(Stretch { start, width: symbols as f64 * share, length, entry });
        };
        if code.codewords() <= FEW_SYMBOLS || share >= NARROWEST_SHARE {
            let symbols = ranks.filter_map(|rank| code.symbol_at(rank));
            symbols.for_each(|symbol| add(1, Some(Entry::new(study, symbol))));
        } else if !ranks.is_empty() {
            add(ranks.len(), None);
        }
    }
    stretches
}
