//! Exercises from a seed: predict what Package-Merge does, and hear why an answer is wrong.

use model::link::{Exercise, Link, Named, Route, View};
use model::state::Action;
use model::views::practice::{Assignment, Selection};
use yew::prelude::*;

use super::board::{BoardProps, PracticeProps, use_board};
use super::packages::PackagesBoard;
use super::parts::PartsBoard;
use super::staircase::StaircaseBoard;
use super::worksheet::worksheet;
use crate::browser;
use crate::widgets::prose;

#[component]
pub fn PracticeView(props: &PracticeProps) -> Html {
    let (Selection { exercise, kind, seed }, faults) = Selection::at(&props.state);
    let board = use_board(props);
    let assignment = board.as_ref().map(|board| board.exercises.assignment.clone());
    let on_paper = use_memo((kind, seed), |_| assignment.as_deref().map(worksheet));
    let go =
        |exercise: Exercise, seed: u32| props.dispatch.reform(move |_| Action::OpenExercise(exercise, seed));
    let board = board.map(|board| {
        let next = Exercise::ALL.get(exercise as usize + 1).map(|&next| (next, go(next, seed)));
        let board = BoardProps { onward: onward(&board.exercises.assignment, exercise, next), ..board };
        // With another key, nothing that was typed or is moving carries over to another problem.
        let key = format!("{}{seed}", kind.name());
        match exercise {
            Exercise::Packages => html! { <PackagesBoard {key} ..board /> },
            Exercise::Staircase => html! { <StaircaseBoard {key} ..board /> },
            Exercise::Parts => html! { <PartsBoard {key} ..board /> },
        }
    });
    html! {
        <>
            <section class="stage practice" aria-label="Practise">
                <div role="alert">
                    for fault in faults {
                        <p class="notice failure">{fault}</p>
                    }
                </div>
                <div class="stage-title">
                    <h2>{format!("Problem {seed}")}</h2>
                    <nav class="exercises" aria-label="Exercises">
                        for &other in Exercise::ALL {
                            <button aria-current={(other == exercise).then_some("step")} onclick={go(other, seed)}>{other.title()}</button>
                        }
                    </nav>
                    <p class="givens">{assignment.as_deref().map(|assignment| prose(&assignment.statement()))}</p>
                    <button onclick={go(exercise, seed.wrapping_add(1))}>{"Next problem"}</button>
                </div>
                {board.unwrap_or_default()}
            </section>
            {(*on_paper).clone()}
        </>
    }
}

/// What a finished exercise offers: the next one, and the solver's own run on the problem.
fn onward(
    assignment: &Assignment,
    exercise: Exercise,
    next: Option<(Exercise, Callback<MouseEvent>)>,
) -> Html {
    let (view, view_name) = match exercise {
        Exercise::Parts => (View::Decomposition, "Decomposition"),
        _ => (View::Packaging, "Packaging"),
    };
    // The link opens in a new tab, so that the person's own problem and these answers both stay as they are.
    let href = browser::url_with(&Link::from(Route::new(assignment.givens.job(), view).at_step(0)).encode());
    html! {
        <>
            if let Some((next, onclick)) = next {
                <button {onclick}>{format!("Next: {}", next.title())}</button>
            }
            <a {href} target="_blank" rel="noopener">{format!("Watch it in {view_name} (new tab)")}</a>
        </>
    }
}
