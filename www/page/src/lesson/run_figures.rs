//! The explorer's grid, forest and four parts, without their player and side panels.

use std::rc::Rc;

use model::decomposition::Tour;
use model::playback::Cursor;
use model::stage::{Amount, frame_picture};
use model::study::{GetCalls, GetFrame};
use yew::prelude::*;

use crate::stage::{GridView, amount_derivation, use_grid};
use crate::views::{RunForest, ViewProps, panels};

#[derive(Properties, PartialEq)]
pub struct RunFigureProps {
    pub view: ViewProps,
    pub has_forest: bool,
}

#[component]
pub fn RunFigure(RunFigureProps { view, has_forest }: &RunFigureProps) -> Html {
    let (session, place) = (&view.session, view.link.place());
    let grid = use_grid(session, place.step);
    let cursor = Cursor { stride: place.stride, step: place.step };
    let Some(Some(frame)) = session.answer_now(&GetFrame { call: place.call.clone(), cursor }) else {
        return Html::default();
    };
    // The lesson plays no call but the first.
    let call = place.call.as_ref().and_then(|_| session.answer_now(&GetCalls)?);
    let picture = Rc::new(frame_picture(&session.summary, &frame, call.as_ref()));
    let opening = match &call {
        Some(call) => Some(panels::attributes(call.mid_level)),
        None => Amount::new(&session.summary).as_ref().map(amount_derivation),
    };
    html! {
        <>
            <GridView grid={grid.clone()} {picture} />
            if *has_forest {
                <RunForest view={view.clone()} {grid} call={place.call.clone()} owed={frame.owed} {opening} />
            }
            if let Some(call) = &call {
                {panels::memory(Tour::new(&session.summary, call).memory(), Some(frame.memory))}
            }
        </>
    }
}

#[component]
pub fn PartsFigure(view: &ViewProps) -> Html {
    let step = view.link.place().step;
    let grid = use_grid(&view.session, step);
    let Some(Some(root)) = view.session.answer_now(&GetCalls) else { return Html::default() };
    let tour = Tour::new(&view.session.summary, &root);
    let step = step.unwrap_or(usize::MAX).min(tour.last_step());
    html! {
        <>
            <GridView grid={grid.clone()} picture={Rc::new(tour.picture(step))} />
            {panels::widths(&tour, step, &grid)}
            {panels::search(&tour, step)}
        </>
    }
}
