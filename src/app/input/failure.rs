//! An error above the stage, with its remedies as buttons.

use yew::prelude::*;

use crate::app::engine::Failure;
use crate::app::state::Action;

/// `picture` says what the stage shows meanwhile.
pub fn failure_notice(failure: &Failure, picture: &str, dispatch: &Callback<Action>) -> Html {
    let remedies = failure.remedies.iter().map(|remedy| {
        let change = [(remedy.key.clone(), remedy.value.clone())];
        let onclick = dispatch.reform(move |_| Action::SetSettings(change.iter().cloned().collect()));
        html! { <button {onclick}>{&remedy.title}</button> }
    });
    html! {
        <div class="notice failure" role="alert">
            <p><strong>{&failure.message}</strong>{" "}<span>{picture}</span></p>
            {Html::from_iter(remedies)}
        </div>
    }
}
