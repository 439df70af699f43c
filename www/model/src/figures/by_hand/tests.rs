//! The exchanges and the picture on random sets, and the verdicts and links on chosen ones.

use std::collections::HashSet;
use std::mem::discriminant;

use bounded_huffman::Width;
use fastrand::Rng;

use super::exchange::Reason;
use super::*;
use crate::figures::geometry::{Area, Size};
use crate::figures::motion::Blend;
use crate::link::Link;
use crate::problem::solving::Solved;
use crate::text::{Font, without_markup};
use crate::views::budget::{choice_for_link, nodeset_from_link};

fn solved(fragment: &str) -> Option<Solved> {
    Solved::local(Link::decode(fragment).0.own.job)
}

fn opened(fragment: &str) -> (NodeGrid, Result<Nodeset, String>) {
    let grid = NodeGrid::local(&solved(fragment).unwrap()).unwrap();
    let chosen = nodeset_from_link(&grid, Link::decode(fragment).0.own.budget.by_hand.as_ref());
    (grid, chosen)
}

fn verdict(fragment: &str) -> String {
    let (grid, chosen) = opened(fragment);
    verdict_in_words(&grid, &Spending::new(&grid, &chosen.unwrap()))
}

/// Some of its steps are equal, and the first may be 0, so that ties between nodes come up.
fn convex_values(rng: &mut Rng, count: u32) -> String {
    let (mut value, mut rise) = (0, 0);
    let next = |_| {
        rise += rng.u32(..3);
        value += rise;
        value.to_string()
    };
    (0..count).map(next).collect::<Vec<_>>().join(",")
}

/// Random problems, each with a set of any width and one of the width ρtot.
fn random_sets(seed: u64, mut check: impl FnMut(&NodeGrid, Nodeset)) {
    let mut rng = Rng::with_seed(seed);
    for _ in 0..600 {
        let weights: Vec<String> = (0..rng.usize(2..14)).map(|_| rng.u32(1..30).to_string()).collect();
        let (radix, min) = ([2, 2, 3, 4, 5][rng.usize(..5)], rng.u32(0..3));
        let max = min + rng.u32(1..6);
        let table = format!("table&values={}", convex_values(&mut rng, max - min + 1));
        let penalty = ["linear", "quadratic", "excessQuadratic", "exponential&t=1", &table][rng.usize(..5)];
        let fragment =
            format!("weights={}&radix={radix}&min={min}&max={max}&penalty={penalty}", weights.join(","));
        let Some(solved) = solved(&fragment) else { continue };
        let grid = NodeGrid::local(&solved).unwrap();
        let mut nodes: Vec<GridNode> = (0..grid.columns.len())
            .flat_map(|column| grid.levels().map(move |level| (column, level)))
            .collect();
        rng.shuffle(&mut nodes);
        check(&grid, nodes[..rng.usize(..=nodes.len())].iter().copied().collect());
        let mut owed = grid.summary.total_width.clone();
        nodes.retain(|node| owed.minus(&Width::on_level(radix, 1, node.1)).map(|rest| owed = rest).is_some());
        check(&grid, if owed.is_zero() { nodes.into_iter().collect() } else { grid.best() });
    }
}

/// Accepts one offer after another, and returns the set that is left when there are no more.
fn accept_all(
    grid: &NodeGrid,
    mut chosen: Nodeset,
    mut check: impl FnMut(&Offer, &Nodeset, &Nodeset),
) -> Nodeset {
    for _ in 0..500 {
        let Some(offer) = Offer::new(grid, &chosen) else { return chosen };
        let next = offer.applied_to(&chosen);
        check(&offer, &chosen, &next);
        chosen = next;
    }
    panic!("the offers never end");
}

