//! A coin table that makes sense, with the solver's run on it.

use std::cmp::Reverse;
use std::ops::Range;
use std::rc::Rc;

use super::draft::{self, Draft, RADIXES, Row, quoted};
use crate::coin_collector::{Coin, Collector};
use crate::solver::weights::signed_multiples;
use crate::trace::{Notation, Purpose, Span, Stock, Trace};
use crate::{Number, Width};

pub const MOST_ROWS: usize = 8;
/// One for each coin that the table can hold.
const NAMES: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/// Sums of fewer units than this are exact as floats too.
const MOST_UNITS: i128 = 1_000_000_000_000_000;

/// A coin on the table.
pub struct Piece {
    pub name: char,
    pub exponent: i32,
    /// Its place among the coins of its width, lightest first.
    rank: usize,
    /// Its weight, as a multiple of the table's unit.
    pub units: i128,
}

impl Piece {
    /// The coin as frames address it.
    pub fn span(&self) -> Span {
        Span { exponent: self.exponent, positions: self.rank..self.rank + 1 }
    }
}

/// The coins, widest first, and within a width as they were typed.
pub struct Pieces {
    pub all: Vec<Piece>,
    unit: f64,
}

pub struct Puzzle {
    pub pieces: Rc<Pieces>,
    pub trace: Trace,
    /// The least weight that pays the amount, in units; `None` if nothing does.
    pub least: Option<i128>,
}

impl Puzzle {
    /// The error is a sentence with markup.
    pub fn new(draft: &Draft) -> Result<Self, String> {
        let radix = draft.radix().ok_or_else(|| {
            let (first, last) = RADIXES.into_inner();
            format!("{{D}} is {}, but has to be a whole number from {first} to {last}.", quoted(&draft.radix))
        })?;
        let coins = coins(draft, radix)?;
        if draft.amount.trim().is_empty() {
            return Err(format!("The amount is missing: give one, such as 1 or {{1/{radix}}}."));
        }
        let amount = draft::width(&draft.amount, radix)
            .map_err(|fault| format!("The amount {} {fault}.", quoted(&draft.amount)))?;

        let weights: Vec<Number> = coins.iter().map(|coin| coin.weight).collect();
        let is_small =
            |units: &[i128]| units.iter().map(|units| units.abs().min(MOST_UNITS)).sum::<i128>() < MOST_UNITS;
        let (units, unit) = signed_multiples(&weights)
            .filter(|(units, unit)| is_small(units) && (unit.to_f64() * MOST_UNITS as f64).is_finite())
            .ok_or("Adding these weights exactly takes more than 15 digits: round or rescale them.")?;
        let collector = Collector::run(&coins, &amount).map_err(|error| format!("{error}."))?;
        let piece = |(index, name): (usize, char)| {
            let exponent = coins[index].exponent.into();
            let rank = collector.of_width(exponent).iter().take_while(|&&other| other != index).count();
            Piece { name, exponent, rank, units: units[index] }
        };
        let all = (0..coins.len()).zip(NAMES.chars()).map(piece).collect();
        let pieces = Rc::new(Pieces { all, unit: unit.to_f64() });
        let least = collector.collection().ok().map(|paid| paid.coins.iter().map(|&coin| units[coin]).sum());
        let notation = Notation::over(if unit.exponent == 0 { unit.denominator } else { 1 });
        let trace =
            Trace { run: collector.run, stock: Box::new(pieces.clone()), purpose: Purpose::Coins, notation };
        Ok(Self { pieces, trace, least })
    }

    pub fn amount(&self) -> &Width {
        &self.trace.run.total
    }

    pub fn width_of(&self, piece: &Piece) -> Width {
        Width::from_counts(self.amount().radix(), piece.exponent, [1])
    }

    /// A weight as it is shown.
    pub fn text(&self, units: i128) -> String {
        self.trace.notation.full(units as f64 * self.pieces.unit)
    }
}

fn coins(draft: &Draft, radix: u32) -> Result<Vec<Coin>, String> {
    if draft.rows.len() > MOST_ROWS {
        return Err(format!(
            "There are {} rows, and the table holds {MOST_ROWS}: remove some.",
            draft.rows.len()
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
        count if count > NAMES.len() => {
            Err(format!("There are {count} coins, and the table holds {}: remove some.", NAMES.len()))
        }
        _ => Ok(coins),
    }
}

fn coins_in(row: &Row, radix: u32) -> Result<Vec<Coin>, String> {
    if row.width.trim().is_empty() {
        return Err(format!("the width is missing: give one, such as 1 or {{1/{radix}}}"));
    }
    let refuse = |fault: String| format!("the width {} {fault}", quoted(&row.width));
    let width = draft::width(&row.width, radix).map_err(refuse)?;
    let exponent = width.exponents().start as i16;
    if width != Width::new(radix, 1, exponent) {
        return Err(refuse(format!(
            "is not a power of {{D}} = {radix}, such as {radix}, 1 or {{1/{radix}}}"
        )));
    }
    let coin = |text: &str| match draft::number(text) {
        Ok(weight) => Ok(Coin::new(weight, exponent)),
        Err(fault) => Err(format!("the weight {} {fault}", quoted(text))),
    };
    row.weights().map(coin).collect()
}

impl Pieces {
    fn among(&self, exponent: i32, ranks: Range<usize>) -> impl Iterator<Item = &Piece> {
        self.all.iter().filter(move |piece| piece.exponent == exponent && ranks.contains(&piece.rank))
    }
}

impl Stock for Rc<Pieces> {
    fn weight(&self, exponent: i32, ranks: Range<usize>) -> f64 {
        self.total(&[(exponent, ranks)])
    }

    fn total(&self, coins: &[(i32, Range<usize>)]) -> f64 {
        let pieces = coins.iter().flat_map(|(exponent, ranks)| self.among(*exponent, ranks.clone()));
        pieces.map(|piece| piece.units).sum::<i128>() as f64 * self.unit
    }

    fn name(&self, exponent: i32, rank: usize) -> String {
        self.among(exponent, rank..rank + 1).map(|piece| piece.name).collect()
    }
}
