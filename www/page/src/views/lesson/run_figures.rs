//! The explorer's grid, forest and four parts, without their player and side panels.

use std::rc::Rc;

use model::figures::forest::Amount;
use model::figures::grid::frame_picture;
use model::link::PlayerState;
use model::problem::calls::CallPath;
use model::problem::solving::{GetCalls, GetFrame};
use model::views::decomposition::Tour;
use yew::prelude::*;

use crate::figures::forest::amount_derivation;
use crate::figures::grid::{GridView, use_grid};
use crate::views::decomposition::panels;
use crate::views::props::ViewProps;
use crate::views::run_forest::RunForest;

#[derive(Properties, PartialEq)]
pub struct RunFigureProps {
    pub view: ViewProps<PlayerState>,
    /// The call whose run is shown, or `None` for the run on the whole grid.
    pub call: Option<CallPath>,
    pub has_forest: bool,
}

#[component]
pub fn RunFigure(RunFigureProps { view, call: path, has_forest }: &RunFigureProps) -> Html {
    let solved = &view.solved;
    let grid = use_grid(solved, view.state.step);
    let cursor = view.state.cursor();
    let Some(Some(frame)) = solved.answer_now(&GetFrame { call: path.clone(), cursor }) else {
        return Html::default();
    };
    // The lesson plays no call but the first.
    let call = path.as_ref().and_then(|_| solved.answer_now(&GetCalls)?);
    let picture = Rc::new(frame_picture(&solved.summary, &frame, call.as_ref()));
    let opening = match &call {
        Some(call) => Some(panels::attributes(call.mid_level)),
        None => Amount::new(&solved.summary).as_ref().map(amount_derivation),
    };
    html! {
        <>
            <GridView grid={grid.clone()} {picture} />
            if *has_forest {
                <RunForest view={view.clone()} {grid} call={path.clone()} owed={frame.owed} {opening} />
            }
            if let Some(call) = &call {
                {panels::memory(Tour::new(&solved.summary, call).memory(), Some(frame.memory))}
            }
        </>
    }
}

#[component]
pub fn PartsFigure(view: &ViewProps<PlayerState>) -> Html {
    let step = view.state.step;
    let grid = use_grid(&view.solved, step);
    let Some(Some(root)) = view.solved.answer_now(&GetCalls) else { return Html::default() };
    let tour = Tour::new(&view.solved.summary, &root);
    let step = step.unwrap_or(usize::MAX).min(tour.last_step());
    html! {
        <>
            <GridView grid={grid.clone()} picture={Rc::new(tour.picture(step))} />
            {panels::widths(&tour, step, &grid)}
            {panels::search(&tour, step)}
        </>
    }
}
