//! The finished code: its figures, its tree, its table, and a message to try it on.

use model::state::{Action, Popup};
use yew::prelude::*;

use super::figures::FigureStrip;
use super::message::MessageBox;
use super::props::use_code_props;
use super::table::CodeTable;
use crate::figures::tree::TreeView;
use crate::views::props::ViewProps;

#[component]
pub fn CodeView(view: &ViewProps<()>) -> Html {
    let props = use_code_props(&view.solved);
    let export = view.dispatch.reform(|_| Action::ShowPopup(Some(Popup::Export)));
    let own_digits = view.solved.summary.settings.digits.is_some().then_some("own-digits");
    html! {
        <section class={classes!("stage", "code-view", own_digits)} aria-label="Code">
            <div class="code-top">
                <FigureStrip solved={view.solved.clone()} />
                <button class="primary" onclick={export}>{"Export…"}</button>
            </div>
            <TreeView solved={props.solved.clone()} pointed={props.pointed.clone()} on_point={&props.point}
                picked={props.picked.clone()} on_pick={&props.pick} />
            <div class="code-bottom">
                <CodeTable ..props.clone() />
                <MessageBox ..props />
            </div>
        </section>
    }
}
