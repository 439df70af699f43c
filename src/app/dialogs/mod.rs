//! What opens over the page: the keys, sharing and exports.

mod copyable;
mod download;
mod export;
mod keys;
mod picture;
mod share;

use yew::prelude::*;

use super::state::{Action, Popup};
use super::views::ViewProps;
use super::widgets::Dialog;

pub fn show(popup: Popup, view: ViewProps) -> Html {
    let on_close = view.dispatch.reform(|()| Action::ShowPopup(None));
    let (title, contents) = match popup {
        Popup::Keys => ("Keys", keys::key_list()),
        Popup::Share => ("Share", html! { <share::Share ..view /> }),
        Popup::Export => ("Export", html! { <export::Export ..view /> }),
    };
    html! { <Dialog key={title} {title} {on_close}>{contents}</Dialog> }
}
