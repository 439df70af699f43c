//! The finished code: its figures, its tree, its table, and a message to try it on.

mod cursor;
mod figures;
mod groups;
mod latest;
mod message;
mod pointed;
mod scrolling;
mod table;
mod tree;
mod tree_drawing;
mod tree_layout;
mod tree_tools;
mod wording;

use yew::prelude::*;

use super::ViewProps;
use crate::app::state::{Action, Popup};
use figures::FigureStrip;
use message::MessageBox;
use pointed::use_shared;
use table::CodeTable;
use tree::TreeView;

#[component]
pub fn CodeView(view: &ViewProps) -> Html {
    let shared = use_shared(&view.session);
    let export = view.dispatch.reform(|_| Action::ShowPopup(Some(Popup::Export)));
    html! {
        <section class="stage code-view" aria-label="Code">
            <div class="code-top">
                <FigureStrip session={view.session.clone()} />
                <button class="primary" onclick={export}>{"Export…"}</button>
            </div>
            <TreeView ..shared.clone() />
            <div class="code-bottom">
                <CodeTable ..shared.clone() />
                <MessageBox ..shared />
            </div>
        </section>
    }
}
