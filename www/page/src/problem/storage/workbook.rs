//! Opens workbooks. A sheet becomes the data as CSV, so a link, a reload and Back need no workbook.
//! The tab holds the latest one, for its other sheets.

use std::cell::RefCell;
use std::rc::Rc;

use bounded_huffman::input::OptionKey;
use bounded_huffman::limits::MAX_INPUT_BYTES;
use js_sys::{Promise, Uint8Array};
use model::problem::job::Source;
use model::state::{Action, TextBox};
use model::text::size_in_words;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, File};
use yew::Callback;

use super::opening::{Opening, bytes_of, unreadable};
use crate::browser;

/// How a zip archive starts, and how the compound file of an xls or an encrypted xlsx does.
const SIGNATURES: [[u8; 4]; 2] = [*b"PK\x03\x04", [0xd0, 0xcf, 0x11, 0xe0]];
/// The form of the CSV is known, so the reader must not guess that 1.234 is 1234, or the cells 12 and 7 are 12.7.
/// Counting goes on with new data, and would count its commas.
const CSV_OPTIONS: [(OptionKey, &str); 3] =
    [(OptionKey::Count, ""), (OptionKey::Separator, "comma"), (OptionKey::Decimal, "point")];

struct Workbook {
    name: String,
    /// The box into which its sheets go.
    text_box: TextBox,
    copy: Blob,
    titles: RefCell<Vec<String>>,
    /// The sheets that have been the data, by their indexes. The latest comes first, as two may be equal.
    shown: RefCell<Vec<(usize, Source)>>,
}

thread_local! {
    static HELD: RefCell<Option<Rc<Workbook>>> = const { RefCell::new(None) };
    static WATCHERS: RefCell<[Callback<()>; 2]> = RefCell::default();
}

/// If this data is a sheet of the held workbook, the titles of all its sheets and the index of that one.
pub fn sheets_around(source: &Source) -> Option<(Vec<String>, usize)> {
    let workbook = HELD.with_borrow(Clone::clone)?;
    let &(index, _) = workbook.shown.borrow().iter().find(|(_, shown)| shown == source)?;
    Some((workbook.titles.borrow().clone(), index))
}

/// Names who is told, for one of the boxes, when a sheet has been opened or refused. The data may then be just as it was.
pub fn watch_workbook(text_box: TextBox, watcher: Callback<()>) {
    WATCHERS.with_borrow_mut(|watchers| watchers[text_box as usize] = watcher);
}

fn tell_watcher(workbook: &Workbook) {
    WATCHERS.with_borrow(|watchers| watchers[workbook.text_box as usize].clone()).emit(());
}

/// Opens a file in one of the boxes, or one of its sheets if it is a workbook.
pub fn open_file(file: File, text_box: TextBox, dispatch: &Callback<Action>) {
    let opening = Opening::start(dispatch);
    let name = file.name();
    // Even the first bytes can be slow to come, as from a network drive.
    opening.announce(&name, &file);
    spawn_local(async move {
        if !may_be_workbook(&file).await.unwrap_or(false) {
            return open_as_it_is(opening, text_box, name, file.into());
        }
        if file.size() > MAX_INPUT_BYTES as f64 {
            let limit = size_in_words(MAX_INPUT_BYTES as u64);
            return opening.fail(refusal(&name, &format!("it is larger than the limit of {limit}.")));
        }
        // A `File` fails once it has been saved again, so the other sheets are read from a copy.
        match bytes_of(&file).await {
            Ok(bytes) => {
                let copy = browser::blob(&bytes);
                let workbook =
                    Workbook { name, text_box, copy, titles: RefCell::default(), shown: RefCell::default() };
                read(opening, Rc::new(workbook), None);
            }
            Err(error) => opening.fail(unreadable(&name, &error)),
        }
    });
}

/// Opens another sheet of the held workbook.
pub fn open_sheet(index: usize, dispatch: &Callback<Action>) {
    if let Some(workbook) = HELD.with_borrow(Clone::clone) {
        read(Opening::start(dispatch), workbook, Some(index));
    }
}

fn open_as_it_is(opening: Opening, text_box: TextBox, name: String, data: Blob) {
    let on_read = opening.dispatch.reform(move |source| text_box.open(source));
    opening.take_in(name, data, on_read);
}

async fn may_be_workbook(file: &Blob) -> Result<bool, JsValue> {
    let start = bytes_of(&file.slice_with_f64_and_f64(0.0, 4.0)?).await?.to_vec();
    Ok(SIGNATURES.iter().any(|signature| start == signature))
}

fn read(opening: Opening, workbook: Rc<Workbook>, index: Option<usize>) {
    spawn_local(async move {
        if !opening.is_latest() {
            return;
        }
        opening.dispatch.emit(Action::Opening(Some(workbook.name.clone())));
        match read_sheet(&workbook.copy, index).await {
            Ok(Some(sheet)) => show(opening, workbook, &sheet),
            Ok(None) => {
                open_as_it_is(opening, workbook.text_box, workbook.name.clone(), workbook.copy.clone())
            }
            Err(cause) if opening.is_latest() => {
                opening.fail(refusal(&workbook.name, &cause));
                tell_watcher(&workbook);
            }
            Err(_) => {}
        }
    });
}

fn show(opening: Opening, workbook: Rc<Workbook>, sheet: &Sheet) {
    let index = sheet.index();
    let titles = sheet.titles();
    let dispatch = opening.dispatch.clone();
    let name = format!("{}, {}", workbook.name, titles[index]);
    let warning = sheet.warning();
    workbook.titles.replace(titles);
    let on_read = Callback::from(move |source: Source| {
        workbook.shown.borrow_mut().insert(0, (index, source.clone()));
        HELD.set(Some(workbook.clone()));
        dispatch.emit(workbook.text_box.open(source));
        for (key, value) in CSV_OPTIONS {
            dispatch.emit(workbook.text_box.set_option(key, value.into()));
        }
        dispatch.emit(Action::Warn(warning.clone()));
        tell_watcher(&workbook);
    });
    opening.take_in(name, browser::blob(&sheet.csv()), on_read);
}

fn refusal(name: &str, cause: &str) -> String {
    format!("“{name}” could not be opened: {cause}")
}

// The page's end of www/workbook.js, which reads a sheet in a worker of its own.
#[wasm_bindgen]
extern "C" {
    /// The `Sheet` of the crate in www/workbook/.
    type Sheet;
    #[wasm_bindgen(method, getter)]
    fn titles(this: &Sheet) -> Vec<String>;
    #[wasm_bindgen(method, getter)]
    fn index(this: &Sheet) -> usize;
    #[wasm_bindgen(method, getter)]
    fn csv(this: &Sheet) -> Uint8Array;
    #[wasm_bindgen(method, getter)]
    fn warning(this: &Sheet) -> Option<String>;

    #[wasm_bindgen(js_name = readSheet)]
    fn start_reading_sheet(file: &Blob, index: Option<usize>) -> Promise;
    #[wasm_bindgen(js_name = stopReadingSheet)]
    pub fn stop_reading_sheet();
}

/// The sheet at `index`, or without one the first that holds numbers. It is `None` if the file is no workbook.
/// An error is the cause, in words.
async fn read_sheet(file: &Blob, index: Option<usize>) -> Result<Option<Sheet>, String> {
    let reply = JsFuture::from(start_reading_sheet(file, index)).await;
    reply.map(|sheet| (!sheet.is_null()).then(|| sheet.unchecked_into())).map_err(|cause| {
        cause.as_string().unwrap_or_else(|| "the browser would not start a worker to read it.".into())
    })
}
