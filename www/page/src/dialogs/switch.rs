//! Chooses the contents of the dialog that is open.

use yew::prelude::*;
use model::state::{Popup, Action};
use model::study::{Session};

use crate::views::{PageProps};
use crate::widgets::{Dialog};
use super::export::{ExportDialog};
use super::keys::{key_list};
use super::share::{ShareDialog};

/// `session` is that of the problem on show, if it has a code.
pub fn dialog_of(popup: Popup, page: PageProps, session: Option<Session>) -> Html {
    let on_close = page.dispatch.reform(|()| Action::ShowPopup(None));
    let (title, contents) = match popup {
        Popup::Keys => ("Keys", key_list()),
        Popup::Share => ("Share", html! { <ShareDialog ..page /> }),
        Popup::Export => ("Export", html! { <ExportDialog {session} /> }),
    };
    html! { <Dialog key={title} {title} {on_close}>{contents}</Dialog> }
}
