//! Keeps the reader's progress in `localStorage`. Each chapter has keys of its own, so that two tabs on
//! different chapters do not overwrite each other. Where storage is refused, the address still holds one figure.

use model::link::{Chapter, Named, Route};
use model::state::Progress;

use crate::browser;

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

pub fn store_figure(chapter: Chapter, route: &Route) {
    store_item(chapter, FIGURE, &Progress::stored_form(chapter, route));
}

pub fn store_done(chapter: Chapter) {
    store_item(chapter, DONE, "1");
}
