//! Chooses the contents of the dialog that is open.

use model::state::{Action, Popup};
use model::study::Session;
use yew::prelude::*;

use super::export::ExportDialog;
use super::keys::key_list;
use super::share::ShareDialog;
use crate::views::PageProps;
use crate::widgets::Dialog;

/// `session` is that of the problem on show, if it has a code.
pub fn dialog_of(popup: Popup, page: PageProps, session: Option<Session>) -> Html {
    let on_close = page.dispatch.reform(|()| Action::ShowPopup(None));
    let (title, contents) = match popup {
        Popup::Keys => ("Keys", key_list()),
        Popup::Share => ("Share", html! { <ShareDialog ..page /> }),
        Popup::Export => {
            ("Export", html! { <ExportDialog {session} link={page.link} dispatch={page.dispatch} /> })
        }
    };
    html! { <Dialog key={title} {title} {on_close}>{contents}</Dialog> }
}
