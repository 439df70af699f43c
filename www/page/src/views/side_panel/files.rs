//! Files that are picked or dropped.

use bounded_huffman::input::Count;
use model::link::Link;
use model::state::Action;
use wasm_bindgen::JsCast;
use web_sys::FileList;
use yew::prelude::*;

use crate::browser;
use crate::problem::storage::{open_data, open_file};
use crate::widgets::use_listener;

/// Opens a file that was picked or dropped. While bytes are counted, even a workbook stays as it is.
fn open_files(files: Option<FileList>, count: Option<Count>, dispatch: &Callback<Action>) {
    let Some(files) = files else { return };
    if files.length() > 1 {
        return dispatch.emit(Action::Warn(Some("Several files were given. Open one at a time.".into())));
    }
    match files.get(0) {
        Some(file) if count == Some(Count::Bytes) => {
            open_data(file.name(), file.into(), Action::OpenData, dispatch.clone());
        }
        Some(file) => open_file(file, dispatch),
        None => {}
    }
}

/// Takes files dropped anywhere on the page, which the browser would otherwise open in its place.
#[hook]
pub fn use_dropped_files(dispatch: Callback<Action>) {
    use_listener(&["dragover", "drop"], move |event| {
        let transfer = event.dyn_ref::<DragEvent>().and_then(DragEvent::data_transfer);
        if let Some(transfer) = transfer.filter(|transfer| transfer.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
            if event.type_() == "drop" {
                let (link, _) = Link::decode(&browser::fragment());
                open_files(transfer.files(), link.own.job.options.count(), &dispatch);
            }
        }
    });
}
