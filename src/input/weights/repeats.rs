//! Finds labels that occur more than once, and keeps them apart or adds up their weights.

use super::Symbols;
use crate::Number;
use crate::input::decisions::Decisions;
use crate::input::error::InputError;
use crate::input::interner::{Interner, may_repeat};
use crate::input::options::Repeats;
use crate::phrase::phrase;
use crate::solver::arithmetic::{Ratio, gcd};
use crate::text::{counted, quoted};

pub(super) fn resolve(symbols: &mut Symbols, decisions: &mut Decisions) -> Result<(), InputError> {
    let Symbols { labels, weights, .. } = symbols;
    if !labels.are_given() || !may_repeat(labels) {
        return Ok(());
    }
    let adds_up = decisions.forced() == Some(Repeats::Sum);
    let mut distinct = Interner::with_capacity(labels.len());
    let mut example = None;
    let mut places = Vec::new();
    for (index, label) in labels.iter().enumerate() {
        let known = distinct.len();
        let first = distinct.intern(&label);
        if first < known {
            example.get_or_insert_with(|| quoted(&label));
        }
        if adds_up && let Some(place) = symbols.places.get(index) {
            // A sum is written in no one place.
            if first < known { places[first] = None } else { places.push(place.clone()) }
        }
        if adds_up {
            weights[first] = if first < known { add(weights[first], weights[index]) } else { weights[index] };
            if !weights[first].is_finite() {
                let label = quoted(&label);
                return Err(InputError::new(phrase!(
                    "The weights of {label} add up to over 1e308: rescale them",
                    label
                )));
            }
        }
    }
    let Some(example) = example else { return Ok(()) };
    decisions.decide(Repeats::Keep, true);
    let rows = counted(labels.len() - distinct.len(), "row");
    let (verb, rest) = if adds_up { ("Added", "to its first row") } else { ("Kept", "apart") };
    decisions.note(phrase!(
        "{verb} {rows} with a repeated label {rest}, starting with {example}.",
        verb,
        rows,
        rest,
        example
    ));
    if adds_up {
        // A sum of rows has no one length or codeword.
        symbols.code = None;
        symbols.places = places;
        weights.truncate(distinct.len());
        *labels = distinct.into_labels();
    }
    Ok(())
}

/// The sum of two weights: exact wherever 128 bits hold it.
fn add(left: Number, right: Number) -> Number {
    let exact = || {
        let left = left.ratio()?;
        let right = right.ratio()?;
        let exponent = left.exponent.min(right.exponent);
        let denominator =
            (left.denominator / gcd(left.denominator, right.denominator)).checked_mul(right.denominator)?;
        let scaled = |ratio: Ratio| {
            let power = 10u128.checked_pow(ratio.exponent.abs_diff(exponent))?;
            ratio.numerator.checked_mul(denominator / ratio.denominator)?.checked_mul(power)
        };
        let numerator = scaled(left)?.checked_add(scaled(right)?)?;
        // A sum near the largest number is done in floating point, because only that detects an overflow.
        (exponent < 250).then(|| Ratio { negative: false, numerator, denominator, exponent }.into())
    };
    exact().unwrap_or_else(|| (left.to_f64() + right.to_f64()).into())
}
