//! Files that are picked or dropped.

use model::state::Action;
use wasm_bindgen::JsCast;
use web_sys::FileList;
use yew::prelude::*;

use crate::storage::open_data;
use crate::widgets::use_listener;

pub fn open_files(files: Option<FileList>, dispatch: &Callback<Action>) {
    let Some(files) = files else { return };
    if files.length() > 1 {
        return dispatch.emit(Action::Warn(Some("Several files were given. Open one at a time.".into())));
    }
    if let Some(file) = files.get(0) {
        open_data(file.name(), file.into(), Action::OpenData, dispatch.clone());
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
