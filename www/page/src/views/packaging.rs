//! Package-Merge on the whole grid, step by step.

use std::rc::Rc;

use model::figures::forest::Amount;
use model::figures::grid::frame_picture;
use model::link::PlayerState;
use model::problem::playback::Phase;
use model::problem::solving::GetFrame;
use model::state::Action;
use yew::prelude::*;

use super::props::ViewProps;
use super::run_forest::RunForest;
use crate::figures::forest::amount_derivation;
use crate::figures::grid::{GridView, use_grid};
use crate::figures::narration::{Narration, Procedure, pseudo_code};
use crate::figures::player::Player;
use crate::problem::answers::use_answer;

#[component]
pub fn PackagingView(view: &ViewProps<PlayerState>) -> Html {
    let summary = &view.solved.summary;
    let grid = use_grid(&view.solved, view.state.step);
    let PlayerState { step, stride, .. } = view.state;
    let answer = use_answer(&view.solved, GetFrame { call: None, cursor: view.state.cursor() });
    let frame = answer.as_deref().and_then(Option::as_ref);
    let picture = Rc::new(frame.map(|frame| frame_picture(summary, frame, None)).unwrap_or_default());

    let (shown_step, last_step, other_step) =
        frame.map_or((0, 0, 0), |frame| (frame.step, frame.last_step, frame.step_in_other_stride));
    let on_stride = view.dispatch.reform(move |stride| Action::SetStride(stride, other_step));
    html! {
        <>
            <section class="stage run" aria-label="Packaging" style={format!("--rows:{}", summary.rows.len())}>
                <GridView grid={grid.clone()} {picture} />
                <RunForest view={view.clone()} {grid} owed={frame.map(|frame| frame.owed.clone())}
                    opening={Amount::new(summary).as_ref().map(amount_derivation)} />
                <Narration sentence={frame.map_or("Packaging…".into(), |frame| frame.sentence.clone())} is_waiting={frame.is_none()}>
                    {pseudo_code(Procedure::Code, frame.map_or(Phase::Start, |frame| frame.phase))}
                </Narration>
            </section>
            // The player gets the step that was asked for, so that key presses need not wait for the worker's
            // frame.
            <Player step={step.unwrap_or(shown_step)} {last_step} marks={frame.map(|frame| frame.marks.clone()).unwrap_or_default()}
                on_step={view.dispatch.reform(Action::GoToStep)} stride={(stride, on_stride)} />
        </>
    }
}
