//! Exercises from a seed: predict what Package-Merge does, and hear why an answer is wrong.

mod assignment;
mod bench;
mod board;
mod drawing;
mod generator;
mod marking;
mod packages_board;
mod parts_board;
mod route;
mod side;
mod staircase_board;
#[cfg(test)]
mod tests;
mod workbook;
mod worksheet;

use std::rc::Rc;

use yew::prelude::*;

use super::ViewProps;
use crate::app::widgets::prose;
use assignment::Assignment;
use route::{Exercise, Route};
pub use side::side;
use workbook::Workbook;

#[component]
pub fn PracticeView(view: &ViewProps) -> Html {
    let (Route { exercise, seed }, faults) = Route::in_link(&view.link);
    let assignment = use_memo(seed, |&seed| Assignment::new(seed).map(Rc::new));
    let worksheet = use_memo(seed, |_| assignment.as_deref().map(worksheet::worksheet));
    let link = view.link.clone();
    let on_route = view.dispatch.reform(move |route: Route| route.open(&link));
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
                        for other in Exercise::ALL {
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
            {(*worksheet).clone()}
        </>
    }
}
