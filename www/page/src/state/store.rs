//! The page's one state: the callback by which components act on it, and the reader's progress in the lesson,
//! which is kept in `localStorage`.

use std::rc::Rc;

use model::link::{Chapter, Named};
use model::state::{Action, Progress, State};
use yew::prelude::*;

use super::history::{first_fragment, use_history};
use crate::browser;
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
    use_stored_progress(&store.0.progress);
    (store.0.clone(), dispatch)
}

const FIGURE: &str = "figure";
const DONE: &str = "done";

/// Each chapter has keys of its own, so that two tabs on different chapters do not overwrite each other.
fn key(chapter: Chapter, what: &str) -> String {
    format!("bounded-huffman-lesson-{}-{what}", chapter.name())
}

/// Where storage is refused, the progress starts empty, and the address still holds one figure.
fn load_progress() -> Progress {
    let mut progress = Progress::default();
    let storage = browser::local_storage();
    for &chapter in Chapter::ALL {
        let load = |what: &str| storage.as_ref()?.get_item(&key(chapter, what)).ok()?;
        progress.restore(&load(FIGURE).unwrap_or_default());
        if load(DONE).is_some() {
            progress.finish(chapter);
        }
    }
    progress
}

fn store_item(chapter: Chapter, what: &str, value: &str) {
    if let Some(storage) = browser::local_storage() {
        // A full storage loses only what a refused one would.
        let _ = storage.set_item(&key(chapter, what), value);
    }
}

/// Stores what the reader has changed, and nothing else, since another tab may be further on in another chapter.
#[hook]
fn use_stored_progress(progress: &Progress) {
    let stored = use_mut_ref(|| progress.clone());
    use_effect_with(progress.clone(), move |progress| {
        let before = stored.replace(progress.clone());
        for &chapter in Chapter::ALL {
            let changed = progress.saved(chapter).filter(|&route| before.saved(chapter) != Some(route));
            if let Some(route) = changed {
                store_item(chapter, FIGURE, &Progress::stored_form(chapter, route));
            }
            if progress.is_done(chapter) && !before.is_done(chapter) {
                store_item(chapter, DONE, "1");
            }
        }
    });
}
