//! The three charts of one limit's price beside its gain.
//!
//! The maximum length lmax buys a smaller decoding table. The minimum lmin and the fringe limit d buy fewer
//! comparisons in a decoder that searches: the one on average, and the other at worst.

use bounded_huffman::code::decoder::Tables;
use bounded_huffman::code::entropy;
use bounded_huffman::tradeoffs::Point;
use serde::{Deserialize, Serialize};

use super::sweep::{LimitSweep, Sampling};
use super::words::{
    Commentary, change, length_in_words, lengths_in_words, more_than, thinning_note, unbounded_name,
};
use crate::problem::solving::{Query, Study};
use crate::text::{grouped, significant, size_in_words};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetMaxima;

#[derive(Serialize, Deserialize)]
pub struct Maxima {
    pub sweep: LimitSweep,
    /// The code with every bound lifted that can be: Huffman's, under the linear penalty.
    pub unbounded: Option<Point>,
    /// The entropy of the weights, in digits to a symbol.
    pub entropy: f64,
}

impl Query for GetMaxima {
    type Answer = Maxima;
    const IS_LONG: bool = true;

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Maxima {
        let summary = &study.summary;
        let own = study.summary.settings.bounds();
        study.with_tradeoffs(|tradeoffs| Maxima {
            unbounded: tradeoffs.unbounded(own.min_length).ok(),
            sweep: LimitSweep::new(
                summary,
                tradeoffs.by_maximum(own, Sampling::at(summary.symbols).stops, progress),
            ),
            entropy: entropy(&study.problem().weights, summary.radix()),
        })
    }
}

impl Commentary for Maxima {
    fn takeaway(&self) -> String {
        let summary = &self.sweep.summary;
        let longest = *summary.lengths.end();
        let entries = |longest| table_entries(summary.radix(), longest, 99_999_999, typeset_power);
        let bytes = |longest| {
            table_bytes(summary.radix(), longest).map(|size| format!(" ({size})")).unwrap_or_default()
        };
        // The solver returns the shallowest of the cheapest codes, so a shallower code always costs more,
        // even where rounding makes the two costs equal.
        let price = |lower: f64, higher: f64| more_than(summary, lower.max(higher.next_up()), higher);
        if let Some(lifted) = self.sweep.lifted().filter(|lifted| lifted.longest > longest) {
            let is_unbounded = self.unbounded.is_some_and(|unbounded| unbounded.cost == lifted.cost);
            return format!(
                "{{lmax}} = {} costs {{*{}}} than {}, and cuts the decoding table from {} entries to {}{}.",
                summary.settings.max_length.unwrap_or(longest),
                price(summary.cost, lifted.cost),
                if is_unbounded { unbounded_name(summary) } else { "no maximum" },
                entries(lifted.longest),
                entries(longest),
                bytes(longest),
            );
        }
        let depth = match summary.settings.max_length.filter(|&max| max > longest) {
            Some(max) => format!(
                "The code needs {} of the {} allowed",
                length_in_words(summary, longest),
                grouped(max as usize)
            ),
            None => format!("The code is {} deep", length_in_words(summary, longest)),
        };
        match self.sweep.next_tighter(longest) {
            Some((max, point)) => format!(
                "{depth}; {{lmax}} = {max} would cost {{*{}}}, and cut the decoding table to {} entries{}.",
                price(point.cost, summary.cost),
                entries(point.longest),
                bytes(point.longest),
            ),
            None => format!("{depth} and can be no shallower, so a maximum {{*costs nothing}}."),
        }
    }

    fn notes(&self) -> Vec<String> {
        ["With a table, a decoder takes one look-up a symbol.".into()]
            .into_iter()
            .chain(thinning_note(self.sweep.limits.is_thinned))
            .collect()
    }
}

/// The entries of a table that decodes in one look-up: a number up to `largest`, and a power past it.
pub fn table_entries(radix: u32, longest: u32, largest: u32, power: fn(u32, u32) -> String) -> String {
    let entries = radix.checked_pow(longest).filter(|&entries| entries <= largest);
    entries.map_or_else(|| power(radix, longest), |entries| grouped(entries as usize))
}

/// The size of that table in words, unless no memory could hold it.
pub fn table_bytes(radix: u32, longest: u32) -> Option<String> {
    match u64::from(radix).checked_pow(longest)?.checked_mul(Tables::ENTRY_BYTES.into())? {
        bytes @ ..0x400 => Some(format!("{bytes} bytes")),
        bytes @ ..0x100_0000_0000 => Some(size_in_words(bytes)),
        _ => None,
    }
}

pub fn typeset_power(base: u32, exponent: u32) -> String {
    format!("{{{base}^{exponent}}}")
}

pub fn plain_power(base: u32, exponent: u32) -> String {
    let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
    format!("{base}{}", String::from_iter(exponent.to_string().chars().filter_map(raised)))
}

