//! What tree, table and message share, so that a symbol lights up in all three.

use std::rc::Rc;

use model::figures::tree::{Entry, Highlight};
use model::problem::solving::Solved;
use yew::prelude::*;

/// A symbol that was clicked, for tree and table to bring into sight. No two picks are equal.
#[derive(Clone)]
pub struct Pick(pub Rc<Entry>);

impl PartialEq for Pick {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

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
        let (pointed, picked) = (Highlight::Symbol(entry.clone()), entry.clone());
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

/// State that belongs to one code, and so goes back to its default when the solved job changes.
#[hook]
pub fn use_solved_state<T>(solved: &Solved) -> (T, Callback<T>)
where
    T: Clone + Default + PartialEq + 'static,
{
    let state = use_state_eq(|| (solved.clone(), T::default()));
    let set = use_callback((state.setter(), solved.clone()), |value: T, (setter, solved)| {
        setter.set((solved.clone(), value));
    });
    (if state.0 == *solved { state.1.clone() } else { T::default() }, set)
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
