//! What each decoder takes for a symbol on average, and what its tables take.

use bounded_huffman::Weights;
use bounded_huffman::code::Code;
use bounded_huffman::code::decoder::{Method, Tables};
use serde::{Deserialize, Serialize};

use crate::text::{grouped, significant, with_grouped_digits};

/// A count of more digits than this is clearer as a sum of powers.
const LARGEST_WRITTEN: u128 = 999_999_999_999;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DecoderCosts {
    pub steps: f64,
    pub look_ups: f64,
    pub comparisons: f64,
    pub tables: Tables,
}

/// A line of the table of costs. All of it has markup.
pub struct CostRow {
    pub name: &'static str,
    pub value: String,
    pub unbounded: Option<String>,
    /// The bounds that bring it down.
    pub helped_by: &'static str,
}

impl DecoderCosts {
    pub(super) fn new(code: &Code, weights: &Weights, lengths: &[Option<u32>], first_digits: u32) -> Self {
        Self {
            steps: Method::Walk.mean_work(weights, lengths),
            look_ups: Method::Table { first_digits }.mean_work(weights, lengths),
            comparisons: Method::Search.mean_work(weights, lengths),
            tables: Tables::new(code, first_digits),
        }
    }

    pub fn rows(&self, unbounded: Option<&Self>) -> Vec<CostRow> {
        let row = |name, helped_by, value: fn(&Self) -> String| CostRow {
            name,
            value: value(self),
            unbounded: unbounded.map(value),
            helped_by,
        };
        vec![
            row("Walk: steps", "nothing", |costs| significant(costs.steps, 3)),
            row(
                "Table: look-ups",
                if self.tables.second.is_empty() { "nothing" } else { "{lmax}" },
                |costs| significant(costs.look_ups, 3),
            ),
            row("Search: comparisons", "{lmin}", |costs| significant(costs.comparisons, 3)),
            row("Table’s size: entries", "{lmax}", Self::entries),
            row("Table’s size: bytes", "{lmax}", Self::bytes),
        ]
    }

    /// The entries of all the tables, exactly, with markup.
    pub fn entries(&self) -> String {
        written(self.tables.entries()).unwrap_or_else(|| self.powers())
    }

    fn bytes(&self) -> String {
        written(self.tables.bytes()).unwrap_or_else(|| match self.tables.second.is_empty() {
            true => format!("{} × {}", Tables::ENTRY_BYTES, self.powers()),
            false => format!("{} × ({})", Tables::ENTRY_BYTES, self.powers()),
        })
    }

    /// The entries as a sum over the tables of each size.
    fn powers(&self) -> String {
        let power = |digits: u32| format!("{{{}^{digits}}}", self.tables.radix);
        let second = self.tables.second.iter().map(|tables| match tables.count {
            1 => power(tables.digits),
            count => format!("{} × {}", grouped(count), power(tables.digits)),
        });
        [power(self.tables.first_digits)].into_iter().chain(second).collect::<Vec<_>>().join(" + ")
    }
}

fn written(count: Option<u128>) -> Option<String> {
    count.filter(|&count| count <= LARGEST_WRITTEN).map(|count| with_grouped_digits(count as u64))
}
