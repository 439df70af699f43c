//! Changes one weight inside the user's text, and leaves every other byte as it is.
//!
//! The reader does not say where it found a weight. So each change is read again, and is accepted only if
//! that one weight has changed and nothing else has.

use std::iter::once;
use std::rc::Rc;

use bounded_huffman::input::{Table, read};

use super::given::Job;
use super::numeral::{Decimal, Numeral, Spelling, numerals};
use super::source::Source;
use crate::sorting::sort_by_key;

/// Each try reads the whole text, once or twice, so a weight that is not found in this many is given up.
const MOST_TRIES: usize = 24;
const LARGEST_DENOMINATOR: u128 = 1_000_000;
/// A drag or a key stops here, far short of an overflow.
const MOST_UNITS: u128 = 10u128.pow(33);

/// A text whose weights may be changed.
pub struct WeightText {
    job: Job,
    table: Table,
    numerals: Vec<Numeral>,
}

/// The place of one symbol's weight in a text. Every change starts from that same text.
pub struct WeightField {
    text: Rc<WeightText>,
    symbol: usize,
    numeral: Numeral,
}

impl WeightText {
    /// `None` if the weights are counted and not written, or the text is too large to follow a drag.
    pub fn new(job: &Job) -> Option<Rc<Self>> {
        // In UTF-16, which has zero bytes, the digits of a number do not stand side by side.
        let bytes = job.local_bytes().filter(|bytes| job.options.count().is_none() && !bytes.contains(&0))?;
        let table = read(bytes, &job.options).ok()?;
        Some(Rc::new(Self { job: job.clone(), table, numerals: numerals(bytes) }))
    }

    /// `None` if no one number in the text is this symbol's weight, as when repeats were summed, or if it cannot
    /// move far without changing how the rest is read, as above a row of totals.
    pub fn field(self: &Rc<Self>, symbol: usize) -> Option<WeightField> {
        let field = |numeral: Numeral| WeightField { text: self.clone(), symbol, numeral };
        let mut numerals = self.candidates(symbol)?.take(MOST_TRIES).map(|numeral| self.refined(numeral));
        let found = numerals.find(|numeral| field(numeral.clone()).is_the_weight())?;
        // A number under 1000 does not show its separator. Without it, 2600 could turn a 1,234 into a decimal.
        let mut separators: Vec<&str> = self.numerals.iter().map(Numeral::separator).collect();
        sort_by_key(&mut separators, |&separator| separator);
        separators.dedup();
        let regrouped = separators.into_iter().filter_map(|separator| found.grouped_by(separator));
        let total: f64 = self.table.weights.iter().map(|weight| weight.to_f64()).sum();
        once(found.clone()).chain(regrouped).map(field).find(|field| field.moved(total, total).is_some())
    }

    /// The numbers in the text that equal a symbol's weight, the likeliest first.
    fn candidates(&self, symbol: usize) -> Option<impl Iterator<Item = &Numeral>> {
        let weights = &self.table.weights;
        let weight = *weights.get(symbol)?;
        let matches: Vec<&Numeral> =
            self.numerals.iter().filter(|numeral| is_close(numeral.value(), weight.to_f64())).collect();
        let mut places: Vec<_> =
            matches.chunk_by(|a, b| a.bytes.start == b.bytes.start).map(<[_]>::to_vec).enumerate().collect();
        // Of equal weights, the third is most likely written in the third place that has their value.
        let equals = |end: usize| weights[..end].iter().filter(|&&other| other == weight).count();
        let likeliest = equals(symbol) * places.len() / equals(weights.len());
        sort_by_key(&mut places, |(place, _)| place.abs_diff(likeliest));
        Some(places.into_iter().flat_map(|(_, readings)| readings))
    }

