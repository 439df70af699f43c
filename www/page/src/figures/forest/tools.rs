//! The line above the forest: how to read it, what is owed, the switch and the zoom.

use bounded_huffman::Width;
use model::figures::forest::{Forest, ForestWindow};
use model::text::width_markup;
use yew::prelude::*;

use super::handle::ForestHandle;
use super::scene::ZOOM_STEP;
use crate::widgets::{Icon, icon_button, prose};

/// The line above the forest: how to read it, what is owed, the switch and the zoom.
fn title_bar(
    handle: &ForestHandle,
    forest: Option<&Forest>,
    owed: Option<&Width>,
    on_scale: &Callback<bool>,
    is_opening: bool,
) -> Html {
    let is_to_scale = handle.look.is_to_scale;
    let title = forest.map(|forest| if is_opening { forest.opening_title() } else { forest.title() });
    let owed = owed.map(|owed| format!("Still to pay {}", width_markup(owed)));
    html! {
        <div class="forest-title">
            <p>{prose(&title.unwrap_or_default())}</p>
            <span class="owed">{prose(&owed.unwrap_or_default())}</span>
            <button class="switch" role="switch" aria-checked={is_to_scale.to_string()}
                onclick={on_scale.reform(move |_| !is_to_scale)}>{"To scale"}</button>
            {forest.map(|forest| zoom_tools(handle, forest))}
        </div>
    }
}

fn zoom_tools(handle: &ForestHandle, forest: &Forest) -> Html {
    let show = |window: Option<ForestWindow>| handle.zoom.reform(move |()| window);
    let pan = |is_to_heavier: bool| forest.panned(is_to_heavier).map(|window| show(Some(window)));
    let wider = forest.is_zoomed().then(|| show(forest.zoomed(ZOOM_STEP, forest.window.middle())));
    let closer = forest
        .can_zoom_in(handle.look.width)
        .then(|| show(forest.zoomed(ZOOM_STEP.recip(), forest.centre_of_interest())));
    html! {
        <span class="tools" role="group" aria-label="Zoom of the forest">
            if forest.is_zoomed() {
                <button class="quiet" onclick={handle.zoom.reform(|_| None)}>{"Whole forest"}</button>
                {icon_button(Icon::Back, "Heavier items", pan(true))}
                {icon_button(Icon::Forward, "Lighter items", pan(false))}
            }
            {icon_button(Icon::Minus, "See more of the forest", wider)}
            {icon_button(Icon::Plus, "See the forest closer", closer)}
        </span>
    }
}
