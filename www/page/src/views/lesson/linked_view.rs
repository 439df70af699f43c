//! What stands in for a figure when a link holds another problem, view or moment than the figure can show.

use model::state::Action;
use yew::prelude::*;

use crate::problem::solving::use_solving;
use crate::views::props::PageProps;
use crate::views::switch::stage_of;

#[component]
pub fn LinkedView(page: &PageProps) -> Html {
    let status = use_solving(Some(&page.link.route().job)).expect("there is a job to solve").status;
    html! {
        <div class="linked-view">
            <div class="notice">
                <p>{"This is what your link holds. The text is about a figure of its own."}</p>
                <button onclick={page.dispatch.reform(|_| Action::RestartChapter)}>{"Show the text’s figure"}</button>
            </div>
            if let Some(failure) = &status.failure {
                <p class="notice failure" role="alert">{&failure.message}</p>
            } else if status.progress.is_some() {
                <progress class="working" aria-label="Working" />
            }
            {stage_of(page, status.solved)}
        </div>
    }
}
