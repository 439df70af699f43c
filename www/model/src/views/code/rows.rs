//! A window on the code table, in any order.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::figures::tree::Entry;
use crate::problem::solving::{Query, SortColumn, Study};

/// The default is the canonical order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Order {
    pub column: SortColumn,
    pub is_descending: bool,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetRows {
    pub order: Order,
    pub places: Range<usize>,
}

impl Query for GetRows {
    type Answer = Vec<Entry>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        study.with_symbols_by(self.order.column, |symbols| {
            let places = self.places.start..self.places.end.min(symbols.len());
            places.map(|place| Entry::new(study, symbols[self.order.turned(study, place)] as usize)).collect()
        })
    }
}

/// Asks for the row of a symbol in the table. Without a symbol the answer is `None`.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetPlace {
    pub order: Order,
    pub symbol: Option<usize>,
}

impl Query for GetPlace {
    type Answer = Option<usize>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        let wanted = self.symbol? as u32;
        let place = study
            .with_symbols_by(self.order.column, |symbols| symbols.iter().position(|&each| each == wanted));
        Some(self.order.turned(study, place?))
    }
}

impl Order {
    /// The order after a click on a column's heading. Weights start with the heaviest.
    pub fn after_click(self, column: SortColumn) -> Self {
        Self {
            column,
            is_descending: if column == self.column {
                !self.is_descending
            } else {
                column == SortColumn::Weight
            },
        }
    }

    /// Turns a place in this order into the place in ascending order; the same step turns it back.
    /// Symbols that have no codeword to sort by stay last.
    fn turned(self, study: &Study, place: usize) -> usize {
        let sorted = match self.column {
            SortColumn::Length | SortColumn::Codeword => study.code().codewords(),
            _ => study.code().symbols(),
        };
        if self.is_descending && place < sorted { sorted - 1 - place } else { place }
    }
}
