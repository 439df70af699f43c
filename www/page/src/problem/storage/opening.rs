//! Makes a source of a file or a paste. It is read here and sent nowhere.

use std::cell::Cell;
use std::rc::Rc;

use bounded_huffman::limits::MAX_INPUT_BYTES;
use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use model::problem::job::{ContentHasher, Contents, Source};
use model::state::Action;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Blob;
use yew::Callback;

use super::copies::{held_copy, hold, list_kept_files};
use super::database;
use super::workbook::stop_reading_sheet;
use crate::browser;

/// A large file is hashed in pieces of this size, so that the page keeps responding.
const PIECE_BYTES: usize = 2 << 20;
/// A file is shown once it is stored, so that a reload finds it. A slow store gets only this long.
const STORE_PATIENCE_MS: u32 = 2000;

thread_local! {
    /// Counts the openings, so that a slow one cannot overtake a later one.
    static LATEST: Cell<u32> = const { Cell::new(0) };
}

/// Makes sure that no file which is still being read will be shown.
pub fn abandon_opening() {
    LATEST.set(LATEST.get().wrapping_add(1));
    stop_reading_sheet();
}

/// Reads data, and dispatches `action` with it.
pub fn open_data(name: String, data: Blob, action: fn(Source) -> Action, dispatch: Callback<Action>) {
    Opening::start(&dispatch).take_in(name, data, dispatch.reform(action));
}

/// One file on its way to becoming the data. Once a later one has started, it shows nothing more.
#[derive(Clone)]
pub(super) struct Opening {
    turn: u32,
    pub dispatch: Callback<Action>,
}

impl Opening {
    pub fn start(dispatch: &Callback<Action>) -> Self {
        abandon_opening();
        Self { turn: LATEST.get(), dispatch: dispatch.clone() }
    }

    pub fn is_latest(&self) -> bool {
        LATEST.get() == self.turn
    }

    /// Says that a file is being opened, if it is large enough to keep the user waiting.
    pub fn announce(&self, name: &str, data: &Blob) {
        if self.is_latest() {
            self.dispatch
                .emit(Action::Opening((!Source::fits_inline(data.size() as u64)).then(|| name.into())));
        }
    }

    /// Leaves the data as it was, and says why.
    pub fn fail(&self, message: String) {
        if self.is_latest() {
            self.dispatch.emit(Action::Warn(Some(message)));
            self.dispatch.emit(Action::Opening(None));
        }
    }

    /// Reads and stores data, and gives its source to `on_read`.
    pub fn take_in(self, name: String, data: Blob, on_read: Callback<Source>) {
        self.announce(&name, &data);
        spawn_local(async move {
            let source = match read(&name, &data).await {
                Ok(source) => source,
                Err(error) => return self.fail(unreadable(&name, &error)),
            };
            let id = source.content_id();
            let dispatch = self.dispatch.clone();
            let source = Cell::new(Some(source));
            let show = Rc::new(move || {
                if let Some(source) = source.take().filter(|_| self.is_latest()) {
                    on_read.emit(source);
                    self.dispatch.emit(Action::Opening(None));
                }
            });
            if let Some((id, copy)) = id.and_then(|id| Some((id, held_copy(id)?))) {
                let show_early = show.clone();
                let _patience = Timeout::new(STORE_PATIENCE_MS, move || show_early());
                // A refusal shows in the list of kept files, and the page then warns of it.
                let _ = database::save(id, &copy).await;
                list_kept_files(dispatch).await;
            }
            show();
        });
    }
}

/// A `File` only points at the disk, and fails once that has been saved again. So a large one is copied.
async fn read(name: &str, data: &Blob) -> Result<Source, JsValue> {
    let size = data.size() as u64;
    if Source::fits_inline(size) {
        return Ok(Source::Inline(bytes_of(data).await?.to_vec().into()));
    }
    if size > MAX_INPUT_BYTES as u64 {
        return Ok(Source::large(name, Contents::Oversized(size)));
    }
    let mut hasher = ContentHasher::default();
    let pieces = Array::new();
    for start in (0..size as usize).step_by(PIECE_BYTES) {
        let piece =
            bytes_of(&data.slice_with_f64_and_f64(start as f64, (start + PIECE_BYTES) as f64)?).await?;
        hasher.add(&piece.to_vec());
        pieces.push(&browser::blob(&piece));
    }
    let id = hasher.finish();
    hold(id, Blob::new_with_blob_sequence(&pieces)?);
    Ok(Source::large(name, Contents::Copied(id)))
}

pub(super) async fn bytes_of(blob: &Blob) -> Result<Uint8Array, JsValue> {
    Ok(Uint8Array::new(&JsFuture::from(blob.array_buffer()).await?))
}

/// The File API names two causes: the file is not there, or it has changed or may not be read.
pub(super) fn unreadable(name: &str, error: &JsValue) -> String {
    let cause = match browser::error_name(error).as_str() {
        "NotFoundError" => "it is a folder, or it has been moved".into(),
        "NotReadableError" => "it changed while it was being read, or the browser may not read it".into(),
        other => format!("the browser reports {other}"),
    };
    format!("“{name}” could not be read: {cause}.")
}
