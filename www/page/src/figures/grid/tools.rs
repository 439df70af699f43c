//! The line under the grid: what is pointed at, or else the legend; and the zoom.

use std::collections::BTreeMap;

use model::figures::grid::Zoom;
use model::figures::picture::Picture;
use yew::prelude::*;

use super::handle::GridHandle;
use crate::widgets::{Icon, icon_button, prose};

/// Columns that fit fewer characters than this can be zoomed into.
const AMPLE_ROOM: usize = 4;

/// What the colours of a picture mean, in alphabetical order.
pub fn legend(picture: &Picture, has_cells: bool, has_handles: bool) -> Html {
    let swatches: BTreeMap<&str, &str> =
        picture.paints.iter().map(|(_, tone)| (tone.meaning(), tone.class())).collect();
    html! {
        <p class="legend">
            <span>{prose(if has_cells { "Each cell is a node; a number is its weight {mu}." } else { "Zoom in to see single nodes." })}</span>
            for (meaning, class) in swatches {
                <span><span class={classes!("swatch", class)} />{meaning}</span>
            }
            if has_handles {
                <span><span class="handle-sample" />{"drag to change a weight"}</span>
            }
        </p>
    }
}

fn zoom_tools(grid: &GridHandle) -> Html {
    let layout = &grid.layout;
    let slots = &layout.slots;
    let is_zoomed = layout.slots.len() < layout.all_slots;
    if layout.room() >= AMPLE_ROOM && !is_zoomed {
        return Html::default();
    }
    let centre = layout.slot_at(layout.nodes.centre().0);
    let action =
        |is_possible: bool, zoom: Zoom| is_possible.then(|| grid.zoom.reform(move |()| zoom.clone()));
    let toggled = Zoom { slots: is_zoomed.then(|| slots.clone()), is_log: Some(!layout.is_log) };
    html! {
        <div class="tools" role="group" aria-label="Zoom">
            if !layout.has_columns() {
                <button class="quiet" aria-pressed={layout.is_log.to_string()}
                    onclick={grid.zoom.reform(move |_| toggled.clone())}>{"Log scale"}</button>
            }
            if is_zoomed {
                <button class="quiet" onclick={grid.zoom.reform(|_| Zoom::default())}>{"Show all"}</button>
                {icon_button(Icon::Back, "Heavier symbols", action(slots.start > 0, layout.zoomed(1.0, slots.start)))}
                {icon_button(Icon::Forward, "Lighter symbols", action(slots.end < layout.all_slots, layout.zoomed(1.0, slots.end)))}
            }
            {icon_button(Icon::Minus, "Zoom out", action(is_zoomed, layout.zoomed(3.0, centre)))}
            {icon_button(Icon::Plus, "Zoom in", action(layout.room() < 2 * AMPLE_ROOM, layout.zoomed(1.0 / 3.0, centre)))}
        </div>
    }
}