#[test]
fn every_exchange_keeps_the_width_and_does_not_raise_the_weight() {
    let (mut holes, mut swaps, mut with_dummies) = (0, 0, 0);
    let mut penalties = HashSet::new();
    random_sets(1, |grid, chosen| {
        accept_all(grid, chosen, |offer, before, after| {
            let Offer::Exchange(exchange) = offer else { return };
            assert_eq!((&before.without(after), &after.without(before)), (&exchange.given, &exchange.taken));
            assert!(after.nodes().all(|node| grid.holds(node)));
            assert_eq!(after.width(grid.radix()), before.width(grid.radix()), "{exchange:?}");
            // The weights are whole numbers that a float holds exactly, so there is no rounding to allow for.
            assert!(grid.weight_of(&exchange.taken) <= grid.weight_of(&exchange.given), "{exchange:?}");
            match exchange.reason {
                Reason::Hole(_) => holes += 1,
                Reason::Order { .. } => swaps += 1,
            }
            penalties.insert(discriminant(&grid.summary.settings.penalty));
            with_dummies += usize::from(grid.summary.dummies > 0);
        });
    });
    assert!(holes > 300 && swaps > 300 && with_dummies > 300, "{holes} {swaps} {with_dummies}");
    assert_eq!(penalties.len(), 5);
}

#[test]
fn offers_end_in_a_staircase_and_at_the_width_owed_all_are_exchanges() {
    let mut fills = 0;
    random_sets(5, |grid, chosen| {
        let last = accept_all(grid, chosen, |offer, before, _| {
            if let Offer::Fill { .. } = offer {
                assert_ne!(before.width(grid.radix()), grid.summary.total_width);
                fills += 1;
            }
        });
        assert!(
            (0..grid.columns.len()).map(|column| last.length_of(grid.top(), column).unwrap()).is_sorted()
        );
    });
    assert!(fills > 50, "{fills}");
}

#[test]
fn the_budget_is_spent_exactly_when_the_width_is_the_amount_owed() {
    random_sets(2, |grid, chosen| {
        let (radix, owed) = (grid.radix(), &grid.summary.total_width);
        let is_exact = Spending::new(grid, &chosen).total == Width::new(radix, 1, 0);
        assert!(owed.is_zero() || is_exact == (chosen.width(radix) == *owed));
        let best = Spending::new(grid, &grid.best());
        assert!(best.is_optimal && (best.cost - grid.summary.cost).abs() <= best.cost * 1e-12);
        assert_eq!(Exchange::offered(grid, &grid.best()), None);
    });
}

#[test]
fn blocks_lie_end_to_end_and_each_leaf_hangs_from_the_root_over_its_own() {
    random_sets(3, |grid, chosen| {
        let pose = Pose::new(grid, &chosen, &Spending::new(grid, &chosen));
        let layout =
            BudgetLayout::new(grid, Size { width: 800.0, height: 260.0, scale: 1.0 }, pose.span, true);
        for (column, leaf) in pose.leaves.iter().enumerate() {
            assert_eq!(*leaf.branch.last().unwrap(), (leaf.middle(), leaf.level));
            assert_eq!(layout.column_at(&pose.leaves, layout.block(leaf).centre().0), Some(column));
            assert!(leaf.level == 0.0 || leaf.branch[0] == (0.5, 0.0));
            let before: f64 =
                pose.leaves.iter().filter(|other| other.start < leaf.start).map(|other| other.width).sum();
            assert!((before - leaf.start).abs() < 1e-9 && leaf.start + leaf.width <= pose.span + 1e-9);
        }
    });
}

#[test]
fn any_set_survives_its_link() {
    random_sets(4, |grid, chosen| {
        for chosen in [chosen, grid.best()] {
            let mut link = Link::default();
            link.own.budget.by_hand = choice_for_link(grid, &chosen);
            assert_eq!(
                nodeset_from_link(grid, Link::decode(&link.encode()).0.own.budget.by_hand.as_ref()),
                Ok(chosen)
            );
        }
    });
}

