//! What a clicker's two keys do to a chapter's figure.

use super::exhibit::{Control, Exhibit};
use crate::link::{Chapter, Route};
use crate::state::Action;

/// The figure's next move. It is `None` after the last.
pub fn move_forward(chapter: Chapter, route: &Route) -> Option<Action> {
    Exhibit::of(chapter, route)?.next
}

/// A step back, or for a figure without steps the return to its start. It is `None` at the start.
pub fn move_back(chapter: Chapter, route: &Route) -> Option<Action> {
    match Exhibit::of(chapter, route).and_then(|exhibit| exhibit.control) {
        Some(Control::Steps(step @ 1.., _)) => Some(Action::GoToStep(step - 1)),
        _ => (*route != chapter.start()).then_some(Action::RestartChapter),
    }
}
