//! Finds the codewords that begin others.

use super::fault::{Cause, Fault};
use crate::code::notation::Notation;

/// A million equal codewords are one mistake, and should not make a million faults.
const MOST_PAIRS: usize = 100;

/// Pairs each codeword with the shortest one that begins it. An empty one stands for an unused symbol.
pub(super) fn prefix_faults(codewords: &[Vec<u32>], notation: Notation) -> Vec<Fault> {
    // In dictionary order, a codeword comes directly before all those that it begins.
    let mut order: Vec<usize> = (0..codewords.len()).collect();
    order.sort_by_key(|&symbol| &codewords[symbol]);
    let mut used = order.into_iter().filter(|&symbol| !codewords[symbol].is_empty());
    let mut faults = Vec::new();
    let Some(mut first) = used.next() else { return faults };
    for symbol in used {
        if !codewords[symbol].starts_with(&codewords[first]) {
            first = symbol;
        } else if faults.len() < MOST_PAIRS {
            let [prefix, codeword] = [first, symbol].map(|symbol| shown(&codewords[symbol], notation));
            let is_same = codewords[first].len() == codewords[symbol].len();
            let cause = if is_same { Cause::Shared { codeword } } else { Cause::Prefix { prefix, codeword } };
            faults.push(Fault { cause, symbols: vec![first, symbol] });
        }
    }
    faults
}

fn shown(digits: &[u32], notation: Notation) -> String {
    const MOST_DIGITS: usize = 32;
    match digits.get(..MOST_DIGITS) {
        Some(start) if digits.len() > MOST_DIGITS => notation.text(start) + "…",
        _ => notation.text(digits),
    }
}
