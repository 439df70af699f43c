//! What every chart has to say, and the phrases that the charts share.

use bounded_huffman::Penalty;
use bounded_huffman::code::extra_share;
use bounded_huffman::tradeoffs::{Limits, Point};

use super::controls::Effect;
use crate::problem::solving::Summary;
use crate::text::{counted, grouped, literal, percent, range_in_words, significant};

/// What a chart says about its numbers.
pub trait Commentary {
    /// The chart's point in one sentence, with markup.
    fn takeaway(&self) -> String;

    /// What has to be known to read the chart rightly, with markup.
    fn notes(&self) -> Vec<String>;

    /// The title and the effect of a button beside the chart.
    fn offer(&self) -> Option<(&'static str, Effect)> {
        None
    }
}

/// A chart whose numbers could not be worked out says why.
impl<C: Commentary> Commentary for Result<C, String> {
    fn takeaway(&self) -> String {
        self.as_ref()
            .map_or_else(|reason| format!("There is nothing to compare: {}.", literal(reason)), C::takeaway)
    }

    fn notes(&self) -> Vec<String> {
        self.as_ref().map(C::notes).unwrap_or_default()
    }
}

pub const MAXIMUM_TITLE: &str = "Maximum length {lmax}";

pub fn is_linear(summary: &Summary) -> bool {
    summary.settings.penalty == Penalty::Linear
}

/// "7 bits".
pub fn length_in_words(summary: &Summary, length: u32) -> String {
    counted(length as usize, summary.digit_name())
}

/// "length 4", "lengths 2 to 6".
pub fn lengths_in_words(shortest: u32, longest: u32) -> String {
    format!("length{} {}", if shortest == longest { "" } else { "s" }, range_in_words(&(shortest..=longest)))
}

/// A share in per cent. A tiny one is written as "<0.0001 %", so that it is not taken for zero.
pub fn percentage(share: f64) -> String {
    if share > 0.0 && share < 1e-6 {
        return format!("<{}", percent(1e-6, 1));
    }
    percent(share, if share < 1.0 { 2 } else { 3 })
}

/// What a cost adds to a baseline, as a share of it. Infinite if the baseline is not above zero.
pub fn excess(cost: f64, baseline: f64) -> f64 {
    extra_share(cost, baseline).unwrap_or(f64::INFINITY)
}

/// "0.4 % more", "no more".
pub fn more_than(summary: &Summary, cost: f64, baseline: f64) -> String {
    match excess(cost, baseline) {
        0.0 => "no more".into(),
        share if share.is_finite() => format!("{} more", percentage(share)),
        _ => format!("{} more", summary.notation.full(cost - baseline)),
    }
}

/// "3 % longer", "12 % less", "no longer": how a value differs from a baseline, in the word for above or for below.
pub fn change(value: f64, baseline: f64, above: &str, below: &str) -> String {
    match excess(value, baseline) {
        _ if excess(baseline, value) > 0.0 => format!("{} {below}", percentage(1.0 - value / baseline)),
        0.0 => format!("no {above}"),
        share => format!("{} {above}", percentage(share)),
    }
}

/// "cost 252, 0.4 % more than Huffman’s code; 2.52 bits a symbol, lengths 2 to 6".
pub fn point_in_words(summary: &Summary, point: Point, baseline: Option<(Point, &str)>) -> String {
    let mean = point.cost / summary.total_weight;
    let mean = if is_linear(summary) {
        format!("{} a symbol", summary.mean_digits(mean, 4))
    } else {
        format!("mean penalty {}", significant(mean, 4))
    };
    let against =
        baseline.map(|(best, name)| format!(", {} than {name}", more_than(summary, point.cost, best.cost)));
    let cost = summary.notation.full(point.cost);
    let lengths = lengths_in_words(point.shortest, point.longest);
    format!("cost {cost}{}; {mean}, {lengths}", against.unwrap_or_default())
}

/// What to call the code with every bound lifted.
pub fn unbounded_name(summary: &Summary) -> &'static str {
    if summary.is_huffman_unbounded() { "Huffman’s code" } else { "the unbounded code" }
}

/// "Maximum 6", "No maximum".
pub fn named_limit(noun: &str, limit: Option<u32>) -> String {
    limit.map_or_else(
        || format!("No {}", noun.to_ascii_lowercase()),
        |limit| format!("{noun} {}", grouped(limit as usize)),
    )
}

pub fn tick_names(limits: &Limits) -> impl Iterator<Item = String> {
    limits.values.iter().map(|limit| limit.map_or("none".into(), |limit| grouped(limit as usize)))
}

pub fn thinning_note(is_thinned: bool) -> Option<String> {
    is_thinned.then(|| "A sample: steps widen along the axis.".into())
}
