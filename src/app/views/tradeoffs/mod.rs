//! The Tradeoffs view.

use yew::prelude::*;

use super::ViewProps;

#[component]
pub fn TradeoffsView(_view: &ViewProps) -> Html {
    Html::default()
}