#[test]
fn an_exchange_carries_its_nodes_into_the_hole() {
    let (grid, chosen) = opened("weights=5,3,1,1&max=3&nodes=,3,2.3,2");
    let (before, pose) =
        (chosen.unwrap(), |chosen: &Nodeset| Pose::new(&grid, chosen, &Spending::new(&grid, chosen)));
    let after = Exchange::offered(&grid, &before).unwrap().applied_to(&before);
    let carried = |progress| pose(&after).blend_from(&pose(&before), progress).carried;
    let node = |x, y, width| Area { x, y, width, height: 1.0 };
    assert_eq!(carried(0.0), [node(1.0, 3.0, 1.0), node(2.0, 3.0, 1.0)]);
    assert_eq!(carried(1.0), [node(1.0, 2.0, 0.5), node(1.5, 2.0, 0.5)]);
}

#[test]
fn a_set_is_judged_by_its_sum_and_its_cost() {
    for (choice, told) in [
        ("v=1", "{*Overflow.} The shares add up to 2, so no codeword is left for “3” and “4”."),
        (
            "lengths=2,2,2,2",
            "The budget is spent exactly, at a cost of 20. Spent otherwise, it would get down to 17.",
        ),
        ("lengths=2,2,3,3", "The shares add up to {3/4}, with {1/4} to spare. This code costs 22."),
        ("lengths=1,2,2,3", "{*Overflow.} The shares add up to {9/8}, so no codeword is left for “4”."),
        (
            "lengths=1,2,3,3",
            "{*Optimal.} The shares add up to 1, and no code within these bounds costs less than 17.",
        ),
        (
            "nodes=,3,,",
            "{*Not a code.} The hole leaves “2” a share of {3/8}, and no codeword has that share.",
        ),
    ] {
        assert_eq!(verdict(&format!("weights=5,3,1,1&max=3&{choice}")), told);
    }
}

#[test]
fn lengths_need_not_mention_dummies_or_stop_where_the_best_code_does() {
    assert!(verdict("weights=5,3,1,1&radix=3&lengths=1,1,2,2").starts_with("{*Optimal.}"));
    assert!(verdict("weights=5,3,1&radix=256&lengths=1,1,1").starts_with("{*Optimal.}"));
    assert!(verdict("weights=5,3,1&lengths=1,2,8").contains("to spare"));
}

#[test]
fn an_overflow_names_a_few_symbols_and_counts_the_rest() {
    assert!(verdict("weights=5,3,1,1&radix=3").ends_with("left for “4” and 1 dummy symbol."));
    assert!(verdict("weights=9,8,7,6,5,4,3").ends_with("left for 5 symbols."));
}

#[test]
fn damaged_choices_are_refused() {
    let refusal = |choice: String| opened(&format!("weights=5,3,1,1&max=3&{choice}")).1.unwrap_err();
    for lengths in ["1,2,3", "1,2,3,4", "0,1,1,1", "a,b,c,d", ""] {
        assert!(refusal(format!("lengths={lengths}")).contains("4 whole numbers from 1 to 3"));
    }
    for nodes in ["2,2", ",,,4", "1,,,", "2..3,,,", "x,,,", ""] {
        assert!(refusal(format!("nodes={nodes}")).contains("4 lists of levels from 2 to 3"));
    }
}

#[test]
fn a_label_is_never_markup() {
    assert!(without_markup(&verdict("text=a 5%0Ab 3%0A{mu} 1")).contains("“{mu}”"));
}

#[test]
fn a_label_is_shortened_to_its_room() {
    let grid = opened("text=wwwwwwwwww 5%0Ab 3%0Ac 1%0Ad 1&radix=3").0;
    assert!(grid.label(0, 80.0).starts_with("www") && Font::Name.width(&grid.label(0, 80.0)) <= 80.0);
    assert_eq!([60.0, 20.0, 5.0].map(|width| grid.label(4, width)), ["dummy", "∅", ""]);
}

#[test]
fn too_large_a_problem_is_told_so() {
    let query = |symbols| {
        NodeGrid::query(&solved(&format!("weights={}", vec!["1"; symbols].join(","))).unwrap().summary)
    };
    assert!(query(64).is_ok() && query(65).is_err_and(|message| message.contains("65 symbols")));
}
