//! The finished code: its figures, its tree, its table, and a message to try it on.


use yew::prelude::*;

use super::ViewProps;
use crate::app::state::{Action, Popup};
use figures::FigureStrip;
use message::MessageBox;
use pointed::use_code_props;
use table::CodeTable;
use tree::TreeView;

#[component]
pub fn CodeView(view: &ViewProps) -> Html {
    let props = use_code_props(&view.session);
    let export = view.dispatch.reform(|_| Action::ShowPopup(Some(Popup::Export)));
    html! {
        <section class="stage code-view" aria-label="Code">
            <div class="code-top">
                <FigureStrip session={view.session.clone()} />
                <button class="primary" onclick={export}>{"Export…"}</button>
            </div>
            <TreeView ..props.clone() />
            <div class="code-bottom">
                <CodeTable ..props.clone() />
                <MessageBox ..props />
            </div>
        </section>
    }
}
