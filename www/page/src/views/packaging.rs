//! Package-Merge, step by step: on the whole grid, or in one call of the O(n)-space algorithm.

use std::rc::Rc;

use bounded_huffman::Call;
use model::call_path::CallPath;
use model::playback::{Cursor, Phase};
use model::stage::{ListLayout, frame_picture};
use model::state::Action;
use model::study::GetFrame;
use yew::prelude::*;

use super::props::ViewProps;
use crate::engine::use_answer;
use crate::stage::{GridView, ListView, Narration, Player, Procedure, pseudo_code, use_grid};
use crate::widgets::use_size;

#[derive(Properties, PartialEq)]
pub struct PackagingProps {
    pub view: ViewProps,
    /// The call to play, and its path.
    #[prop_or_default]
    pub call: Option<(CallPath, Rc<Call>)>,
    /// Buttons to show with the narration.
    #[prop_or_default]
    pub actions: Html,
}

#[component]
pub fn Packaging(PackagingProps { view, call, actions }: &PackagingProps) -> Html {
    let summary = &view.session.summary;
    let (path, call) = call.clone().unzip();
    let grid = use_grid(&view.session, view.link.place().step);
    let (list_node, list_size) = use_size();
    let (radix, columns) = (
        summary.radix() as usize,
        call.as_ref().map_or(summary.columns(), |call| call.columns.clone().count()),
    );
    let digits = summary.notation.short(summary.cost, 6).chars().count();
    let layout =
        ListLayout::new(list_size, radix, columns + (columns - 1) / (radix - 1), digits, call.is_some());

    // A page of the list that was turned to by hand belongs to its step.
    let turned = use_state(|| (None, None));
    let (step, stride) = (view.link.step(), view.link.place().stride);
    let page = turned.1.filter(|_| turned.0 == step);
    let cursor = Cursor { stride, step, capacity: layout.capacity(), page };
    let frame = use_answer(&view.session, GetFrame { call: path, cursor })
        .and_then(|frame| (*frame).clone())
        .map(Rc::new);
    let picture = Rc::new(
        frame.as_ref().map(|frame| frame_picture(summary, frame, call.as_deref())).unwrap_or_default(),
    );

    let procedure = if call.is_some() { Procedure::Call } else { Procedure::Code };
    let (shown_step, last_step, other_step) =
        frame.as_ref().map_or((0, 0, 0), |frame| (frame.step, frame.last_step, frame.step_in_other_stride));
    let on_stride = view.dispatch.reform(move |stride| Action::SetStride(stride, other_step));
    html! {
        <>
            <section class="stage" aria-label="Packaging">
                <GridView grid={grid.clone()} {picture} />
                <ListView node={list_node} {layout} frame={frame.clone()} notation={summary.notation} grid={grid.layout.clone()}
                    pointed={grid.pointed} on_point={grid.point} on_page={move |page| turned.set((step, Some(page)))} />
                <Narration sentence={frame.as_ref().map_or("Packaging…".into(), |frame| frame.sentence.clone())} is_waiting={frame.is_none()} actions={actions.clone()}>
                    {pseudo_code(procedure, frame.as_ref().map_or(Phase::Start, |frame| frame.phase))}
                </Narration>
            </section>
            // The player gets the step that was asked for, so that key presses need not wait for the worker's
            // frame.
            <Player step={step.unwrap_or(shown_step)} {last_step} marks={frame.map(|frame| frame.marks.clone()).unwrap_or_default()}
                on_step={view.dispatch.reform(Action::GoToStep)} stride={(stride, on_stride)} />
        </>
    }
}
