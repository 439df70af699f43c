//! The exchanges and the picture on random sets, and the verdicts on chosen ones.

use std::collections::HashSet;
use std::mem::discriminant;

use bounded_huffman::Width;

use super::exchange::Reason;
use super::*;
use crate::figures::bar::BarLayout;
use crate::figures::drawing::NAME;
use crate::figures::geometry::{Area, Room};
use crate::figures::motion::Blend;
use crate::testing::{random_nodesets, test_grid, test_study};
use crate::text::without_markup;

fn four_symbols() -> NodeGrid {
    test_grid("5, 3, 1, 1", &[("max", "3")])
}

fn verdict(grid: &NodeGrid, chosen: &Nodeset) -> String {
    verdict_in_words(grid, &Spending::new(grid, chosen))
}

fn verdict_with_no_node(text: &str, settings: &[(&str, &str)]) -> String {
    verdict(&test_grid(text, settings), &Nodeset::default())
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
    let mut holes = 0;
    let mut swaps = 0;
    let mut with_dummies = 0;
    let mut penalties = HashSet::new();
    random_nodesets(1, |grid, chosen| {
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
    random_nodesets(5, |grid, chosen| {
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
    random_nodesets(2, |grid, chosen| {
        let radix = grid.radix();
        let owed = &grid.summary.total_width;
        let is_exact = Spending::new(grid, &chosen).total == Width::new(radix, 1, 0);
        assert!(owed.is_zero() || is_exact == (chosen.width(radix) == *owed));
        let best = Spending::new(grid, &grid.best());
        assert!(best.is_optimal && (best.cost - grid.summary.cost).abs() <= best.cost * 1e-12);
        assert_eq!(Exchange::offered(grid, &grid.best()), None);
    });
}

#[test]
fn blocks_lie_end_to_end_and_each_leaf_hangs_from_the_root_over_its_own() {
    random_nodesets(3, |grid, chosen| {
        let pose = Pose::new(grid, &chosen, &Spending::new(grid, &chosen));
        let layout = BarLayout::by_hand(grid, Room::new(800.0, 260.0), &pose, BarParts::default());
        for (column, leaf) in pose.leaves.iter().enumerate() {
            assert_eq!(*leaf.branch.last().unwrap(), (leaf.middle(), leaf.level));
            assert_eq!(layout.column_at(&pose.leaves, layout.block(leaf).centre()), Some(column));
            assert!(leaf.level == 0.0 || leaf.branch[0] == (0.5, 0.0));
            let before: f64 =
                pose.leaves.iter().filter(|other| other.start < leaf.start).map(|other| other.width).sum();
            assert!((before - leaf.start).abs() < 1e-9 && leaf.start + leaf.width <= pose.span + 1e-9);
        }
    });
}

#[test]
fn an_exchange_carries_its_nodes_into_the_hole() {
    let grid = four_symbols();
    let before = Nodeset::from_iter([(1, 3), (2, 2), (2, 3), (3, 2)]);
    let pose = |chosen: &Nodeset| Pose::new(&grid, chosen, &Spending::new(&grid, chosen));
    let after = Exchange::offered(&grid, &before).unwrap().applied_to(&before);
    let carried = |progress| pose(&after).blend_from(&pose(&before), progress).carried;
    let node = |x, y, width| Area { x, y, width, height: 1.0 };
    assert_eq!(carried(0.0), [((1, 3), node(1.0, 3.0, 1.0)), ((2, 3), node(2.0, 3.0, 1.0))]);
    assert_eq!(carried(1.0), [((1, 3), node(1.0, 2.0, 0.5)), ((2, 3), node(1.5, 2.0, 0.5))]);
}

#[test]
fn a_set_is_judged_by_its_sum_and_its_cost() {
    let grid = four_symbols();
    let lengths = |lengths: [u32; 4]| Nodeset::of_lengths(grid.top(), &lengths);
    for (chosen, told) in [
        (Nodeset::default(), "{*Overflow.} The shares add up to 2, so no codeword is left for “3” and “4”."),
        (
            lengths([2, 2, 2, 2]),
            "The budget is spent exactly, at a cost of 20. Spent otherwise, it would get down to 17.",
        ),
        (lengths([2, 2, 3, 3]), "The shares add up to {3/4}, with {1/4} to spare. This code costs 22."),
        (lengths([1, 2, 2, 3]), "{*Overflow.} The shares add up to {9/8}, so no codeword is left for “4”."),
        (
            lengths([1, 2, 3, 3]),
            "{*Optimal.} The shares add up to 1, and no code within these bounds costs less than 17.",
        ),
        (
            Nodeset::from_iter([(1, 3)]),
            "{*Not a code.} The hole leaves “2” a share of {3/8}, and no codeword has that share.",
        ),
    ] {
        assert_eq!(verdict(&grid, &chosen), told);
    }
}

#[test]
fn an_overflow_names_a_few_symbols_and_counts_the_rest() {
    assert!(
        verdict_with_no_node("5, 3, 1, 1", &[("radix", "3")]).ends_with("left for “4” and 1 dummy symbol.")
    );
    assert!(verdict_with_no_node("9, 8, 7, 6, 5, 4, 3", &[]).ends_with("left for 5 symbols."));
}

#[test]
fn a_label_is_never_markup() {
    assert!(without_markup(&verdict_with_no_node("a 5\nb 3\n{mu} 1", &[])).contains("“{mu}”"));
}

#[test]
fn a_label_is_shortened_to_its_room() {
    let grid = test_grid("wwwwwwwwww 5\nb 3\nc 1\nd 1", &[("radix", "3")]);
    assert!(grid.label(0, 80.0).starts_with("www") && NAME.width(&grid.label(0, 80.0)) <= 80.0);
    assert_eq!([60.0, 20.0, 5.0].map(|width| grid.label(4, width)), ["dummy", "∅", ""]);
}

#[test]
fn too_large_a_problem_is_told_so() {
    let query = |symbols| NodeGrid::query(&test_study(&vec!["1"; symbols].join(","), &[]).summary);
    assert!(query(64).is_ok() && query(65).is_err_and(|message| message.contains("65 symbols")));
}
