//! Files as sources, whether picked or dropped. They are read here and sent nowhere.

use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, FileList};
use yew::prelude::*;

use crate::app::engine::Source;
use crate::app::state::Action;
use crate::app::widgets::use_listener;

pub fn open_files(files: Option<FileList>, dispatch: &Callback<Action>) {
    let Some(files) = files else { return };
    if files.length() > 1 {
        return dispatch.emit(Action::Notify(Some("Several files were given. Open one at a time.".into())));
    }
    if let Some(file) = files.get(0) {
        let dispatch = dispatch.clone();
        spawn_local(async move { dispatch.emit(read(file).await) });
    }
}

async fn read(file: File) -> Action {
    if !Source::fits_inline(file.size() as usize) {
        return Action::EditSource(Source::large(&file.name(), file.into()));
    }
    match JsFuture::from(file.array_buffer()).await {
        Ok(bytes) => Action::EditSource(Source::Inline(Uint8Array::new(&bytes).to_vec().into())),
        Err(_) => Action::Notify(Some(format!("“{}” could not be read. Is it a folder?", file.name()))),
    }
}

/// Takes files dropped anywhere on the page, which the browser would otherwise open in its place.
pub fn use_dropped_files(dispatch: Callback<Action>) -> impl Hook<Output = ()> {
    use_listener(&["dragover", "drop"], move |event| {
        let transfer = event.dyn_ref::<DragEvent>().and_then(DragEvent::data_transfer);
        if let Some(transfer) = transfer.filter(|transfer| transfer.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
            if event.type_() == "drop" {
                open_files(transfer.files(), &dispatch);
            }
        }
    })
}
