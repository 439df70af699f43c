//! Cost against lmax, with Huffman's code, the entropy and the size of the decoding table.

use super::super::chart::{Chart, Drawing};
use super::super::plot::{Axis, Side};
use super::curve::{Curve, Level, next_tighter};
use super::words::{MAXIMUM_TITLE, digits, figures, is_linear, more, thinning_note, unbounded_name};
use crate::app::engine::tradeoffs::{Maxima, Point};
use crate::app::widgets::Size;
use crate::trace::grouped;

/// The entries of a table that decodes in one look-up: a number up to `largest`, and a power past it.
fn table_entries(radix: u32, longest: u32, largest: u32, power: fn(u32, u32) -> String) -> String {
    let entries = radix.checked_pow(longest).filter(|&entries| entries <= largest);
    entries.map_or_else(|| power(radix, longest), |entries| grouped(entries as usize))
}

fn typeset_power(base: u32, exponent: u32) -> String {
    format!("{{{base}^{exponent}}}")
}

fn plain_power(base: u32, exponent: u32) -> String {
    let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
    format!("{base}{}", String::from_iter(exponent.to_string().chars().filter_map(raised)))
}

impl Chart for Maxima {
    fn takeaway(&self) -> String {
        let summary = &self.sweep.summary;
        let longest = *summary.lengths.end();
        let entries = |longest| table_entries(summary.radix(), longest, 99_999_999, typeset_power);
        // An optimum is the lowest of its cost, so a lower code costs more even where rounding hides it.
        let price = |lower: f64, higher: f64| more(summary, lower.max(higher.next_up()), higher);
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
                digits(summary, longest),
                grouped(max as usize)
            ),
            None => format!("The code is {} deep", digits(summary, longest)),
        };
        match next_tighter(&self.sweep, longest) {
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

    fn draw(&self, size: Size) -> Option<Drawing> {
        let summary = &self.sweep.summary;
        let (radix, linear) = (summary.radix(), is_linear(summary));
        let unbounded = self.unbounded.map(|point| Level {
            class: "level",
            name: if linear { "Huffman" } else { "Unbounded" },
            mean: point.cost / summary.total_weight,
            side: Side::Left,
        });
        let entropy =
            Level { class: "level entropy", name: "Entropy", mean: self.entropy, side: Side::Right };
        let tables = self.sweep.outcomes.iter().map(|outcome| {
            outcome
                .as_ref()
                .map_or(String::new(), |point| table_entries(radix, point.longest, 9999, typeset_power))
        });
        let curve = Curve {
            sweep: &self.sweep,
            key: "max",
            noun: "Maximum",
            title: MAXIMUM_TITLE,
            levels: unbounded.into_iter().chain(linear.then_some(entropy)).collect(),
            top_axis: Some(Axis::slots("Entries in the decoding table", tables)),
        };
        let baseline = self.unbounded.map(|point| (point, unbounded_name(summary)));
        curve.draw(size, |point: Point| {
            let entries = table_entries(radix, point.longest, u32::MAX, plain_power);
            format!("{}; table of {entries}", figures(summary, point, baseline))
        })
    }
}
