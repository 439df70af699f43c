//! Problems and answers in a link.

use std::rc::Rc;

use fastrand::Rng;

use super::support::assignments;
use crate::by_hand::Nodeset;
use crate::link::{Answers, Exercise, Link, ProblemKind};
use crate::practice::{Route, Staircase, Workbook, is_run_finished, next_answer};
use crate::stage::Part;
use crate::state::{Action, State};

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

#[test]
fn any_work_survives_its_link() {
    let mut rng = Rng::with_seed(5);
    for assignment in assignments(10).map(Rc::new) {
        let mut book = Workbook::new(assignment.clone(), &Answers::default());
        let nodes = assignment.nodes(&vec![9; assignment.summary().columns()]);
        for _ in 0..60 {
            match rng.u8(..5) {
                0 => book.packing.reveal(&assignment),
                1 => book.staircase = Staircase::new(nodes.iter().copied().filter(|_| rng.bool()).collect()),
                2 => {
                    book.marking.brush = Part::ALL[rng.usize(..4)];
                    book.marking.pick(nodes[rng.usize(..nodes.len())]);
                }
                _ => (0..20).for_each(|_| book.packing.press(&assignment, rng.usize(..18))),
            }
            let again = Workbook::new(assignment.clone(), &book.answers().to_string().parse().unwrap());
            assert_eq!(again.packing.run, book.packing.run);
            assert_eq!(
                (again.staircase, again.marking.marks),
                (book.staircase.clone(), book.marking.marks.clone())
            );
        }
    }
}

#[test]
fn answers_that_do_not_fit_are_named_and_left_out() {
    let book = |answers: &str| Workbook::at(&Link::decode(&format!("answers={answers}")).0.own).unwrap();
    for (given, kept, exercise) in [
        ("221", "22", 0),
        ("29", "2", 0),
        ("2c22", "2", 0),
        ("l", "", 0),
        ("2_2.9,1,,,,,,2", "2_2,,,,,", 1),
        (&format!("__a{}b", "-".repeat(40)), "__a", 2),
    ] {
        let book = book(given);
        let verdicts = [&book.packing.verdict, &book.staircase.verdict, &book.marking.verdict];
        let is_named = verdicts.map(|verdict| verdict.sentence().contains("do not fit this problem"));
        assert_eq!(
            (&*book.answers().to_string(), is_named),
            (kept, [0, 1, 2].map(|index| index == exercise))
        );
    }
    assert_eq!(book("_,,,").staircase, Staircase::new(Nodeset::default()));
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
            text = Workbook::new(assignment.clone(), &text.parse().unwrap()).answers().to_string();
        }
        assert!(text.ends_with("cl"), "{text}");
    }
}

#[test]
fn the_next_answers_finish_the_run_and_leave_the_other_exercises_alone() {
    for fragment in ["view=practice", "lesson=by-hand", "seed=3", "kind=minimum", "kind=quadratic&seed=x"] {
        let mut state = State::new(&format!("{fragment}&answers=__ab"), Default::default());
        while let Some(action) = next_answer(state.link.place()) {
            assert!(!is_run_finished(state.link.place()));
            state.apply(action);
        }
        assert!(
            is_run_finished(state.link.place()) && state.link.encode().contains("ccccl__ab"),
            "{fragment}"
        );
        let shared = state.link.to_share();
        assert!(!shared.encode().contains("answers") && shared.place().kind == state.link.place().kind);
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
        assert_eq!(state.link.own.answers != Answers::default(), are_kept, "{}", state.link.encode());
    }
}
