//! Seeds against their promise, and the marking against every answer that can be given.

use super::assignment::Assignment;
use super::generator::Givens;
use super::marking::Marking;
use super::packing::{Packing, Task};
use super::route::Route;
use super::staircase::Staircase;
use crate::by_hand::Nodeset;
use crate::link::{Exercise, Link};
use crate::playback::Status;
use crate::stage::Part;
use crate::verdict::Verdict;

fn assignment(weights: &[u64], max_length: u32) -> Assignment {
    Assignment::of(0, Givens { weights: weights.into(), radix: 2, max_length }).unwrap()
}

fn is_right(verdict: &Verdict) -> bool {
    matches!(verdict, Verdict::Right(_))
}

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
        assert_eq!(Givens::from_seed(seed), Givens { weights: weights.into(), radix, max_length });
    }
}

#[test]
fn every_problem_is_worth_doing() {
    let mut different = std::collections::BTreeSet::new();
    for seed in (0..500).chain(u32::MAX - 5..=u32::MAX) {
        let assignment = Assignment::new(seed).unwrap();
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

/// Picks the items with these titles, and has them marked.
fn answer(packing: &mut Packing, assignment: &Assignment, titles: &[&str]) -> String {
    let task = packing.task;
    packing.picked.clear();
    for title in titles {
        packing.toggle(assignment, packing.items.iter().position(|item| item.title() == *title).unwrap());
    }
    if task != Task::Package {
        packing.submit(assignment);
    }
    packing.verdict.sentence()
}

#[test]
fn a_wrong_pick_gets_its_reason() {
    let assignment = assignment(&[20, 9, 3, 2, 1], 3);
    let mut packing = Packing::new(&assignment);
    let mut expect =
        |titles: &[&str], told: &str| assert_eq!(answer(&mut packing, &assignment, titles), told);
    expect(&[], "{*Not yet.} The 5 items fill 2 packages of 2 with 1 left over, and you dropped 0 of them.");
    expect(
        &["node 1"],
        "{*Not yet.} Packages use up the lightest items, and the node 1 that you dropped is lighter than the node 20.",
    );
    expect(&["node 20"], "{*Right.} No package has room for the node 20.");
    expect(
        &["node 1", "node 9"],
        "{*Not yet.} You picked the node 9, but the node 2 is just as wide, lighter and still free.",
    );
    expect(&["node 2", "node 1"], "{*Right.} The package weighs 1 + 2 = 3.");
    expect(&["node 3", "node 9"], "{*Right.} The package weighs 3 + 9 = 12.");
}

/// Follows every right answer to the end, and counts the ways there.
fn ways(packing: &Packing, assignment: &Assignment) -> usize {
    let free: Vec<usize> = (0..packing.items.len()).filter(|&index| packing.can_pick(index)).collect();
    let weight = |indexes: &[usize]| indexes.iter().map(|&index| packing.items[index].weight).sum::<f64>();
    let radix = assignment.givens.radix as usize;
    let (count, sign) = match packing.task {
        Task::Done => {
            let chosen = packing
                .items
                .iter()
                .filter(|item| item.status == Status::Chosen)
                .flat_map(|item| &item.nodes);
            let nodes: Vec<_> = chosen.map(|node| (node.positions.start, node.level())).collect();
            let length = |column| 1 + nodes.iter().filter(|node| node.0 == column).count() as u32;
            let lengths: Vec<u32> = (0..assignment.summary().columns()).map(length).collect();
            assert!(
                lengths.is_sorted() && assignment.nodes(&lengths).iter().all(|node| nodes.contains(node))
            );
            assert_eq!(assignment.weight_of(&nodes), assignment.least_weight());
            return 1;
        }
        Task::NextLevel => (0, 1.0),
        Task::Drop => (free.len() % radix, -1.0),
        Task::Package => (radix, 1.0),
        Task::Take => (assignment.summary().total_width.quotient(-1), 1.0),
    };
    let subsets = (0..1u32 << free.len()).filter(|bits| bits.count_ones() as usize == count);
    let picks: Vec<Vec<usize>> = subsets
        .map(|bits| (0..free.len()).filter(|at| bits >> at & 1 == 1).map(|at| free[at]).collect())
        .collect();
    let best = picks.iter().map(|pick| sign * weight(pick)).fold(f64::INFINITY, f64::min);
    let follow = |pick: &Vec<usize>| {
        let mut next = packing.clone();
        next.picked = pick.iter().copied().collect();
        next.submit(assignment);
        let is_wrong = matches!(next.verdict, Verdict::Wrong(_));
        assert_eq!(is_wrong, sign * weight(pick) > best, "{packing:?} {pick:?}");
        if is_wrong { 0 } else { ways(&next, assignment) }
    };
    picks.iter().map(follow).sum()
}

#[test]
fn exactly_the_equally_good_picks_are_right_and_all_lead_to_an_optimum() {
    let assignments = (0..40).map(|seed| Assignment::new(seed).unwrap());
    let counts: Vec<usize> =
        assignments.map(|assignment| ways(&Packing::new(&assignment), &assignment)).collect();
    assert!(!counts.contains(&0) && counts.iter().any(|&count| count > 1), "{counts:?}");
}

fn checked(assignment: &Assignment, lengths: &[u32]) -> Verdict {
    let mut staircase = Staircase::new(Nodeset::of_lengths(assignment.summary().top, lengths));
    staircase.check(assignment);
    staircase.verdict
}

#[test]
fn exactly_the_cheapest_full_codes_are_right_staircases() {
    for (assignment, optima) in
        [(1, 1), (2, 2), (31, 2)].map(|(seed, optima)| (Assignment::new(seed).unwrap(), optima))
    {
        let columns = assignment.summary().columns() as u32;
        let codes = (0..4u32.pow(columns))
            .map(|digits| (0..columns).map(|at| 1 + (digits >> (2 * at) & 3)).collect());
        let codes: Vec<Vec<u32>> = codes.collect();
        let is_full = |code: &&Vec<u32>| code.iter().map(|length| 16 >> length).sum::<u32>() == 16;
        let cost = |code: &Vec<u32>| {
            code.iter().zip(&assignment.givens.weights).map(|(&l, p)| u64::from(l) * p).sum::<u64>()
        };
        let least = codes.iter().filter(is_full).map(cost).min();
        let cheapest: Vec<_> =
            codes.iter().filter(is_full).filter(|code| Some(cost(code)) == least).collect();
        assert_eq!(
            codes.iter().filter(|code| is_right(&checked(&assignment, code))).collect::<Vec<_>>(),
            cheapest
        );
        assert_eq!(cheapest.len(), optima);
    }
}

#[test]
fn a_wrong_staircase_gets_its_reason() {
    let assignment = assignment(&[20, 9, 3, 2, 1], 3);
    for (lengths, reason) in [
        ([1, 2, 3, 3, 3], "Your width is {11/8}, which is {1/8} short of {rhotot} = {3/2}."),
        ([2, 3, 3, 3, 3], "Your width is {7/4}, which is {1/4} more than {rhotot} = {3/2}."),
        (
            [3, 1, 3, 3, 3],
            "column “a” (20) goes deeper than the lighter “b” (9), and swapping their depths saves 22.",
        ),
        (
            [2, 2, 2, 3, 3],
            "You pay {1/4} with “a” on level 2, at a weight of 20; other nodes pay it with 12.",
        ),
    ] {
        let verdict = checked(&assignment, &lengths);
        assert!(matches!(&verdict, Verdict::Wrong(told) if told.contains(reason)), "{verdict:?}");
    }
}

#[test]
fn a_wrong_letter_gets_its_reason() {
    // Lengths 2 2 3 3 3 4 5 6 6, and lmid = 4.
    let assignment = assignment(&[38, 24, 15, 9, 6, 4, 2, 1, 1], 6);
    for (node, brush, reason) in [
        (
            (2, 3),
            Part::B,
            "“c” on level 3 cannot be in {B}: its column stops at level 3, short of {lmid} = 4.",
        ),
        ((6, 2), Part::A, "its column goes down to level 5, so it reaches {lmid} = 4."),
        ((6, 4), Part::B, "that lies above {lmid} = 4."),
        ((6, 5), Part::Gamma, "that is the row on {lmid} = 4."),
        ((6, 4), Part::Delta, "that lies below {lmid} = 4. In all, 1 node has the wrong letter."),
        ((6, 4), Part::Gamma, "No letter is wrong, but 1 node has none yet."),
    ] {
        let mut marking = Marking { brush, ..Marking::new(&assignment) };
        marking.reveal(&assignment);
        marking.check(&assignment);
        assert!(is_right(&marking.verdict));
        marking.pick(node);
        marking.check(&assignment);
        assert!(
            matches!(&marking.verdict, Verdict::Wrong(told) if told.contains(reason)),
            "{:?}",
            marking.verdict
        );
    }
}

#[test]
fn a_damaged_link_keeps_what_makes_sense() {
    let route = |fragment: &str| {
        let (route, faults) = Route::at(&Link::decode(fragment).0.own);
        (route.exercise, route.seed, faults.len())
    };
    assert_eq!(route("view=practice"), (Exercise::Packages, 1, 0));
    assert_eq!(route("exercise=parts&seed=4294967295"), (Exercise::Parts, u32::MAX, 0));
    assert_eq!(route("exercise=parts&seed=4294967296"), (Exercise::Parts, 1, 1));
    assert_eq!(route("exercise=stairs&seed=7"), (Exercise::Packages, 7, 1));
}
