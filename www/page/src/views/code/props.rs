//! What tree and table share, so that a symbol lights up in both.

use std::rc::Rc;

use model::figures::tree::{Entry, Highlight};
use model::problem::solving::Solved;
use yew::prelude::*;

use crate::figures::tree::Pick;
use crate::problem::solving::use_solved_state;

#[derive(Clone, Properties, PartialEq)]
pub struct CodeProps {
    pub solved: Solved,
    pub pointed: Highlight,
    pub point: Callback<Highlight>,
    pub picked: Option<Pick>,
    pub pick: Callback<Entry>,
}

impl CodeProps {
    /// For the moves of a pointer over a symbol, and for a click or tap on it.
    pub fn listeners(&self, entry: &Entry) -> (Callback<PointerEvent>, Callback<MouseEvent>) {
        let pointed = Highlight::Symbol(entry.clone());
        let picked = entry.clone();
        let on_move = self.point.reform(move |_| pointed.clone());
        let point = self.point.clone();
        let on_click = self.pick.reform(move |_| {
            point.emit(Highlight::Symbol(picked.clone()));
            picked.clone()
        });
        (on_move, on_click)
    }
}

#[hook]
pub fn use_code_props(solved: &Solved) -> CodeProps {
    let (pointed, point) = use_solved_state(solved);
    let (picked, set_picked) = use_solved_state(solved);
    let pick =
        use_callback(set_picked, |entry: Entry, set: &Callback<_>| set.emit(Some(Pick(Rc::new(entry)))));
    CodeProps { solved: solved.clone(), pointed, point, picked, pick }
}

/// Clears the highlight when a mouse leaves. After a touch it stays, or the caption would go before it could
/// be read.
pub fn on_mouse_leave(point: &Callback<Highlight>) -> Callback<PointerEvent> {
    let point = point.clone();
    Callback::from(move |event: PointerEvent| {
        if event.pointer_type() == "mouse" {
            point.emit(Highlight::Nothing);
        }
    })
}
