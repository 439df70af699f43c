//! What stands above the stage: warnings, errors with their remedies, and progress.

use model::problem::job::Source;
use model::problem::solving::{Failure, JobStatus};
use model::state::{Action, State, TextBox};
use yew::prelude::*;

use crate::problem::storage::held_copy;
use crate::views::side_panel::remedy_buttons;
use crate::widgets::{Icon, icon_button};

/// All the notices. `status` is that of the job on the stage, if the view has one. `shown_instead` says what the
/// stage shows while that job has no code.
pub fn notices(
    state: &State,
    status: Option<&JobStatus>,
    shown_instead: &str,
    dispatch: &Callback<Action>,
) -> Html {
    let dismiss =
        |action: Action| icon_button(Icon::Close, "Dismiss", Some(dispatch.reform(move |()| action.clone())));
    let adjustments = state.intake.notice().filter(|_| state.link.shows_own_problem());
    // The warning is only for a file that this tab still holds. For any other, the failure already says that
    // it is gone.
    let is_held = |source: &Source| source.content_id().and_then(held_copy).is_some();
    let data_risk = state.storage_warning().filter(|_| is_held(&state.link.own.job.source));
    let code_risk = state.code_storage_warning().filter(|_| is_held(&state.link.own.check.source));
    let risk = data_risk.or(code_risk.map(String::from)).filter(|_| !state.link.framing.is_presenting);
    html! {
        <div class="notices">
            if let Some(warning) = &state.warning {
                <div class="notice" role="alert"><p>{warning}</p>{dismiss(Action::Warn(None))}</div>
            }
            if let Some(risk) = risk {
                <div class="notice unkept" role="alert"><p>{risk}</p></div>
            }
            if let Some(adjustments) = adjustments {
                <div class="notice adjusted" role="status"><p>{adjustments}</p>{dismiss(Action::DismissAdjustments)}</div>
            }
            if let Some(failure) = status.and_then(|status| status.failure.as_ref()) {
                {failure_notice(failure, shown_instead, dispatch)}
            }
            if let Some(name) = &state.opening {
                <p class="working" role="status">{format!("Opening “{name}”…")}<progress aria-label="Progress" /></p>
            } else if let Some(done) = status.and_then(|status| status.progress) {
                <p class="working" role="status">
                    {"Reading and solving…"}<progress aria-label="Progress" value={done.to_string()} />{shown_instead}
                </p>
            }
        </div>
    }
}

fn failure_notice(failure: &Failure, shown_instead: &str, dispatch: &Callback<Action>) -> Html {
    let remedies = failure.remedies.iter().map(|remedy| {
        let action = Action::set(remedy.setting, &remedy.value.to_string());
        html! { <button onclick={dispatch.reform(move |_| action.clone())}>{&remedy.title}</button> }
    });
    html! {
        <div class="notice failure" role="alert">
            <p><strong>{&failure.message}</strong>{" "}<span>{shown_instead}</span></p>
            {Html::from_iter(remedies)}
            if failure.is_code {
                <button onclick={dispatch.reform(|_| Action::CheckDataAsCode)}>{"Check it as a code"}</button>
            }
            {remedy_buttons(&failure.rereadings, TextBox::Weights, dispatch)}
        </div>
    }
}
