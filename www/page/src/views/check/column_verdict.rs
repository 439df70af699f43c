//! The side panel's short verdict on a code that came as a column of the weights.

use std::rc::Rc;

use model::check::GetJudgement;
use model::link::View;
use model::state::Action;
use yew::prelude::*;

use super::judging::use_judgement;
use super::view::CheckProps;

#[component]
pub fn ColumnVerdict(CheckProps { page, session }: &CheckProps) -> Html {
    let place = page.link.place();
    let is_wanted = place.code.is_blank() && place.view != View::Check;
    let query = is_wanted.then(|| GetJudgement { text: Rc::default(), form: place.code.form });
    let outcome = use_judgement(&place.job, session.as_ref(), query);
    let (class, title) = match outcome.as_deref() {
        Some(Some(Ok(judgement))) => (judgement.standing.class(), judgement.standing.title()),
        Some(Some(Err(_))) => ("invalid", "Not checked"),
        _ => return Html::default(),
    };
    html! {
        <p class={classes!("judgement", "brief", class)}>
            <span>{"Your column: "}<strong>{title}</strong></span>
            <button onclick={page.dispatch.reform(|_| Action::Explore(View::Check))}>{"See why"}</button>
        </p>
    }
}
