//! The marking of staircases and of their four parts.

use super::support::{assignment, assignments, is_right};
use crate::figures::by_hand::Nodeset;
use crate::link::ProblemKind::{Minimum, Plain, Quadratic};
use crate::problem::calls::Part;
use crate::text::Feedback;
use crate::views::practice::assignment::Assignment;
use crate::views::practice::marking::Marking;
use crate::views::practice::staircase::Staircase;

fn checked(assignment: &Assignment, lengths: &[u32]) -> Feedback {
    let mut staircase = Staircase::new(Nodeset::of_lengths(assignment.summary().top, lengths));
    staircase.check(assignment);
    staircase.verdict
}

#[test]
fn exactly_the_cheapest_full_codes_are_right_staircases() {
    for (assignment, optima) in
        [(1, 1), (2, 2), (31, 2)].map(|(seed, optima)| (Assignment::new(Plain, seed).unwrap(), optima))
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
        assert!(matches!(&verdict, Feedback::Wrong(told) if told.contains(reason)), "{verdict:?}");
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
            matches!(&marking.verdict, Feedback::Wrong(told) if told.contains(reason)),
            "{:?}",
            marking.verdict
        );
    }
}

#[test]
fn staircases_are_judged_by_the_problems_own_bounds_and_penalty() {
    for (kind, seed, power) in [(Minimum, 1, 1), (Quadratic, 1, 2), (Quadratic, 2, 2)] {
        let assignment = Assignment::new(kind, seed).unwrap();
        let (top, weights) = (assignment.summary().top, &assignment.givens.weights);
        let code = |digits: u32| (0..weights.len()).map(|at| top + (digits >> (2 * at) & 3)).collect();
        let mut codes: Vec<Vec<u32>> = (0..1 << (2 * weights.len())).map(code).collect();
        codes.retain(|code| code.iter().map(|length| 32 >> length).sum::<u32>() == 32);
        let cost =
            |code: &[u32]| code.iter().zip(weights).map(|(l, p)| u64::from(l.pow(power)) * p).sum::<u64>();
        let least = codes.iter().map(|code| cost(code)).min().unwrap();
        for code in codes {
            let verdict = checked(&assignment, &code);
            assert_eq!(is_right(&verdict), cost(&code) == least, "{code:?}");
            if let Some(column) = code.windows(2).position(|pair| pair[0] > pair[1]) {
                let mut swapped = code.clone();
                swapped.swap(column, column + 1);
                assert!(verdict.sentence().ends_with(&format!("saves {}.", cost(&code) - cost(&swapped))));
            }
        }
    }
}

#[test]
fn what_is_shown_is_right() {
    for assignment in assignments(30) {
        let (mut staircase, mut marking) = (Staircase::solution(&assignment), Marking::new(&assignment));
        staircase.check(&assignment);
        marking.reveal(&assignment);
        marking.check(&assignment);
        assert!(is_right(&staircase.verdict) && is_right(&marking.verdict), "{:?}", assignment.givens);
    }
}
