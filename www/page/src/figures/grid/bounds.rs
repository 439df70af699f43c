//! The handles on the grid's upper and lower edge, which move lmin and lmax.

use bounded_huffman::settings_text::Setting;
use model::figures::geometry::Area;
use model::problem::solving::Summary;
use model::state::{Action, reach_of};
use yew::prelude::*;

use super::handle::GridHandle;
use crate::figures::level_handle::LevelHandle;

/// Under a fringe limit the grid's edges are those of the best window, and not the bounds.
pub fn has_bound_handles(summary: &Summary) -> bool {
    summary.settings.max_fringe.is_none()
}

pub fn bound_handles(grid: &GridHandle, dispatch: &Callback<Action>) -> Html {
    let GridHandle { solved, layout, .. } = grid;
    let scale = layout.room.scale;
    let line = |y: f64| Area { y, height: layout.row_height, ..layout.nodes };
    let name = |subscript: &'static str| html! { <><i>{"l"}</i><sub>{subscript}</sub></> };
    let on_move =
        |bound: Setting| dispatch.reform(move |(level, gesture)| Action::MoveBound(bound, level, gesture));
    html! {
        <>
            <LevelHandle solved={solved.clone()} line={line(layout.nodes.y)} {scale} edge={layout.top} value={layout.top}
                range={reach_of(&solved.summary, Setting::Min)} side="upper" name={name("min")} label="Upper edge, lmin" hint="Drag to change lmin" keys={["{", "}"]}
                on_move={on_move(Setting::Min)} />
            <LevelHandle solved={solved.clone()} line={line(layout.nodes.bottom())} {scale} edge={layout.bottom} value={solved.summary.max_length}
                range={reach_of(&solved.summary, Setting::Max)} side="lower" name={name("max")} label="Lower edge, lmax" hint="Drag to change lmax" keys={["[", "]"]}
                on_move={on_move(Setting::Max)} />
        </>
    }
}
