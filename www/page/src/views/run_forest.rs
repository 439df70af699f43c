//! The forest of a solved problem's run, on the whole grid or in one call.

use bounded_huffman::Width;
use model::call_path::CallPath;
use model::playback::Cursor;
use model::state::Action;
use model::study::GetForest;
use yew::prelude::*;

use super::props::ViewProps;
use crate::engine::use_answer;
use crate::stage::{ForestView, GridHandle, use_forest};

#[derive(Properties, PartialEq)]
pub struct RunForestProps {
    pub view: ViewProps,
    pub grid: GridHandle,
    #[prop_or_default]
    pub call: Option<CallPath>,
    pub owed: Option<Width>,
    /// What the first step shows.
    pub opening: Option<Html>,
}

#[component]
pub fn RunForest(RunForestProps { view, grid, call, owed, opening }: &RunForestProps) -> Html {
    let place = view.link.place();
    let handle = use_forest((view.session.clone(), call.clone()), place.is_to_scale);
    let cursor = Cursor { stride: place.stride, step: view.link.step() };
    let forest = use_answer(&view.session, GetForest { call: call.clone(), cursor, look: handle.look });
    html! {
        <ForestView {handle} forest={forest.and_then(|forest| (*forest).clone())} owed={owed.clone()} grid={grid.clone()}
            pointed={grid.pointed.clone()} on_point={&grid.point} on_scale={view.dispatch.reform(Action::DrawToScale)}
            opening={opening.clone()} />
    }
}
