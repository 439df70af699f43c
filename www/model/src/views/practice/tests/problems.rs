//! What the generator promises.

use bounded_huffman::settings_text::Setting;

use crate::link::ProblemKind::{Minimum, Plain, Quadratic};
use crate::problem::calls::Part;
use crate::problem::solving::Solved;
use crate::views::practice::assignment::Assignment;
use crate::views::practice::generator::Givens;

/// Classes hold these numbers: if this fails, mend the generator and leave the table alone.
#[test]
fn seeds_keep_their_problems() {
    let pinned: [(u32, &[u64], u32, u32); 7] = [
        (1, &[37, 20, 10, 5, 4, 2], 2, 4),
        (2, &[32, 27, 16, 9, 7, 4, 2], 2, 4),
        (3, &[59, 42, 29, 18, 14, 11, 6, 4, 2, 1], 3, 4),
        (4, &[33, 27, 21, 10, 7, 4, 3, 1], 2, 4),
        (5, &[34, 23, 15, 9, 4, 3, 2], 2, 5),
        (2026, &[52, 36, 20, 13, 10, 4], 2, 4),
        (4294967295, &[43, 31, 16, 13, 6, 2, 1], 2, 5),
    ];
    for (seed, weights, radix, max_length) in pinned {
        assert_eq!(
            Givens::from_seed(Plain, seed),
            Givens { kind: Plain, weights: weights.into(), radix, max_length }
        );
    }
}

#[test]
fn every_problem_is_worth_doing() {
    let mut different = std::collections::BTreeSet::new();
    for seed in (0..500).chain(u32::MAX - 5..=u32::MAX) {
        let assignment = Assignment::new(Plain, seed).unwrap();
        let (summary, weights) = (assignment.summary(), &assignment.givens.weights);
        assert!(weights[0] <= 60 && weights.is_sorted_by(|a, b| a > b), "{seed}");
        assert!(summary.cost > summary.price.as_ref().unwrap().unbounded_cost, "{seed}");
        assert_eq!((summary.radix(), summary.dummies), if seed % 5 == 3 { (3, 1) } else { (2, 0) });
        let parts: Vec<_> = assignment
            .nodes(&assignment.lengths())
            .into_iter()
            .map(|node| assignment.part_of(node))
            .collect();
        assert!(
            Part::ALL.iter().all(|&part| parts.contains(&Some(part))) && !parts.contains(&None),
            "{seed}"
        );
        different.insert(weights.clone());
    }
    assert!(different.len() > 450, "{}", different.len());
}

#[test]
fn seeds_of_the_other_kinds_keep_their_problems() {
    let pinned: [(_, u32, &[u64]); 7] = [
        (Minimum, 1, &[76, 35, 34, 22, 12, 7, 4, 2]),
        (Minimum, 2, &[82, 32, 18, 14, 12, 8, 7, 3, 1]),
        (Minimum, 4294967295, &[82, 26, 17, 9, 8, 4, 2, 1]),
        (Quadratic, 1, &[33, 17, 14, 10, 4, 2]),
        (Quadratic, 2, &[39, 37, 28, 13, 7, 6, 2]),
        (Quadratic, 3, &[28, 19, 14, 12, 8, 7, 5, 4]),
        (Quadratic, 4294967295, &[28, 22, 14, 12, 11, 5, 3, 1]),
    ];
    let found = pinned.map(|(kind, seed, _)| Givens::from_seed(kind, seed).weights);
    assert_eq!(found, pinned.map(|(_, _, weights)| weights));
}

#[test]
fn the_minimum_or_the_penalty_changes_the_code() {
    for (kind, heaviest, bounds) in [(Minimum, 99, (2, 5)), (Quadratic, 40, (1, 4))] {
        let mut different = std::collections::BTreeSet::new();
        for seed in (0..300).chain(u32::MAX - 5..=u32::MAX) {
            let assignment = Assignment::new(kind, seed).unwrap();
            let (summary, weights, lengths) =
                (assignment.summary(), &assignment.givens.weights, assignment.lengths());
            assert!(weights[0] <= heaviest && weights.is_sorted_by(|a, b| a > b), "{seed}");
            assert_eq!((summary.top, summary.bottom()), bounds);
            let priced = |power: u32| {
                weights.iter().zip(&lengths).map(|(p, l)| p * u64::from(l.pow(power))).sum::<u64>()
            };
            let power = if kind == Quadratic { 2 } else { 1 };
            let at_minimum = weights.iter().sum::<u64>() * u64::from(summary.top.pow(power));
            assert_eq!(
                (summary.cost, assignment.least_weight() + at_minimum),
                (priced(power) as f64, priced(power))
            );

            let mut plain = assignment.givens.job();
            [Setting::Min, Setting::Penalty].into_iter().for_each(|setting| plain.choose(setting, None));
            assert!(Solved::local(plain).unwrap().summary.cost < priced(1) as f64, "{seed}");
            let nodes = assignment.nodes(&lengths);
            assert!(
                Part::ALL
                    .iter()
                    .all(|&part| nodes.iter().any(|&node| assignment.part_of(node) == Some(part)))
            );
            different.insert(weights.clone());
        }
        assert!(different.len() > 250, "{}", different.len());
    }
}
