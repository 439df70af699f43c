//! The Code view.

use yew::prelude::*;

use super::ViewProps;

#[component]
pub fn CodeView(_view: &ViewProps) -> Html {
    Html::default()
}
