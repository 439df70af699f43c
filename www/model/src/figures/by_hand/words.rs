//! What the figure says. Every sentence carries markup.

use bounded_huffman::Width;

use super::clash::Clash;
use super::exchange::{Exchange, Offer, Reason};
use super::nodes::{GridSpot, NodeGrid, Nodeset};
use super::spending::Spending;
use crate::text::{counted, listed, literal, width_gap, width_markup};

/// More names than this are counted instead.
const MOST_NAMED: usize = 4;

pub fn spent_in_words(grid: &NodeGrid, spending: &Spending) -> String {
    let gap = width_gap(&spending.total, &Width::new(grid.radix(), 1, 0));
    // A code that is being checked has no column for the reserved codeword.
    let is_short =
        gap.is_none() && grid.summary.settings.reserve_last && grid.columns.len() == grid.summary.symbols;
    let reserve = if is_short { ", with none left to reserve" } else { "" };
    let gap = gap.unwrap_or("exactly".into());
    let twice = if spending.has_clash() { "; some is spent twice" } else { "" };
    format!("{{*Spent}} {}, which is {gap} the budget{reserve}{twice}", width_markup(&spending.total))
}

pub fn cost_in_words(grid: &NodeGrid, chosen: &Nodeset) -> String {
    let full = |cost| grid.summary.notation.full(cost);
    let cost = full(grid.cost_of(chosen));
    let at_first = full(grid.cost_of(&Nodeset::default()));
    if chosen.is_empty() {
        return format!("{{*Cost}} {cost}, with no node chosen");
    }
    format!("{{*Cost}} {cost} = {at_first} + {} for the chosen nodes", full(grid.weight_of(chosen)))
}

/// Whether the set is a code, and whether it is a best one.
pub fn verdict_in_words(grid: &NodeGrid, spending: &Spending) -> String {
    let full = |weight| grid.summary.notation.full(weight);
    let total = width_markup(&spending.total);
    let cost = full(spending.cost);
    let best = full(grid.summary.cost);
    if let Some(column) = spending.shares.iter().position(|share| share.length.is_none()) {
        return format!(
            "{{*Not a code.}} The hole leaves {} a share of {}, and no codeword has that share.",
            grid.name(column),
            width_markup(&spending.shares[column].width)
        );
    }
    match Width::new(grid.radix(), 1, 0).minus(&spending.total) {
        None => {
            let names = unplaced_in_words(grid, spending);
            format!("{{*Overflow.}} The shares add up to {total}, so no codeword is left for {names}.")
        }
        Some(_) if spending.is_optimal => {
            format!(
                "{{*Optimal.}} The shares add up to {total}, and no code within these bounds costs less than {cost}."
            )
        }
        Some(rest) if rest.is_zero() => {
            format!(
                "The budget is spent exactly, at a cost of {cost}. Spent otherwise, it would get down to {best}."
            )
        }
        Some(rest) => {
            format!(
                "The shares add up to {total}, with {} to spare. This code costs {cost}.",
                width_markup(&rest)
            )
        }
    }
}

/// The symbols that the tree has no room for.
pub fn unplaced_in_words(grid: &NodeGrid, spending: &Spending) -> String {
    let unplaced = (0..grid.columns.len()).filter(|&column| !spending.shares[column].has_leaf);
    let (symbols, dummies): (Vec<usize>, Vec<usize>) =
        unplaced.partition(|&column| column < grid.summary.symbols);
    let mut names = names(grid, &symbols);
    match dummies[..] {
        [] => {}
        [column] if grid.summary.is_reserved(column) => names.push(grid.name(column)),
        _ => names.push(counted(dummies.len(), "dummy symbol")),
    }
    listed(names)
}

/// The sentence that makes an offer, and the title of its button.
pub fn offer_in_words(grid: &NodeGrid, offer: &Offer) -> (String, &'static str) {
    match offer {
        Offer::Exchange(exchange) => (exchange_in_words(grid, exchange), "Make the exchange"),
        Offer::Fill { column, .. } => {
            let sentence = format!(
                "{{*A hole}} in the column of {}: a codeword cannot skip a digit. Too few narrower nodes are \
                 chosen to exchange for it, so fill it (+), or give back what is below it.",
                grid.name(*column)
            );
            (sentence, "Fill the hole")
        }
    }
}

