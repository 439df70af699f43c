//! What the bounds buy a decoder.

use model::link::DecodingState;
use yew::prelude::*;

use crate::views::props::ViewProps;
use crate::views::speeds::SpeedsPanel;

#[component]
pub fn DecodingView(view: &ViewProps<DecodingState>) -> Html {
    html! {
        <section class="stage decoding" aria-label="Decoding">
            if view.state.is_measuring {
                <SpeedsPanel solved={view.solved.clone()} first_digits={view.state.first_digits} dispatch={&view.dispatch} />
            }
        </section>
    }
}
