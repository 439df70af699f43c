//! The two charts of cost against one limit: the maximum length lmax, and the fringe limit d.
//!
//! The first also shows Huffman's code, the entropy and the size of the decoding table.

use bounded_huffman::code::entropy;
use bounded_huffman::tradeoffs::Point;
use serde::{Deserialize, Serialize};

use super::sweep::{LimitSweep, Sampling};
use super::words::{
    Commentary, is_linear, length_in_words, lengths_in_words, more_than, thinning_note, unbounded_name,
};
use crate::problem::solving::{Query, Study};
use crate::text::grouped;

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
        // The solver returns the shallowest of the cheapest codes, so a shallower code always costs more,
        // even where rounding makes the two costs equal.
        let price = |lower: f64, higher: f64| more_than(summary, lower.max(higher.next_up()), higher);
        if let Some(lifted) = self.sweep.lifted().filter(|lifted| lifted.longest > longest) {
            let is_unbounded = self.unbounded.is_some_and(|unbounded| unbounded.cost == lifted.cost);
            return format!(
                "{{lmax}} = {} costs {{*{}}} than {}, and cuts the decoding table from {} entries to {}.",
                summary.settings.max_length.unwrap_or(longest),
                price(summary.cost, lifted.cost),
                if is_unbounded { unbounded_name(summary) } else { "no maximum" },
                entries(lifted.longest),
                entries(longest),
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
                "{depth}; {{lmax}} = {max} would cost {{*{}}}, and cut the decoding table to {} entries.",
                price(point.cost, summary.cost),
                entries(point.longest),
            ),
            None => format!("{depth} and can be no shallower, so a maximum {{*costs nothing}}."),
        }
    }

    fn notes(&self) -> Vec<String> {
        let no_entropy = "The entropy bounds the mean length, not this penalty.";
        let no_entropy = (!is_linear(&self.sweep.summary)).then(|| no_entropy.to_owned());
        no_entropy.into_iter().chain(thinning_note(self.sweep.limits.is_thinned)).collect()
    }
}

/// The entries of a table that decodes in one look-up: a number up to `largest`, and a power past it.
pub fn table_entries(radix: u32, longest: u32, largest: u32, power: fn(u32, u32) -> String) -> String {
    let entries = radix.checked_pow(longest).filter(|&entries| entries <= largest);
    entries.map_or_else(|| power(radix, longest), |entries| grouped(entries as usize))
}

pub fn typeset_power(base: u32, exponent: u32) -> String {
    format!("{{{base}^{exponent}}}")
}

pub fn plain_power(base: u32, exponent: u32) -> String {
    let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
    format!("{base}{}", String::from_iter(exponent.to_string().chars().filter_map(raised)))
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
                "{{d}} = {fringe} costs {{*{}}} than no fringe limit: the code has {own} instead of {} to {}.",
                more_than(summary, summary.cost, lifted.cost),
                lifted.shortest,
                lifted.longest,
            ),
            (None, Some((fringe, point))) => format!(
                "The code has {own}, a fringe of {spread}; holding it to {{d}} = {fringe} would cost {{*{}}}.",
                more_than(summary, point.cost, summary.cost),
            ),
            (None, None) if spread == 0 => {
                format!("Every codeword has {own} already, so a fringe limit {{*costs nothing}}.")
            }
            (None, None) => format!("The code has {own}, and no smaller fringe can be solved."),
        }
    }

    fn notes(&self) -> Vec<String> {
        Vec::from_iter(thinning_note(self.0.limits.is_thinned))
    }
}
