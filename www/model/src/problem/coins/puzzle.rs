//! A coin table that makes sense, with the solver's run on it.

use std::cmp::Reverse;

use bounded_huffman::coin_collector::Coin;
use bounded_huffman::trace::Trace;
use bounded_huffman::{Number, Width};

use super::draft::{self, Draft, DraftRow, RADIXES};
use crate::problem::playback::{Playback, Purpose, Span};
use crate::text::{WeightNotation, grouped, literal, quoted};

pub const MOST_ROWS: usize = 8;
/// The coins are named by these letters, so their number is the most that the table holds.
const NAMES: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/// Sums of fewer units than this are exact as floats too.
const MOST_UNITS: i128 = 1_000_000_000_000_000;

/// A coin on the table.
pub struct TableCoin {
    pub name: char,
    pub exponent: i32,
    /// The coin's place among the coins of its width, lightest first.
    rank: usize,
    /// The coin's weight, as a multiple of the table's unit.
    pub units: i128,
}

impl TableCoin {
    /// The span by which a frame refers to this coin.
    pub fn span(&self) -> Span {
        Span { exponent: self.exponent, positions: self.rank..self.rank + 1 }
    }
}

pub struct Puzzle {
    /// The coins, widest first, and within a width as they were typed.
    pub coins: Vec<TableCoin>,
    /// The weight that one unit stands for.
    unit: f64,
    pub playback: Playback,
    /// The least weight that pays the amount, in units; `None` if nothing does.
    pub least: Option<i128>,
}

impl Puzzle {
    /// Reads a draft and solves it. The error is a sentence with markup.
    pub fn new(draft: &Draft) -> Result<Self, String> {
        let radix = draft.radix().ok_or_else(|| {
            let (first, last) = RADIXES.into_inner();
            format!("{{D}} is {}, but has to be a whole number from {first} to {last}.", shown(&draft.radix))
        })?;
        let coins = coins(draft, radix)?;
        if draft.amount.trim().is_empty() {
            return Err(format!("The amount is missing: give one, such as 1 or {{1/{radix}}}."));
        }
        let amount = draft::width(&draft.amount, radix)
            .map_err(|fault| format!("The amount {} {fault}.", shown(&draft.amount)))?;

        let weights: Vec<Number> = coins.iter().map(|coin| coin.weight).collect();
        let is_small =
            |units: &[i128]| units.iter().map(|units| units.abs().min(MOST_UNITS)).sum::<i128>() < MOST_UNITS;
        let (units, unit) = Number::common_multiples(&weights)
            .filter(|(units, unit)| is_small(units) && (unit.to_f64() * MOST_UNITS as f64).is_finite())
            .ok_or("Adding these weights exactly takes more than 15 digits: round or rescale them.")?;
        let trace = Trace::of_coins(&coins, &amount).map_err(|error| format!("{error}."))?;
        let on_table = |(index, name): (usize, char)| {
            let exponent = coins[index].exponent.into();
            let rank =
                (0..coins.len()).take_while(|&rank| trace.input_index(exponent, rank) != Some(index)).count();
            TableCoin { name, exponent, rank, units: units[index] }
        };
        let coins: Vec<TableCoin> = (0..coins.len()).zip(NAMES.chars()).map(on_table).collect();
        let chosen = trace.chosen_coins();
        let is_chosen = |coin: &&TableCoin| {
            chosen.iter().any(|range| range.exponent == coin.exponent && range.ranks.contains(&coin.rank))
        };
        let least = trace.is_paid().then(|| coins.iter().filter(is_chosen).map(|coin| coin.units).sum());
        let has_decimals =
            weights.iter().any(|weight| weight.denominator() == 1 && weight.to_f64().fract() != 0.0);
        let playback = Playback {
            trace,
            purpose: Purpose::Coins,
            notation: WeightNotation::over(if has_decimals { 1 } else { unit.denominator() }),
            names: Box::new(|index| NAMES[index..=index].into()),
            end_column: None,
        };
        Ok(Self { coins, unit: unit.to_f64(), playback, least })
    }

    pub fn amount(&self) -> &Width {
        self.playback.trace.total()
    }

    pub fn width_of(&self, coin: &TableCoin) -> Width {
        Width::from_counts(self.amount().radix(), coin.exponent, [1])
    }

    /// A weight as it is shown.
    pub fn text(&self, units: i128) -> String {
        self.playback.notation.full(units as f64 * self.unit)
    }
}

fn coins(draft: &Draft, radix: u32) -> Result<Vec<Coin>, String> {
    if draft.rows.len() > MOST_ROWS {
        return Err(format!(
            "There are {} rows, and the table holds {MOST_ROWS}: remove some.",
            grouped(draft.rows.len())
        ));
    }
    let mut coins = Vec::new();
    for (row, number) in draft.rows.iter().zip(1..) {
        coins.extend(coins_in(row, radix).map_err(|fault| format!("In row {number}, {fault}."))?);
    }
    coins.sort_by_key(|coin| Reverse(coin.exponent));
    match coins.len() {
        0 => {
            Err("The table has no coins: give a width and the weights of its coins, such as 3, 5, 8.".into())
        }
        count if count > NAMES.len() => Err(format!(
            "There are {} coins, and the table holds {}: remove some.",
            grouped(count),
            NAMES.len()
        )),
        _ => Ok(coins),
    }
}

fn coins_in(row: &DraftRow, radix: u32) -> Result<Vec<Coin>, String> {
    if row.width.trim().is_empty() {
        return Err(format!("the width is missing: give one, such as 1 or {{1/{radix}}}"));
    }
    let refuse = |fault: String| format!("the width {} {fault}", shown(&row.width));
    let width = draft::width(&row.width, radix).map_err(refuse)?;
    let exponent = width.exponents().start as i16;
    if width != Width::new(radix, 1, exponent) {
        return Err(refuse(format!(
            "is not a power of {{D}} = {radix}, such as {radix}, 1 or {{1/{radix}}}"
        )));
    }
    let coin = |text: &str| match draft::number(text) {
        Ok(weight) => Ok(Coin::new(weight, exponent)),
        Err(fault) => Err(format!("the weight {} {fault}", shown(text))),
    };
    row.weights().map(coin).collect()
}

/// What a person typed, for a sentence with markup.
fn shown(text: &str) -> String {
    literal(&quoted(text))
}
