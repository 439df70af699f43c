//! The Practice view.

use yew::prelude::*;

use super::ViewProps;

#[component]
pub fn PracticeView(_view: &ViewProps) -> Html {
    Html::default()
}

/// What stands in place of the side panel.
pub fn side(_view: &ViewProps) -> Html {
    Html::default()
}
