//! Every round's list in full, for a run that is small enough to be done by hand.

use bounded_huffman::Width;
use serde::{Deserialize, Serialize};

use super::frame::Status;
use super::span::Span;
use super::subject::Playback;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListItem {
    /// For a package, its place among the packages of the round that made it; `None` for a coin.
    pub package: Option<usize>,
    pub name: String,
    pub weight: f64,
    pub status: Status,
    pub contents: Vec<Span>,
}

/// One round's list at the end of that round.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RoundList {
    pub exponent: i32,
    pub item_width: Width,
    pub coins: usize,
    /// The items that Case 1 takes.
    pub due: usize,
    pub items: Vec<ListItem>,
    /// The packages made from these items.
    pub made: Vec<ListItem>,
}

impl Playback {
    /// Every round's list in full, narrowest first, for a run that is small enough to be done by hand.
    pub fn lists(&self) -> Vec<RoundList> {
        (0..self.trace.rounds().len()).map(|round| self.list(round)).collect()
    }

    fn list(&self, index: usize) -> RoundList {
        let trace = &self.trace;
        let round = &self.trace.rounds()[index];
        let item = |items, package: Option<usize>, status: Status| {
            let coins = trace.unpack(index, items);
            let name = if package.is_some() { String::new() } else { self.name(&coins[0]) };
            ListItem { package, name, weight: trace.weight_of(&coins), status, contents: self.spans(&coins) }
        };
        let left_over = if index + 1 == trace.rounds().len() { Status::Listed } else { Status::Dropped };
        let listed = |place: usize| {
            let status = match place {
                _ if place < round.due => Status::Chosen,
                _ if place < trace.dropped_items(index).start => Status::Packaged,
                _ => left_over,
            };
            item(place..place + 1, self.package_at(index, place), status)
        };
        let made =
            |package| item(trace.packaged_items(index, package..package + 1), Some(package), Status::Listed);
        RoundList {
            exponent: round.exponent,
            item_width: trace.item_width(index),
            coins: round.coins(),
            due: round.due,
            items: (0..round.items()).map(listed).collect(),
            made: (0..round.packages).map(made).collect(),
        }
    }
}
