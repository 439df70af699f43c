//! Reads numbers as the logarithms of weights, as tokenizers and language models write them.

use crate::input::decisions::Decisions;
use crate::input::grid::Grid;
use crate::input::options::Logarithms;
use crate::input::value::{Written, approximately};
use crate::phrase::phrase;
use crate::text::numeral;
use crate::{Number, ParseNumberError};

/// The base, if the caller chose one.
pub(super) fn base(decisions: &Decisions) -> Option<f64> {
    match decisions.forced()? {
        Logarithms::No => None,
        Logarithms::Natural => Some(std::f64::consts::E),
        Logarithms::Binary => Some(2.0),
        Logarithms::Common => Some(10.0),
    }
}

pub(super) fn weight(
    base: f64,
    written: &Written,
    logarithm: Result<Number, ParseNumberError>,
) -> Result<Number, ParseNumberError> {
    if ["-inf", "-infinity", "-∞"].iter().any(|word| word.eq_ignore_ascii_case(written.digits)) {
        return Ok(Number::ZERO);
    }
    let weight = base.powf(logarithm?.to_f64());
    weight.is_normal().then(|| weight.into()).ok_or(ParseNumberError::OutOfRange)
}

/// Offers the choice, after a negative number was refused, if the column has no positive one.
pub(super) fn offer(grid: &Grid, column: usize, decisions: &mut Decisions) {
    let is_positive = |row: usize| {
        let number = Written::new(&grid.text(grid.cell(row, column))).parse('.', &mut String::new());
        number.is_ok_and(|number| !number.is_negative() && !number.is_zero())
    };
    if !grid.sample(0).any(is_positive) {
        decisions.decide(Logarithms::No, true);
    }
}

/// Records the choice. It is in doubt unless the weights are probabilities, which shows that the base is right.
pub(super) fn report(weights: &[Number], decisions: &mut Decisions) {
    let sum: f64 = weights.iter().map(|&weight| approximately(weight)).sum();
    decisions.decide(Logarithms::No, (sum - 1.0).abs() > 0.02);
    let rounded = numeral(Number::from((sum * 1000.0).round() / 1000.0));
    decisions.note(phrase!("Read the numbers as logarithms; the weights add up to {rounded}.", rounded));
}
