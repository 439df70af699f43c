//! Recognises a row that is the total of the others.

use super::Symbols;
use crate::input::decisions::Decisions;
use crate::input::grid::Grid;
use crate::input::labels::Labels;
use crate::input::names::is_total;
use crate::input::options::TotalRow;
use crate::input::value::approximately;
use crate::phrase::phrase;
use crate::text::quoted;

/// The relative difference allowed between a printed total and the sum of its rounded figures.
const ROUNDING: f64 = 0.02;

/// Removes a total row if its label says that it is one. A weight that merely equals the sum of the others,
/// like the last of 1, 1, 2, 4, is kept and noted.
pub(super) fn remove(symbols: &mut Symbols, grid: &mut Grid, decisions: &mut Decisions) {
    let Symbols { labels, weights, .. } = symbols;
    let last = weights.len() - 1;
    if last == 0 {
        return;
    }
    let mut sum = 0.0;
    let mut largest = (0.0, 0);
    let mut sum_above = 0.0;
    for (index, &weight) in weights.iter().enumerate() {
        let weight = approximately(weight);
        if weight >= largest.0 {
            largest = (weight, index);
            sum_above = sum;
        }
        sum += weight;
    }
    let (weight, index) = largest;
    // The share is 1 when the largest weight is exactly the sum of the others.
    let share = weight / (sum - weight);
    let is_named = |index: usize| labels.given(index).is_some_and(is_total);
    let is_near = |share: f64| (share - 1.0).abs() <= ROUNDING;
    // Rows such as "Mean" may follow the total, so it is also compared with only the rows above it.
    let adds_up = last > 1 && (is_near(share) || (index > 1 && is_near(weight / sum_above)));
    let is_unlabelled = labels.given(index).is_some_and(str::is_empty);
    // A table that shows only its top rows has a total above their sum. That rule must not catch “all” in a
    // word list, so it does not apply to a label in lower case.
    let is_word =
        labels.given(index).is_some_and(|label| label.starts_with(|sign: char| sign.is_ascii_lowercase()));
    // In a bare list such as 100, 200, 300, the last weight is too often the sum of two others by chance.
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
    decisions.note(phrase!(
        "{verb} {name} ({weight}), which {fact}.",
        verb,
        name,
        weight = weights[index].to_string(),
        fact
    ));
    if skips {
        grid.full_row(index).iter().for_each(|cell| decisions.leave_out(cell.range(), TotalRow::Keep));
        grid.rows.remove(index);
        weights.remove(index);
        let others = (0..=last).filter(|&other| other != index).filter_map(|other| labels.given(other));
        *labels = if labels.are_given() { others.collect() } else { Labels::numbered(last) };
    }
}
