//! Problems for the tests.

use crate::link::{Named, ProblemKind};
use crate::text::Feedback;
use crate::views::practice::assignment::Assignment;
use crate::views::practice::generator::Givens;

pub fn assignment(weights: &[u64], max_length: u32) -> Assignment {
    Assignment::of(0, Givens { kind: ProblemKind::Plain, weights: weights.into(), radix: 2, max_length })
        .unwrap()
}

/// The first problems of every kind.
pub fn assignments(seeds: u32) -> impl Iterator<Item = Assignment> {
    let of_kind = move |&kind| (0..seeds).map(move |seed| Assignment::new(kind, seed).unwrap());
    ProblemKind::ALL.iter().flat_map(of_kind)
}

pub fn is_right(verdict: &Feedback) -> bool {
    matches!(verdict, Feedback::Right(_))
}
