//! One problem's three exercises, with the answers given so far.

use std::rc::Rc;

use model::by_hand::Nodeset;
use model::link::{Exercise, Link, Named, Place, View};
use model::practice::{Assignment, Marking, Packing, Route, Staircase};
use yew::prelude::*;

use super::packages_board::PackagesBoard;
use super::parts_board::PartsBoard;
use super::staircase_board::StaircaseBoard;
use crate::browser;

#[derive(Properties, PartialEq)]
pub struct WorkbookProps {
    pub assignment: Rc<Assignment>,
    pub exercise: Exercise,
    pub on_route: Callback<Route>,
}

/// Give it a new key with each new assignment, so that the answers start afresh.
#[component]
pub fn Workbook(WorkbookProps { assignment, exercise, on_route }: &WorkbookProps) -> Html {
    let packing = use_state(|| Packing::new(assignment));
    let staircase = use_state(|| Staircase::new(Nodeset::default()));
    let marking = use_state(|| Marking::new(assignment));

    let seed = assignment.seed;
    let (view, view_name) = match exercise {
        Exercise::Parts => (View::Decomposition, "Decomposition"),
        _ => (View::Packaging, "Packaging"),
    };
    // The link opens in a new tab, so that the person's own problem and these answers both stay as they are.
    let href = browser::url_with(
        &Link::from(Place { step: Some(0), ..Place::new(assignment.givens.job(), view) }).encode(),
    );
    let onward = html! {
        <>
            if let Some(&next) = Exercise::ALL.get(*exercise as usize + 1) {
                <button onclick={on_route.reform(move |_| Route { exercise: next, seed })}>{format!("Next: {}", next.title())}</button>
            }
            <a {href} target="_blank" rel="noopener">{format!("Watch it in {view_name} (new tab)")}</a>
        </>
    };
    match exercise {
        Exercise::Packages => html! { <PackagesBoard {assignment} answer={packing} {onward} /> },
        Exercise::Staircase => html! { <StaircaseBoard {assignment} answer={staircase} {onward} /> },
        Exercise::Parts => html! { <PartsBoard {assignment} answer={marking} {onward} /> },
    }
}
