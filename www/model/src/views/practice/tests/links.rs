//! Problems and answers in a link.

use std::rc::Rc;

use fastrand::Rng;

use super::support::assignments;
use crate::figures::by_hand::Nodeset;
use crate::link::{Answers, Exercise, Link, ProblemKind};
use crate::problem::calls::Part;
use crate::state::{Action, State};
use crate::views::practice::exercises::{Exercises, is_run_finished, next_answer};
use crate::views::practice::selection::Selection;
use crate::views::practice::staircase::Staircase;

#[test]
fn a_damaged_link_keeps_what_makes_sense() {
    let selection = |fragment: &str| {
        let (selection, faults) = Selection::at(&Link::decode(fragment).0.own.practice);
        (selection.exercise, selection.seed, faults.len())
    };
    assert_eq!(selection("view=practice"), (Exercise::Packages, 1, 0));
    assert_eq!(selection("exercise=parts&seed=4294967295"), (Exercise::Parts, u32::MAX, 0));
    assert_eq!(selection("exercise=parts&seed=4294967296"), (Exercise::Parts, 1, 1));
    assert_eq!(selection("exercise=stairs&seed=7"), (Exercise::Packages, 7, 1));
}

#[test]
fn any_work_survives_its_link() {
    let mut rng = Rng::with_seed(5);
    for assignment in assignments(10).map(Rc::new) {
        let mut exercises = Exercises::new(assignment.clone(), &Answers::default());
        let nodes = assignment.nodes(&vec![9; assignment.summary().columns()]);
        for _ in 0..60 {
            match rng.u8(..5) {
                0 => exercises.packing.reveal(&assignment),
                1 => {
                    exercises.staircase =
                        Staircase::new(nodes.iter().copied().filter(|_| rng.bool()).collect())
                }
                2 => {
                    exercises.marking.brush = Part::ALL[rng.usize(..4)];
                    exercises.marking.pick(nodes[rng.usize(..nodes.len())]);
                }
                _ => (0..20).for_each(|_| exercises.packing.press(&assignment, rng.usize(..18))),
            }
            let again = Exercises::new(assignment.clone(), &exercises.answers().to_string().parse().unwrap());
            assert_eq!(again.packing.run, exercises.packing.run);
            assert_eq!(
                (again.staircase, again.marking.marks),
                (exercises.staircase.clone(), exercises.marking.marks.clone())
            );
        }
    }
}

#[test]
fn answers_that_do_not_fit_are_named_and_left_out() {
    let exercises =
        |answers: &str| Exercises::at(&Link::decode(&format!("answers={answers}")).0.own.practice).unwrap();
    for (given, kept, exercise) in [
        ("221", "22", 0),
        ("29", "2", 0),
        ("2c22", "2", 0),
        ("l", "", 0),
        ("2_2.9,1,,,,,,2", "2_2,,,,,", 1),
        (&format!("__a{}b", "-".repeat(40)), "__a", 2),
    ] {
        let exercises = exercises(given);
        let verdicts = [&exercises.packing.verdict, &exercises.staircase.verdict, &exercises.marking.verdict];
        let is_named = verdicts.map(|verdict| verdict.sentence().contains("do not fit this problem"));
        assert_eq!(
            (&*exercises.answers().to_string(), is_named),
            (kept, [0, 1, 2].map(|index| index == exercise))
        );
    }
    assert_eq!(exercises("_,,,").staircase, Staircase::new(Nodeset::default()));
}

#[test]
fn any_steps_at_all_give_a_run_that_can_be_finished() {
    let mut rng = Rng::with_seed(6);
    for assignment in assignments(10).map(Rc::new) {
        let mut text = String::new();
        for _ in 0..1000 {
            text.extend(
                (0..rng.usize(1..4)).map(|_| rng.choice("01239cl".chars().collect::<Vec<_>>()).unwrap()),
            );
            text = Exercises::new(assignment.clone(), &text.parse().unwrap()).answers().to_string();
        }
        assert!(text.ends_with("cl"), "{text}");
    }
}

#[test]
fn the_next_answers_finish_the_run_and_leave_the_other_exercises_alone() {
    for fragment in ["view=practice", "lesson=by-hand", "seed=3", "kind=minimum", "kind=quadratic&seed=x"] {
        let mut state = State::new(&format!("{fragment}&answers=__ab"), Default::default());
        while let Some(action) = next_answer(&state.link.route().practice) {
            assert!(!is_run_finished(&state.link.route().practice));
            state.apply(action);
        }
        assert!(
            is_run_finished(&state.link.route().practice) && state.link.encode().contains("ccccl__ab"),
            "{fragment}"
        );
        let shared = state.link.to_share();
        assert!(
            !shared.encode().contains("answers")
                && shared.route().practice.kind == state.link.route().practice.kind
        );
    }
}

#[test]
fn answers_stay_with_their_problem() {
    for (fragment, action, are_kept) in [
        ("seed=4", Action::OpenExercise(Exercise::Parts, 4), true),
        ("seed=x", Action::OpenExercise(Exercise::Parts, 1), true),
        ("seed=4", Action::EnterSeed(" 4".into()), true),
        ("seed=4", Action::OpenExercise(Exercise::Parts, 5), false),
        ("seed=4", Action::EnterSeed("x".into()), false),
        ("seed=4", Action::ChooseKind(ProblemKind::Minimum), false),
    ] {
        let mut state = State::new(&format!("{fragment}&answers=22"), Default::default());
        state.apply(action);
        assert_eq!(
            state.link.own.practice.answers != Answers::default(),
            are_kept,
            "{}",
            state.link.encode()
        );
    }
}
