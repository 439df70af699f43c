//! Lengths chosen by hand, set against Kraft's budget and against the best code.

use std::ops::RangeInclusive;

use bounded_huffman::code::Code;
use bounded_huffman::{Width, needed_length_for};

use crate::link::{Entered, Lengths};
use crate::study::{Column, GetColumns, Session};
use crate::text::{Notation, listed, literal, width_markup};

const MOST_SYMBOLS: usize = 12;
const LONGEST: u32 = 8;

pub struct Spending {
    pub radix: u32,
    /// The lengths on offer.
    pub range: RangeInclusive<u32>,
    /// Heaviest first.
    pub shares: Vec<Share>,
    pub total: Width,
    cost: f64,
    best_cost: f64,
    notation: Notation,
}

pub struct Share {
    pub label: String,
    pub weight: f64,
    pub length: u32,
    /// Where this share begins in the budget, when the shortest codewords are placed first.
    pub start: f64,
    /// `None` if the budget had run out.
    pub codeword: Option<String>,
}

impl Spending {
    /// Without `lengths`, all symbols have the same length.
    pub fn new(session: &Session, lengths: Option<&Entered<Lengths>>) -> Result<Self, String> {
        let summary = &session.summary;
        let (radix, symbols) = (summary.radix(), summary.symbols);
        let range = summary.top.max(1)..=summary.max_length.unwrap_or(LONGEST).min(LONGEST);
        let is_small = (2..=MOST_SYMBOLS).contains(&symbols) && range.contains(summary.lengths.end());
        let columns = is_small.then(|| session.answer_now(&GetColumns((0..symbols).collect()))).flatten().ok_or(format!(
            "The budget is drawn for 2 to {MOST_SYMBOLS} symbols, with codewords of up to {LONGEST} digits."
        ))?;
        let lengths = match lengths {
            Some(lengths) => checked(lengths, symbols, &range)?,
            None => vec![needed_length_for(radix, symbols).max(*range.start()); symbols],
        };

        let mut order: Vec<usize> = (0..symbols).collect();
        order.sort_by_key(|&symbol| lengths[symbol]);
        let (mut total, mut starts, mut fitting) =
            (Width::new(radix, 0, 0), vec![0.0; symbols], vec![None; symbols]);
        for symbol in order {
            starts[symbol] = total.to_f64();
            total = total.plus(&Width::on_level(radix, 1, lengths[symbol]));
            fitting[symbol] = left_over(&total).map(|_| lengths[symbol]);
        }
        let code = Code::new(radix, &fitting).map_err(|error| error.to_string())?;
        let share = |(symbol, column): (usize, Column)| Share {
            label: column.label.unwrap_or_default(),
            weight: column.weight,
            length: lengths[symbol],
            start: starts[symbol],
            codeword: code.codeword_text(symbol),
        };
        let shares: Vec<Share> = columns.into_iter().enumerate().map(share).collect();
        let price = |share: &Share| share.weight * summary.cost_of(share.length);
        let cost = shares.iter().map(price).sum();
        Ok(Self { radix, range, shares, total, cost, best_cost: summary.cost, notation: summary.notation })
    }

    pub(crate) fn is_optimal(&self) -> bool {
        // The two costs are summed in different orders, so they may differ by rounding.
        left_over(&self.total).is_some() && self.cost <= self.best_cost * (1.0 + 1e-12)
    }

    /// The list of lengths, with one changed.
    pub fn with(&self, symbol: usize, length: u32) -> Lengths {
        let lengths = self
            .shares
            .iter()
            .enumerate()
            .map(|(at, share)| if at == symbol { length } else { share.length });
        Lengths(lengths.collect())
    }

    pub fn sentence(&self) -> String {
        let (total, cost, best) =
            (width_markup(&self.total), self.notation.full(self.cost), self.notation.full(self.best_cost));
        match left_over(&self.total) {
            None => {
                let unplaced = self.shares.iter().filter(|share| share.codeword.is_none());
                let names = listed(unplaced.map(|share| literal(&share.label)).collect());
                format!("{{*Overflow.}} The shares add up to {total}, so no codeword is left for {names}.")
            }
            Some(_) if self.is_optimal() => {
                format!(
                    "{{*Optimal.}} The shares add up to {total}, and no code within these bounds costs less than {cost}."
                )
            }
            Some(rest) if rest.is_zero() => {
                format!(
                    "The budget is spent exactly, at a cost of {cost}. Spent otherwise, it would get down to {best}."
                )
            }
            Some(rest) => format!(
                "The shares add up to {total}, with {} to spare. This code costs {cost}.",
                width_markup(&rest)
            ),
        }
    }
}

fn left_over(spent: &Width) -> Option<Width> {
    Width::new(spent.radix(), 1, 0).minus(spent)
}

fn checked(
    lengths: &Entered<Lengths>,
    symbols: usize,
    range: &RangeInclusive<u32>,
) -> Result<Vec<u32>, String> {
    match lengths {
        Entered::Valid(Lengths(lengths))
            if lengths.len() == symbols && lengths.iter().all(|length| range.contains(length)) =>
        {
            Ok(lengths.clone())
        }
        _ => Err(format!(
            "The link’s “lengths” have to be {symbols} whole numbers from {} to {}.",
            range.start(),
            range.end()
        )),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::link::Link;

    fn spend(lengths: Option<&str>) -> Result<Spending, String> {
        let job = Link::decode("weights=5,3,1,1&max=3").0.own.job;
        Spending::new(&Session::local(job).unwrap(), lengths.map(Entered::read).as_ref())
    }

    #[test]
    fn lengths_are_judged_by_their_sum_and_their_cost() {
        for (lengths, verdict) in [
            (None, "The budget is spent exactly, at a cost of 20. Spent otherwise, it would get down to 17."),
            (Some("2,2,3,3"), "The shares add up to {3/4}, with {1/4} to spare. This code costs 22."),
            (Some("1,2,2,3"), "{*Overflow.} The shares add up to {9/8}, so no codeword is left for 4."),
            (
                Some("1,2,3,3"),
                "{*Optimal.} The shares add up to 1, and no code within these bounds costs less than 17.",
            ),
        ] {
            assert_eq!(spend(lengths).unwrap().sentence(), verdict);
        }
    }

    #[test]
    fn damaged_lengths_are_refused() {
        for lengths in ["1,2,3", "1,2,3,4", "0,1,1,1", "a,b,c,d", ""] {
            assert!(
                spend(Some(lengths)).is_err_and(|message| message.contains("4 whole numbers from 1 to 3"))
            );
        }
    }
}
