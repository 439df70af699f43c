//! Exercises from a seed: predict what Package-Merge does, and hear why an answer is wrong.

use std::rc::Rc;

use model::link::{Exercise, Named};
use model::practice::{Assignment, Route};
use model::state::Action;
use yew::prelude::*;

use super::workbook::Workbook;
use super::worksheet::worksheet;
use crate::views::props::PageProps;
use crate::widgets::prose;

#[component]
pub fn PracticeView(page: &PageProps) -> Html {
    let (Route { exercise, seed }, faults) = Route::at(page.link.place());
    let assignment = use_memo(seed, |&seed| Assignment::new(seed).map(Rc::new));
    let on_paper = use_memo(seed, |_| assignment.as_deref().map(worksheet));
    let on_route = page.dispatch.reform(|Route { exercise, seed }| Action::OpenExercise(exercise, seed));
    let go = |exercise: Exercise, seed: u32| on_route.reform(move |_: MouseEvent| Route { exercise, seed });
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
                if let Some(assignment) = &*assignment {
                    <Workbook key={seed} {assignment} {exercise} on_route={&on_route} />
                }
            </section>
            {(*on_paper).clone()}
        </>
    }
}