/// The mean comparisons for a symbol, as the charts write them.
pub fn comparisons(point: Point) -> String {
    significant(point.mean_comparisons(), 3)
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetMinima;

#[derive(Serialize, Deserialize)]
pub struct Minima(pub LimitSweep);

impl Query for GetMinima {
    type Answer = Minima;
    const IS_LONG: bool = true;

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Minima {
        let summary = &study.summary;
        let most = Sampling::at(summary.symbols).stops;
        let sweep =
            study.with_tradeoffs(|tradeoffs| tradeoffs.by_minimum(summary.settings.bounds(), most, progress));
        Minima(LimitSweep::new(summary, sweep))
    }
}

impl Minima {
    /// Whether the price is given in mean length, because costs under different minima cannot be compared.
    pub fn is_by_length(&self) -> bool {
        self.0.summary.settings.penalty.is_priced_from_minimum()
    }

    /// The code under the lowest minimum that has one.
    pub fn loosest(&self) -> Option<Point> {
        self.0.stops().next().map(|(_, point)| point)
    }

    /// "costs {*20 % more}, and cuts a search from 1.52 comparisons to 1.02". `ending` is that of the verbs.
    fn exchange(&self, from: Point, to: Point, ending: &str) -> String {
        let price = if self.is_by_length() {
            format!(
                "make{ending} the code {{*{}}}",
                change(to.mean_length, from.mean_length, "longer", "shorter")
            )
        } else {
            format!("cost{ending} {{*{}}}", more_than(&self.0.summary, to.cost, from.cost))
        };
        let verb = if to.mean_comparisons() < from.mean_comparisons() { "cut" } else { "take" };
        format!(
            "{price}, and {verb}{ending} the search from {} comparisons a symbol to {}",
            comparisons(from),
            comparisons(to)
        )
    }
}

impl Commentary for Minima {
    fn takeaway(&self) -> String {
        let Some((own, loosest)) = self.0.own().zip(self.loosest()) else {
            return "No other minimum can be solved.".into();
        };
        if own.shortest > loosest.shortest {
            let min = self.0.summary.settings.min_length;
            return format!("{{lmin}} = {min} {}.", self.exchange(loosest, own, "s"));
        }
        match self.0.stops().find(|(_, point)| point.shortest > own.shortest) {
            Some((min, point)) => format!("{{lmin}} = {min} would {}.", self.exchange(own, point, "")),
            None if own.shortest == own.longest => {
                "All codewords have one length, so a search takes {*one comparison} already.".into()
            }
            None => "No higher minimum can be solved.".into(),
        }
    }

    fn notes(&self) -> Vec<String> {
        let method = "A decoder can search the lengths, shortest first.".into();
        [method].into_iter().chain(thinning_note(self.0.limits.is_thinned)).collect()
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetFringes;

#[derive(Serialize, Deserialize)]
pub struct Fringes(pub LimitSweep);

impl Query for GetFringes {
    type Answer = Fringes;
    const IS_LONG: bool = true;

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Fringes {
        let summary = &study.summary;
        let most = Sampling::at(study.summary.symbols).stops;
        let sweep =
            study.with_tradeoffs(|tradeoffs| tradeoffs.by_fringe(summary.settings.bounds(), most, progress));
        Fringes(LimitSweep::new(summary, sweep))
    }
}

impl Commentary for Fringes {
    fn takeaway(&self) -> String {
        let summary = &self.0.summary;
        let (shortest, longest) = summary.lengths.clone().into_inner();
        let own = lengths_in_words(shortest, longest);
        let spread = longest - shortest;
        let lifted = self.0.lifted().filter(|lifted| lifted.longest - lifted.shortest > spread);
        match (summary.settings.max_fringe.zip(lifted), self.0.next_tighter(spread)) {
            (Some((fringe, lifted)), _) => format!(
                "{{d}} = {fringe} costs {{*{}}} than no fringe limit, and cuts the longest search from {} comparisons to {}.",
                more_than(summary, summary.cost, lifted.cost),
                lifted.longest - lifted.shortest + 1,
                spread + 1,
            ),
            (None, Some((fringe, point))) => format!(
                "The fringe is {spread}; {{d}} = {fringe} would cost {{*{}}}, and cut the longest search from {} comparisons to {}.",
                more_than(summary, point.cost, summary.cost),
                spread + 1,
                point.longest - point.shortest + 1,
            ),
            (None, None) if spread == 0 => {
                format!("Every codeword has {own} already, so a fringe limit {{*costs nothing}}.")
            }
            (None, None) => format!("The code has {own}, and no smaller fringe can be solved."),
        }
    }

    fn notes(&self) -> Vec<String> {
        let cap = "No search takes more than {d} + 1 comparisons.".into();
        [cap].into_iter().chain(thinning_note(self.0.limits.is_thinned)).collect()
    }
}
