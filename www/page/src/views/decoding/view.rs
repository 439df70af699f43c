//! What the bounds buy a decoder.

use model::link::DecodingState;
use yew::prelude::*;

use crate::views::props::ViewProps;

#[component]
pub fn DecodingView(_view: &ViewProps<DecodingState>) -> Html {
    html! { <section class="stage decoding" aria-label="Decoding" /> }
}
