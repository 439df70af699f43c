//! Recognises a row that is the total of the others.

use crate::Number;
use crate::input::decisions::Decisions;
use crate::input::labels::Labels;
use crate::input::names::is_total;
use crate::input::options::TotalRow;
use crate::input::symbols::Symbols;
use crate::text::quoted;

/// How far rounded figures may add up to something other than their printed total.
const ROUNDING: f64 = 0.02;

/// A total is left out if its label says so. One that only adds up, as the end of 1, 1, 2, 4 does, stays.
pub(super) fn remove(symbols: &mut Symbols, decisions: &mut Decisions) {
    let Symbols { labels, weights, .. } = symbols;
    let last = weights.len() - 1;
    if last == 0 {
        return;
    }
    let (mut sum, mut largest, mut sum_above) = (0.0, (0.0, 0), 0.0);
    for (index, &weight) in weights.iter().enumerate() {
        let weight = approximately(weight);
        if weight >= largest.0 {
            (largest, sum_above) = ((weight, index), sum);
        }
        sum += weight;
    }
    let (weight, index) = largest;
    // 1 where it is exactly the sum of the others.
    let share = weight / (sum - weight);
    let is_named = |index: usize| labels.given(index).is_some_and(is_total);
    let is_near = |share: f64| (share - 1.0).abs() <= ROUNDING;
    // Rows such as "Mean" may follow the total.
    let adds_up = last > 1 && (is_near(share) || (index > 1 && is_near(weight / sum_above)));
    let is_unlabelled = labels.given(index).is_some_and(str::is_empty);
    // A table that shows only its top rows has a larger total, but in a word list “all” is a word.
    let is_word =
        labels.given(index).is_some_and(|label| label.starts_with(|sign: char| sign.is_ascii_lowercase()));
    // In a bare list such as 100, 200, 300, a sum of two is no sign of a total.
    let fewest_terms = if labels.are_given() { 2 } else { 3 };
    let (index, detected) = match index == last {
        true if is_named(last) && (is_near(share) || (share > 1.0 && !is_word)) => (last, TotalRow::Skip),
        true if is_unlabelled && adds_up => (last, TotalRow::Skip),
        true if (share - 1.0).abs() < 1e-9 && last >= fewest_terms => (last, TotalRow::Keep),
        false if is_named(index) && adds_up => (index, TotalRow::Skip),
        _ if is_named(last) || decisions.forced() == Some(TotalRow::Skip) => (last, TotalRow::Keep),
        _ => return,
    };
    let adds_up = (adds_up || is_near(share)) && index == largest.1;
    let name = labels.given(index).filter(|label| !label.is_empty()).map_or("the last weight".into(), quoted);
    let fact = if adds_up { "is the total of the others" } else { "is not the sum of the others" };
    let skips = decisions.decide(detected, true) == TotalRow::Skip;
    let verb = if skips { "Left out" } else { "Kept" };
    decisions.note(format!("{verb} {name} ({}), which {fact}.", weights[index]));
    if skips {
        weights.remove(index);
        let others = (0..=last).filter(|&other| other != index).filter_map(|other| labels.given(other));
        *labels = if labels.are_given() { others.collect() } else { Labels::numbered(last) };
    }
}

/// Faster than [`Number::to_f64`], and near enough to compare sums.
pub(super) fn approximately(number: Number) -> f64 {
    match number.ratio() {
        Some(ratio) if ratio.denominator == 1 && ratio.exponent.abs() < 200 => {
            ratio.numerator as f64 * 10f64.powi(ratio.exponent)
        }
        _ => number.to_f64(),
    }
}
