//! The O(n)-space algorithm: A, B, Γ and Δ on the grid, and the tree of calls.

use std::rc::Rc;

use bounded_huffman::Call;
use model::decomposition::Tour;
use model::stage::Picture;
use model::state::Action;
use model::study::GetCalls;
use yew::prelude::*;

use super::panels;
use crate::engine::use_answer;
use crate::stage::{GridView, Narration, Player, play_next_player, use_grid};
use crate::views::packaging::Packaging;
use crate::views::props::ViewProps;

#[component]
pub fn DecompositionView(view: &ViewProps) -> Html {
    let calls = use_answer(&view.session, GetCalls);
    let root = calls.and_then(|root| (*root).clone()).map(Rc::new);
    let played = root.as_ref().zip(view.link.place().call.as_ref()).and_then(|(root, path)| {
        let tour = Tour::new(&view.session.summary, root);
        let (step, call) = tour.find(path)?;
        Some((path.clone(), Rc::new(call.clone()), step))
    });
    match played {
        Some((path, call, step)) => {
            let onclick = view.dispatch.reform(move |_| Action::PlayCall(None, step));
            let actions = html! { <button {onclick}>{"Back to the four parts"}</button> };
            html! { <Packaging view={view.clone()} call={(path, call)} {actions} /> }
        }
        None => html! { <FourParts view={view.clone()} {root} /> },
    }
}

#[derive(Properties, PartialEq)]
struct PartsProps {
    view: ViewProps,
    /// `None` while the worker is at it.
    root: Option<Rc<Call>>,
}

#[component]
fn FourParts(PartsProps { view, root }: &PartsProps) -> Html {
    let grid = use_grid(&view.session, view.link.place().step);
    let tour = root.as_ref().map(|root| Tour::new(&view.session.summary, root));
    let last_step = tour.as_ref().map_or(0, Tour::last_step);
    let step = view.link.step().unwrap_or(last_step).min(last_step);
    let on_step = view.dispatch.reform(Action::GoToStep);
    let picture = tour.as_ref().map_or_else(Picture::default, |tour| tour.picture(step));
    let sentence =
        tour.as_ref().map_or("Running the O({n})-space algorithm…".into(), |tour| tour.sentence(step));
    let actions = tour.as_ref().map(|tour| {
        let path = tour.visit(step).path.clone();
        let onclick = view.dispatch.reform(move |_| {
            play_next_player();
            Action::PlayCall(Some(path.clone()), 0)
        });
        html! { <button {onclick}>{"Play this call’s packaging"}</button> }
    });
    html! {
        <>
            <section class="stage" aria-label="Decomposition">
                <GridView grid={grid.clone()} picture={Rc::new(picture)} />
                if let Some(tour) = &tour {
                    <div class="calls-area">
                        {panels::widths(tour, step, &grid)}
                        {panels::tree(tour, step, &on_step)}
                    </div>
                }
                <Narration {sentence} is_waiting={tour.is_none()} actions={actions.unwrap_or_default()}>
                    {tour.as_ref().map(panels::memory)}
                </Narration>
            </section>
            <Player {step} {last_step} marks={tour.as_ref().map(Tour::marks).unwrap_or_default()} {on_step} />
        </>
    }
}
