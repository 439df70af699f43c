//! Moving a bar or a bound on the picture, and taking that back.

use bounded_huffman::settings_text::Setting::{self, Max, Min};

use super::tab::Tab;
use crate::link::{GetLastStep, View};
use crate::problem::solving::Solved;
use crate::state::action::{Action, Gesture};
use crate::testing::test_study;

const SIX: &str = "weights=16,8,4,2,1,1&max=4";

fn gestures() -> impl Iterator<Item = Gesture> {
    std::iter::once(Gesture::Starts).chain(std::iter::repeat(Gesture::Continues))
}

fn drag_bound(tab: &mut Tab, bound: Setting, values: &[u32]) {
    values
        .iter()
        .zip(gestures())
        .for_each(|(&value, gesture)| tab.act(Action::MoveBound(bound, value, gesture)));
}

fn drag_bar(tab: &mut Tab, texts: &[&str]) {
    texts.iter().zip(gestures()).for_each(|(&text, gesture)| tab.act(Action::Reweigh(text.into(), gesture)));
}

/// The step on show, and the last one.
fn steps(tab: &Tab) -> (usize, usize) {
    let query = GetLastStep::of_step(&tab.state.link.own).unwrap();
    let last = Solved::local(tab.job()).unwrap().answer_now(&query).unwrap().unwrap();
    (tab.state.link.player().step.unwrap_or(last).min(last), last)
}

#[test]
fn a_bound_stops_where_the_problem_would_lose_its_code() {
    for framing in ["", "&present=1", "&embed=1"] {
        for (settings, bound, wanted, reached) in [
            ("", Max, 5, "5"),
            ("", Max, 0, "3"),
            ("&reserveLast=true&radix=6", Max, 1, "2"),
            ("&min=4", Max, 3, "4"),
            ("", Min, 9, "4"),
            ("", Min, 0, "0"),
        ] {
            let mut tab = Tab::open(&format!("{SIX}{settings}{framing}"));
            drag_bound(&mut tab, bound, &[wanted]);
            assert_eq!(tab.setting(bound), Some(reached), "{settings}{framing}");
        }
    }
}

#[test]
fn no_move_of_a_bound_leaves_a_problem_without_a_code() {
    for settings in
        ["", "&fringe=1", "&penalty=table&values=0,1,3,9&max=4", "&penalty=exponential&t=40", "&radix=3"]
    {
        for bound in [Min, Max] {
            let mut tab = Tab::open(&format!("weights=16,8,4,2,1,1{settings}"));
            for wanted in [2, 0, 7, 60, 1, 2000, u32::MAX, 3] {
                drag_bound(&mut tab, bound, &[wanted]);
                assert_eq!(tab.status().unwrap().failure, None, "{}", tab.address());
            }
        }
    }
}

#[test]
fn a_large_jobs_bound_is_held_by_its_picture() {
    let weights = "1000 ".repeat(4000);
    let summary = test_study(&weights, &[]).summary.clone();
    let mut tab = Tab::open(&format!("weights={}&max=14", weights.replace(' ', "%20")));
    assert!(tab.status().is_none());
    tab.act(Action::MoveBound(Max, 3, Gesture::Starts).within(&summary));
    assert_eq!(tab.setting(Max), Some("12"));
}

#[test]
fn only_a_bound_of_a_problem_that_has_a_code_is_moved() {
    for (fragment, setting) in [(SIX, Setting::Radix), ("weights=5,3,1&min=x", Max)] {
        let mut tab = Tab::open(fragment);
        drag_bound(&mut tab, setting, &[3]);
        assert_eq!((tab.address(), tab.depth()), (fragment, 0));
    }
}

#[test]
fn a_drag_of_a_bound_is_one_entry_even_if_it_begins_against_a_stop() {
    let mut tab = Tab::open(&format!("{SIX}&step=2"));
    drag_bound(&mut tab, Max, &[4, 5, 6, 3]);
    assert_eq!((tab.depth(), tab.setting(Max), steps(&tab).0), (1, Some("3"), 2));
    tab.back();
    assert_eq!(tab.setting(Max), Some("4"));
}

#[test]
fn undo_and_redo_take_whole_gestures_in_any_framing_and_view() {
    for framing in ["", "&present=1", "&embed=1"] {
        let mut tab = Tab::open(&format!("{SIX}{framing}"));
        let mut jobs = vec![tab.job()];
        drag_bar(&mut tab, &["17,8,4,2,1,1", "18,8,4,2,1,1"]);
        jobs.push(tab.job());
        drag_bound(&mut tab, Max, &[5, 6]);
        jobs.push(tab.job());
        drag_bound(&mut tab, Max, &[7, 6]);
        tab.act(Action::ShowView(View::Code));
        for (action, index) in
            [(Action::Undo, 1), (Action::Undo, 0), (Action::Undo, 0), (Action::Redo, 1), (Action::Redo, 2)]
        {
            tab.act(action);
            assert_eq!((&tab.job(), tab.state.link.own.view), (&jobs[index], View::Code));
        }
    }
}

#[test]
fn undo_never_loses_what_was_typed_since_and_a_new_move_ends_redo() {
    let mut tab = Tab::open(SIX);
    drag_bound(&mut tab, Max, &[5]);
    tab.act(Action::Undo);
    drag_bound(&mut tab, Min, &[2]);
    tab.act(Action::Redo);
    assert_eq!([Min, Max].map(|bound| tab.setting(bound)), [Some("2"), Some("4")]);
    tab.type_in("16,8,4,2,1,1,7");
    let typed = tab.job();
    tab.act(Action::Undo);
    assert_eq!(tab.job(), typed);
}

#[test]
fn a_drag_at_the_last_step_stays_at_the_last_step() {
    let drags: [fn(&mut Tab); 2] =
        [|tab| drag_bound(tab, Max, &[4, 6]), |tab| drag_bar(tab, &["2,1,1,1,1,1", "16,8,4,2,1,1"])];
    for (problem, drag) in ["weights=16,8,4,2,1,1&max=3", "weights=1,1,1,1,1,1&max=5"].into_iter().zip(drags)
    {
        for place in
            ["", "&by=package", "&view=decomposition", "&view=decomposition&call=N", "&embed=1&from=1"]
        {
            let mut tab = Tab::open(&format!("{problem}{place}"));
            let (_, last) = steps(&tab);
            tab.act(Action::GoToStep(last));
            drag(&mut tab);
            let (step, new_last) = steps(&tab);
            assert_eq!(step, new_last, "{problem}{place}");
            assert!(new_last > last || place.contains("decomposition"), "{problem}{place} is no longer");
            tab.act(Action::Undo);
            assert_eq!(steps(&tab), (last, last));
        }
    }
}

#[test]
fn a_step_outlasts_a_drag_through_a_shorter_run() {
    let mut tab = Tab::open("step=20");
    drag_bound(&mut tab, Max, &[5, 4, 5, 6]);
    assert_eq!(steps(&tab), (20, 22));
}

#[test]
fn the_last_step_may_be_reached_between_two_key_presses() {
    let mut tab = Tab::open("step=2");
    tab.act(Action::MoveBound(Max, 4, Gesture::Starts));
    tab.act(Action::GoToStep(steps(&tab).1));
    tab.act(Action::MoveBound(Max, 6, Gesture::Continues));
    assert_eq!(steps(&tab), (22, 22));
}

#[test]
fn a_drag_leaves_a_call_that_is_no_longer_made() {
    let mut tab = Tab::open("view=decomposition&call=NDD&step=1");
    drag_bound(&mut tab, Max, &[4]);
    assert_eq!(tab.state.link.own.decomposition.call, None);
}