fn exchange_in_words(grid: &NodeGrid, exchange: &Exchange) -> String {
    let given = grid.weight_of(&exchange.given);
    let taken = grid.weight_of(&exchange.taken);
    let cost = match given - taken {
        saving if saving > 0.0 => format!("the cost falls by {}", grid.summary.notation.full(saving)),
        _ => "the cost does not rise".into(),
    };
    let width = width_markup(&exchange.taken.width(grid.radix()));
    match exchange.reason {
        Reason::Hole((column, _)) => format!(
            "{{*A hole}} in the column of {}. Give back {} narrower nodes (−) and take the missing one (+): \
             both ways the width is {width}, and {cost}.",
            grid.name(column),
            exchange.given.nodes().count()
        ),
        Reason::Order { heavier, lighter } => {
            let is_tie = grid.columns[heavier].weight == grid.columns[lighter].weight;
            format!(
                "{{*No staircase:}} {} goes deeper than {}, which is {}. Move the extra nodes across, from (−) \
                 to (+): both ways the width is {width}, and {cost}.",
                grid.name(heavier),
                grid.name(lighter),
                if is_tie { "just as heavy" } else { "lighter" }
            )
        }
    }
}

/// What is pointed at, if anything is.
pub fn caption(grid: &NodeGrid, chosen: &Nodeset, spending: &Spending, spot: GridSpot) -> Option<String> {
    let nodes = spot.nodes(grid);
    let effect = |subject: String| {
        let is_held = nodes.without(chosen).is_empty();
        let moved = if is_held { nodes.clone() } else { nodes.without(chosen) };
        let width = moved.width(grid.radix());
        let freed =
            moved.nodes().fold(Width::zero(grid.radix()), |sum, node| sum.plus(&grid.freed_on(node.1)));
        let freed = match grid.radix() {
            2 => width_markup(&freed),
            radix => format!("{} × {} = {}", radix - 1, width_markup(&width), width_markup(&freed)),
        };
        format!(
            "{subject} is {} {freed} of the budget, at a cost of {}.",
            if is_held { "chosen. It frees" } else { "not chosen. It would free" },
            grid.summary.notation.full(grid.weight_of(&moved))
        )
    };
    Some(match (spot.column, spot.level) {
        (None, None) => return None,
        (Some(column), Some(level)) => effect(format!("The node of {} on level {level}", grid.name(column))),
        (None, Some(level)) => effect(format!("The whole of level {level}")),
        (Some(column), None) => {
            let share = &spending.shares[column];
            let fate = match (share.length, &share.codeword) {
                (None, _) => "and a hole in its column".into(),
                (Some(length), Some(codeword)) => {
                    format!("with length {length} and the codeword {}", literal(codeword))
                }
                (Some(length), None) if share.has_leaf => format!("with length {length}"),
                (Some(length), None) => format!("with length {length}, and the tree has no room for it"),
            };
            let clash = share.clash.as_ref().map(|clash| clash_in_words(grid, clash)).unwrap_or_default();
            format!("The share of {} is {}, {fate}.{clash}", grid.name(column), width_markup(&share.width))
        }
    })
}

/// A sentence for each way in which a codeword clashes, each after a space.
fn clash_in_words(grid: &NodeGrid, clash: &Clash) -> String {
    let ways = [
        ("The path to it goes through", &clash.above),
        ("It is on one node with", &clash.beside),
        ("It is on the path to", &clash.below),
    ];
    let told = ways.into_iter().filter(|(_, others)| !others.is_empty());
    told.map(|(way, others)| format!(" {way} {}.", listed(names(grid, others)))).collect()
}

fn names(grid: &NodeGrid, columns: &[usize]) -> Vec<String> {
    match columns.len() {
        ..=MOST_NAMED => columns.iter().map(|&column| grid.name(column)).collect(),
        count => vec![counted(count, "symbol")],
    }
}

/// The lengths, for those who cannot see the drawings. This has no markup.
pub fn lengths_in_words(grid: &NodeGrid, spending: &Spending) -> String {
    let told = spending.shares.iter().enumerate().map(|(column, share)| {
        let length = share.length.map_or("a hole".into(), |length| length.to_string());
        format!("{}: {length}", grid.columns[column].label.as_deref().unwrap_or("dummy"))
    });
    format!("The lengths are {}.", listed(told.collect()))
}
