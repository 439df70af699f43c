//! Keeps the reader's progress in `localStorage`. Each chapter has keys of its own, so that two tabs on
//! different chapters do not overwrite each other. Where storage is refused, the address still holds one figure.

use model::link::{Chapter, Named, Route};
use model::state::Progress;
use web_sys::Storage;

use crate::browser;

const FIGURE: &str = "figure";
const DONE: &str = "done";

fn key(chapter: Chapter, what: &str) -> String {
    format!("bounded-huffman-lesson-{}-{what}", chapter.name())
}

fn storage() -> Option<Storage> {
    browser::window().local_storage().ok()?
}

pub fn load_progress() -> Progress {
    let (mut progress, storage) = (Progress::default(), storage());
    for &chapter in Chapter::ALL {
        let load = |what: &str| storage.as_ref()?.get_item(&key(chapter, what)).ok()?;
        progress.restore(&load(FIGURE).unwrap_or_default());
        if load(DONE).is_some() {
            progress.finish(chapter);
        }
    }
    progress
}

fn store(chapter: Chapter, what: &str, value: &str) {
    if let Some(storage) = storage() {
        // A full storage loses only what a refused one would.
        let _ = storage.set_item(&key(chapter, what), value);
    }
}

pub fn store_figure(chapter: Chapter, route: &Route) {
    store(chapter, FIGURE, &Progress::stored_form(chapter, route));
}

pub fn store_done(chapter: Chapter) {
    store(chapter, DONE, "1");
}
