//! The phrases that the charts share.

use crate::Penalty;
use crate::app::engine::Summary;
use crate::app::engine::tradeoffs::{Limits, Point};
use crate::app::fields::Fields;
use crate::trace::{counted, grouped, significant};

pub const MAXIMUM_TITLE: &str = "Maximum length {l_max}";

pub fn is_linear(summary: &Summary) -> bool {
    summary.settings.penalty == Penalty::Linear
}

pub fn digit(summary: &Summary) -> &'static str {
    if summary.radix() == 2 { "bit" } else { "digit" }
}

/// "7 bits".
pub fn digits(summary: &Summary, length: u32) -> String {
    counted(length as usize, digit(summary))
}

/// "2.52 bits", "1 bit".
pub fn mean_digits(summary: &Summary, mean: f64, precision: usize) -> String {
    let mean = significant(mean, precision);
    format!("{mean} {}{}", digit(summary), if mean == "1" { "" } else { "s" })
}

/// "length 4", "lengths 2 to 6".
pub fn lengths(shortest: u32, longest: u32) -> String {
    if shortest == longest {
        format!("length {shortest}")
    } else {
        format!("lengths {shortest} to {}", grouped(longest as usize))
    }
}

pub fn percent(share: f64) -> String {
    if share > 0.0 && share < 1e-6 {
        return "<0.0001\u{202f}%".into();
    }
    format!("{}\u{202f}%", significant(100.0 * share, if share < 1.0 { 2 } else { 3 }))
}

/// What a cost adds to a baseline, as a share of it. Infinite if the baseline is not above zero.
pub fn extra_share(cost: f64, baseline: f64) -> f64 {
    if cost <= baseline { 0.0 } else { (cost - baseline) / baseline.max(0.0) }
}

/// "0.4 % more", "no more".
pub fn more(summary: &Summary, cost: f64, baseline: f64) -> String {
    match extra_share(cost, baseline) {
        0.0 => "no more".into(),
        share if share.is_finite() => format!("{} more", percent(share)),
        _ => format!("{} more", summary.notation.full(cost - baseline)),
    }
}

/// "cost 252, 0.4 % more than Huffman’s code; 2.52 bits a symbol, lengths 2 to 6".
pub fn figures(summary: &Summary, point: Point, baseline: Option<(Point, &str)>) -> String {
    let mean = point.cost / summary.total_weight;
    let mean = if is_linear(summary) {
        format!("{} a symbol", mean_digits(summary, mean, 4))
    } else {
        format!("mean penalty {}", significant(mean, 4))
    };
    let against =
        baseline.map(|(best, name)| format!(", {} than {name}", more(summary, point.cost, best.cost)));
    let (cost, lengths) = (summary.notation.full(point.cost), lengths(point.shortest, point.longest));
    format!("cost {cost}{}; {mean}, {lengths}", against.unwrap_or_default())
}

/// What to call the code with every bound lifted.
pub fn unbounded_name(summary: &Summary) -> &'static str {
    if is_linear(summary) { "Huffman’s code" } else { "the unbounded code" }
}

/// "Maximum 6", "No maximum".
pub fn named_limit(noun: &str, limit: Option<u32>) -> String {
    limit.map_or_else(|| format!("No {}", noun.to_lowercase()), |limit| format!("{noun} {limit}"))
}

pub fn tick_names(limits: &Limits) -> impl Iterator<Item = String> {
    limits.values.iter().map(|limit| limit.map_or("none".into(), |limit| limit.to_string()))
}

pub fn thinning_note(is_thinned: bool) -> Option<String> {
    is_thinned.then(|| "A sample: steps widen along the axis.".into())
}

/// The changes of setting that put these limits in place, or lift them.
pub fn limit_settings(limits: &[(&str, Option<u32>)]) -> Fields {
    limits
        .iter()
        .map(|(key, limit)| (key, limit.map(|limit| limit.to_string()).unwrap_or_default()))
        .collect()
}