    /// The same value, in units as fine as the rest of the table calls for. Whole numbers stay whole.
    fn refined(&self, numeral: &Numeral) -> Numeral {
        let weights = self.table.weights.iter();
        let own = match numeral.spelling {
            Spelling::Fraction { denominator } => denominator,
            Spelling::Decimal(_) | Spelling::Hexadecimal { .. } => 1,
        };
        let common =
            weights.clone().try_fold(own, |common, weight| common_multiple(common, weight.denominator()));
        let (spelling, factor) = match (numeral.spelling, common) {
            (
                Spelling::Fraction { .. } | Spelling::Decimal(Decimal { places: 0, exponent: None, .. }),
                Some(denominator @ 2..),
            ) => (Spelling::Fraction { denominator }, denominator / own),
            (Spelling::Decimal(decimal), _)
                if weights.clone().any(|weight| weight.to_f64().fract() != 0.0) =>
            {
                // The heaviest weight gets two digits at least, and any weight a decimal place.
                let heaviest = weights.map(|weight| weight.to_f64()).fold(0.0, f64::max);
                let finest = (heaviest / 10.0).min(0.1) * 1.001;
                let more = (0..3)
                    .find(|&more| numeral.spelling.unit() / 10f64.powi(more) <= finest)
                    .unwrap_or(2) as u32;
                (Spelling::Decimal(Decimal { places: decimal.places + more, ..decimal }), 10u128.pow(more))
            }
            (spelling, _) => (spelling, 1),
        };
        Numeral { bytes: numeral.bytes.clone(), units: numeral.units * factor, spelling }
    }
}

impl WeightField {
    /// The text with the weight so many steps up or down. A step changes its second digit, or else its last.
    pub fn stepped(&self, steps: i32) -> Option<Source> {
        let step = |units: u128, _| match steps {
            0.. => (units / second_digit(units) + 1) * second_digit(units),
            _ if units <= 1 => units,
            _ => (units - 1) / second_digit(units - 1) * second_digit(units - 1),
        };
        self.with_units((0..steps.abs()).fold(self.numeral.units, step))
    }

    /// The text with the weight changed by about this much, rounded as suits a scale that ends at `heaviest`.
    /// The weight stays above zero, where its symbol would leave the grid.
    pub fn moved(&self, change: f64, heaviest: f64) -> Option<Source> {
        let unit = self.numeral.spelling.unit();
        let step = second_digit((heaviest / unit / 10.0) as u128);
        if (change / unit).abs() < step as f64 / 2.0 {
            return Some(self.text.job.source.clone());
        }
        let steps = ((self.numeral.value() + change) / unit / step as f64).round() as u128;
        self.with_units(steps.saturating_mul(step).max(1))
    }

    /// Tries a step each way, since one of them may add a digit that the spelling is not ready for.
    fn is_the_weight(&self) -> bool {
        self.stepped(1).is_some() || self.numeral.units > 1 && self.stepped(-1).is_some()
    }

    fn with_units(&self, units: u128) -> Option<Source> {
        let (WeightText { job, table, .. }, Numeral { bytes, spelling, .. }) = (&*self.text, &self.numeral);
        if units > MOST_UNITS {
            return None;
        }
        let (old, number) = (job.source.bytes()?, spelling.write(units));
        let new = [&old[..bytes.start], number.as_bytes(), &old[bytes.end..]].concat();
        let mut edited = job.clone();
        edited.edit(&job.source.text(&job.options)?, Source::Inline(new.into()));
        let mut reread = read(edited.local_bytes()?, &edited.options).ok()?;
        let weight = std::mem::replace(reread.weights.get_mut(self.symbol)?, table.weights[self.symbol]);
        let is_rest_unchanged = reread.weights == table.weights
            && reread.labels == table.labels
            && reread.settings == table.settings;
        (is_rest_unchanged && is_close(weight.to_f64(), units as f64 * spelling.unit()))
            .then_some(edited.source)
    }
}

/// The place value of a number's second digit; 1 if it has no more than two.
fn second_digit(number: u128) -> u128 {
    10u128.pow(number.max(10).ilog10() - 1)
}

fn is_close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-12 * b
}

/// The least common multiple, unless it is too large a denominator to read.
fn common_multiple(a: u128, b: u128) -> Option<u128> {
    let (mut divisor, mut rest) = (a, b);
    while rest > 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    (a / divisor).checked_mul(b).filter(|&multiple| multiple <= LARGEST_DENOMINATOR)
}

#[cfg(test)]
mod tests;
