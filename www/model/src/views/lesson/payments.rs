//! The chapters on the Coin Collector's problem.

use super::coin_rows::Payment;
use super::exhibit::{Exhibit, Figure};
use super::script::Facts;
use crate::link::{Chapter, Route};
use crate::problem::coins::Puzzle;
use crate::problem::playback::Status;
use crate::problem::solving::Solved;
use crate::state::Action;
use crate::text::{counted, width_markup};
use crate::views::coins::Attempt;

fn facts(puzzle: &Puzzle, payment: &Payment) -> Option<Facts> {
    Some(vec![
        ("amount", width_markup(puzzle.amount())),
        ("coins", puzzle.coins.len().to_string()),
        ("least", puzzle.text(puzzle.least?)),
        ("own_weight", payment.weight.clone()),
    ])
}

pub fn coins(solved: &Solved, route: &Route) -> Option<Exhibit> {
    // A link to a later step is to the run on the coin table, which this figure does not play.
    let puzzle = Puzzle::new(&route.coins.table).ok().filter(|_| route.player.step.unwrap_or(0) == 0)?;
    let attempt = Attempt::new(&puzzle, &route.coins.picked);
    let mut payment = Payment::new(&puzzle, &attempt, 0);
    for item in payment.rows.iter_mut().flat_map(|row| &mut row.items) {
        item.action = item.coins.first().copied().map(Action::ToggleCoin);
    }
    let run = Payment::new(&puzzle, &attempt, usize::MAX);
    let taken = run.rows.iter().flat_map(|row| &row.items).filter(|item| item.fate == Some(Status::Chosen));
    let best = taken.flat_map(|item| item.coins.iter().copied()).collect();
    let state = match attempt.width(&puzzle) == *puzzle.amount() {
        false => "open",
        true if puzzle.least == Some(attempt.units(&puzzle)) => "best",
        true => "paid",
    };
    let facts = facts(&puzzle, &payment)?;
    let exhibit = Exhibit {
        is_done: state != "open",
        next: (state != "best").then_some(Action::PickCoins(best)),
        ..Exhibit::new(solved, Figure::Coins(payment))
    };
    Some(exhibit.telling(state, facts))
}

/// The step is the number of rows that are done.
pub fn exchange(solved: &Solved, route: &Route) -> Option<Exhibit> {
    let puzzle = Puzzle::new(&route.coins.table).ok()?;
    let (attempt, rows_done) = (Attempt::new(&puzzle, &route.coins.picked), route.player.step.unwrap_or(0));
    let mut payment = Payment::new(&puzzle, &attempt, rows_done);
    let mut facts = facts(&puzzle, &payment)?;
    let careless = Attempt::new(&puzzle, &Chapter::Exchange.start().coins.picked);
    facts.push(("careless", puzzle.text(careless.units(&puzzle))));

    let first_done = payment.rows.len().checked_sub(rows_done)?;
    let (open, done) = payment.rows.split_at_mut(first_done);
    // Only a typed link can hold a payment that the figure could not have led to.
    if attempt.width(&puzzle) != *puzzle.amount() || !done.iter().all(|row| row.is_settled()) {
        return None;
    }
    let mut taken = done.iter().flat_map(|row| {
        row.items.iter().filter(|item| item.fate == Some(Status::Chosen)).map(|_| &row.width)
    });
    let owed = taken.try_fold(puzzle.amount().clone(), |owed, width| owed.minus(width))?;
    let reduce = Some(Action::GoToStep(rows_done + 1));
    let (state, next, next_title) = match open.last_mut() {
        None => ("best", None, None),
        Some(row) => {
            row.is_at_work = true;
            row.offer_exchanges(&attempt.picked);
            let held = row.items.iter().filter(|item| item.is_picked).count();
            facts.push(("held", counted(held, "item")));
            facts.extend([("width", width_markup(&row.width)), ("owed", width_markup(&owed))]);
            match (row.holds_the_lightest(), first_done, held % 2) {
                (false, ..) => ("unsorted", row.items.iter().find_map(|item| item.action.clone()), None),
                (true, 1, _) => ("top", reduce, Some("Take it")),
                (true, _, 1) => ("odd", reduce, Some("Take, package, drop")),
                (true, ..) => ("even", reduce, Some("Package, drop")),
            }
        }
    };
    let exhibit =
        Exhibit { is_done: next.is_none(), next, next_title, ..Exhibit::new(solved, Figure::Coins(payment)) };
    Some(exhibit.telling(state, facts))
}
