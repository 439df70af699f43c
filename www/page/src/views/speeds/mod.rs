//! The decoders' speeds on this device.

use yew::prelude::*;

use crate::views::props::ViewProps;

#[component]
pub fn SpeedsPanel(_view: &ViewProps<()>) -> Html {
    html! { <div class="speeds" /> }
}
