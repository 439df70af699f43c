//! The side panel's short verdict on a code that came as a column of the weights.

use std::rc::Rc;

use model::link::View;
use model::state::Action;
use model::views::check::GetJudgement;
use yew::prelude::*;

use super::judging::use_judgement;
use super::view::CheckProps;

#[component]
pub fn ColumnVerdict(CheckProps { job, solved, code, dispatch }: &CheckProps) -> Html {
    let query = Some(GetJudgement { text: Rc::default(), form: code.form });
    let outcome = use_judgement(job, solved.as_ref(), query);
    let (class, title) = match outcome.as_deref() {
        Some(Some(Ok(judgement))) => (judgement.standing.class(), judgement.standing.title()),
        Some(Some(Err(_))) => ("invalid", "Not checked"),
        _ => return Html::default(),
    };
    html! {
        <p class={classes!("judgement", "brief", class)}>
            <span>{"Your column: "}<strong>{title}</strong></span>
            <button onclick={dispatch.reform(|_| Action::Explore(View::Check))}>{"See why"}</button>
        </p>
    }
}
