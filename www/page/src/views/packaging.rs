//! Package-Merge on the whole grid, step by step. Decomposition and the lesson show its forest too.

use std::rc::Rc;

use bounded_huffman::Width;
use model::figures::forest::{Amount, GetForest};
use model::figures::grid::frame_picture;
use model::link::PlayerState;
use model::problem::calls::CallPath;
use model::problem::playback::Phase;
use model::problem::solving::GetFrame;
use model::state::Action;
use model::views::export::StudyPicture;
use yew::prelude::*;

use super::props::ViewProps;
use crate::figures::forest::{ForestView, amount_derivation, use_forest};
use crate::figures::grid::{GridHandle, GridView, use_grid};
use crate::figures::narration::{Narration, Procedure, pseudo_code};
use crate::figures::on_stage::Source;
use crate::figures::picture_switch::PictureSwitch;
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
            <section class="stage run" aria-label="Packaging">
                <PictureSwitch second="Forest" />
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

/// The forest of a solved problem's run, on the whole grid or in one call.
#[component]
pub fn RunForest(RunForestProps { view, grid, call, owed, opening }: &RunForestProps) -> Html {
    let handle = use_forest((view.solved.clone(), call.clone()), view.state.is_to_scale);
    let cursor = view.state.cursor();
    let query = GetForest { call: call.clone(), cursor, look: handle.look };
    let source = Source::Study(view.solved.clone(), Rc::new(StudyPicture::Forest(query.clone())));
    let forest = use_answer(&view.solved, query);
    html! {
        <ForestView {handle} {source} forest={forest.and_then(|forest| (*forest).clone())} owed={owed.clone()} grid={grid.clone()}
            pointed={grid.pointed.clone()} on_point={&grid.point} on_scale={view.dispatch.reform(Action::DrawToScale)}
            opening={opening.clone()} />
    }
}
