//! What the buttons of the Export dialog do. Each reports on the dialog's status line.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Uint8Array;
use model::problem::solving::{Failure, Solved};
use model::views::export::{GetPrintout, Printout};
use model::worker::WorkerQuery;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Blob, Element};
use yew::prelude::*;

use super::download;
use super::pictures::{png, svg};
use super::printout::SheetsProps;
use crate::problem::remote::{Fetch, Ticket, ask};

#[derive(Clone)]
pub struct Saver {
    pub solved: Solved,
    pub status: UseStateSetter<String>,
    pub sheets: UseStateSetter<Option<SheetsProps>>,
    /// The latest request to the worker, which ends with the dialog.
    pub request: Rc<RefCell<Option<Ticket>>>,
}

impl Saver {
    /// Saves a text that the worker writes.
    pub fn save_text<Q>(&self, query: Q, name: String, media_type: &'static str)
    where
        Q: WorkerQuery<Answer = Result<String, Failure>>,
    {
        let status = self.status.clone();
        status.set(format!("Writing {name}…"));
        let ticket = ask(&self.solved.job, query, move |fetch| match fetch {
            Fetch::Working(_) => {}
            Fetch::Done(Ok(text)) => {
                status.set(save(&name, download::typed_blob(&Uint8Array::from(text.as_bytes()), media_type)));
            }
            Fetch::Done(Err(failure)) | Fetch::Failed(failure) => status.set(failure.message),
        });
        self.request.replace(Some(ticket));
    }

    /// Saves a drawing of the stage. `kind` is "SVG" or "PNG".
    pub fn save_picture(&self, drawing: &Element, name: &str, kind: &'static str) {
        let name = format!("{name}.{}", kind.to_ascii_lowercase());
        let drawing = drawing.clone();
        let status = self.status.clone();
        spawn_local(async move {
            let blob = if kind == "SVG" { svg(&drawing).await } else { png(&drawing).await };
            status.set(save(&name, blob));
        });
    }

    pub fn print(&self, query: GetPrintout, layout: &'static str) {
        let solved = self.solved.clone();
        let status = self.status.clone();
        let sheets = self.sheets.clone();
        status.set("Drawing the steps…".into());
        let ticket = ask(&self.solved.job, query, move |fetch: Fetch<Printout>| match fetch {
            Fetch::Working(_) => {}
            Fetch::Done(printout) => {
                status.set(printout.report());
                sheets.set(Some(SheetsProps { solved: solved.clone(), printout: Rc::new(printout), layout }));
            }
            Fetch::Failed(failure) => status.set(failure.message),
        });
        self.request.replace(Some(ticket));
    }
}

/// Hands a file to the browser, and says how that went.
fn save(name: &str, blob: Result<Blob, JsValue>) -> String {
    match blob.and_then(|blob| download::save(name, &blob)) {
        Ok(()) => format!("Saved {name}."),
        Err(_) => "The browser would not make this file.".into(),
    }
}
