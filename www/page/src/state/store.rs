//! The page's one state, and the callback by which components act on it.

use std::rc::Rc;

use model::state::{Action, State};
use yew::prelude::*;

use super::history::{first_fragment, use_history};
use super::progress::load_progress;
use crate::problem::storage::abandon_opening;

/// The model's state, as Yew keeps it.
#[derive(Clone)]
struct Store(State);

impl Reducible for Store {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::make_mut(&mut self).0.apply(action);
        self
    }
}

/// The state starts from the address and the stored progress, and the address then follows it.
#[hook]
pub fn use_page_state() -> (State, Callback<Action>) {
    let store = use_reducer(|| Store(State::new(&first_fragment(), load_progress())));
    let dispatch = use_callback(store.dispatcher(), |action: Action, dispatcher| {
        if action.changes_data() {
            abandon_opening();
        }
        dispatcher.dispatch(action);
    });
    use_history(&store.0, &dispatch);
    (store.0.clone(), dispatch)
}
