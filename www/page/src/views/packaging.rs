//! Package-Merge on the whole grid, step by step.

use std::rc::Rc;

use model::playback::{Cursor, Phase};
use model::stage::{Amount, frame_picture};
use model::state::Action;
use model::study::GetFrame;
use yew::prelude::*;

use super::props::ViewProps;
use super::run_forest::RunForest;
use crate::engine::use_answer;
use crate::stage::{GridView, Narration, Player, Procedure, amount_derivation, pseudo_code, use_grid};

#[component]
pub fn Packaging(view: &ViewProps) -> Html {
    let summary = &view.session.summary;
    let grid = use_grid(&view.session, view.link.place().step);
    let (step, stride) = (view.link.step(), view.link.place().stride);
    let answer = use_answer(&view.session, GetFrame { call: None, cursor: Cursor { stride, step } });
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
