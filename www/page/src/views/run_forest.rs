//! The forest of a solved problem's run, on the whole grid or in one call.

use bounded_huffman::Width;
use model::figures::forest::GetForest;
use model::link::PlayerState;
use model::problem::calls::CallPath;
use model::state::Action;
use yew::prelude::*;

use super::props::ViewProps;
use crate::figures::forest::{ForestView, use_forest};
use crate::figures::grid::GridHandle;
use crate::problem::answers::use_answer;

#[derive(Properties, PartialEq)]
pub struct RunForestProps {
    pub view: ViewProps<PlayerState>,
    pub grid: GridHandle,
    #[prop_or_default]
    pub call: Option<CallPath>,
    pub owed: Option<Width>,
    /// What the first step shows.
    pub opening: Option<Html>,
}

#[component]
pub fn RunForest(RunForestProps { view, grid, call, owed, opening }: &RunForestProps) -> Html {
    let handle = use_forest((view.solved.clone(), call.clone()), view.state.is_to_scale);
    let cursor = view.state.cursor();
    let forest = use_answer(&view.solved, GetForest { call: call.clone(), cursor, look: handle.look });
    html! {
        <ForestView {handle} forest={forest.and_then(|forest| (*forest).clone())} owed={owed.clone()} grid={grid.clone()}
            pointed={grid.pointed.clone()} on_point={&grid.point} on_scale={view.dispatch.reform(Action::DrawToScale)}
            opening={opening.clone()} />
    }
}
