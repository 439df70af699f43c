//! The copies of large files that this tab holds. They serve Back and Forward even where nothing can be stored.

use std::cell::RefCell;
use std::collections::HashMap;

use model::problem::job::{ContentId, KeptFiles};
use model::state::Action;
use wasm_bindgen_futures::spawn_local;
use web_sys::Blob;
use yew::Callback;

use super::database;

#[derive(Default)]
struct Held {
    order: KeptFiles,
    copies: HashMap<ContentId, Blob>,
}

thread_local! {
    static HELD: RefCell<Held> = RefCell::default();
}

pub fn held_copy(id: ContentId) -> Option<Blob> {
    HELD.with_borrow(|held| held.copies.get(&id).cloned())
}

/// Holds a copy, within the same bound as the store has.
pub(super) fn hold(id: ContentId, copy: Blob) {
    HELD.with_borrow_mut(|held| {
        for surplus in held.order.mark_used(id) {
            held.copies.remove(&surplus);
        }
        held.copies.insert(id, copy);
    });
}

/// Fetches a copy from the store, and says whether it is held now.
pub async fn load_copy(id: ContentId) -> bool {
    if let Ok(Some(copy)) = database::load(id).await {
        hold(id, copy);
    }
    held_copy(id).is_some()
}

/// Tells the state which files are in the store. A store that cannot be read has none.
pub async fn list_kept_files(dispatch: Callback<Action>) {
    dispatch.emit(Action::ListKeptFiles(database::list().await.unwrap_or_default()));
}

/// Empties the store. What this tab holds stays until it is closed or reloaded.
pub fn clear_kept_files(dispatch: Callback<Action>) {
    spawn_local(async move {
        if database::clear().await.is_err() {
            dispatch.emit(Action::Warn(Some(
                "The browser would not delete its copies. Clear this site’s data in its settings.".into(),
            )));
        }
        list_kept_files(dispatch).await;
    });
}
