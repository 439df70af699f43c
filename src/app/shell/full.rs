//! The ways into all that only the full build has. The lean build never makes a [`FullPage`],
//! so the linker leaves the rest out of it.

use yew::prelude::*;

use crate::app::chapters::Chapter;
use crate::app::dialogs;
use crate::app::lesson::Lesson;
use crate::app::link::View;
use crate::app::state::{Popup, State};
use crate::app::views::{self, ViewProps};

#[derive(Clone, Copy)]
pub struct FullPage {
    pub stage: fn(ViewProps) -> Html,
    /// What stands in place of the side panel, if anything does.
    pub side: fn(&ViewProps) -> Option<Html>,
    pub dialog: fn(Popup, ViewProps) -> Html,
}

impl PartialEq for FullPage {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl FullPage {
    pub fn new() -> Self {
        Self { stage: views::any_stage, side, dialog: dialogs::show }
    }

    pub fn is_needed(state: &State) -> bool {
        !matches!(state.link.view, View::Packaging | View::Decomposition)
            || state.link.extras.get("lesson").is_some()
            || state.popup.is_some()
    }
}

fn side(view: &ViewProps) -> Option<Html> {
    match view.link.extras.get("lesson").and_then(Chapter::find) {
        Some(chapter) => Some(html! { <Lesson view={view.clone()} {chapter} /> }),
        None => views::own_side(view),
    }
}
