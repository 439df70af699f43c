//! The worker's side: keeps the last table and study, and answers one request at a time.
//!
//! A request is `[header, data]`: a [`Request`] in postcard, and the job's data as a `Blob`.
//! The worker posts `null` once it listens, numbers for progress, and bytes for an answer.

use js_sys::{Array, Uint8Array};
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, DedicatedWorkerGlobalScope, FileReaderSync, MessageEvent};

use super::study::{self, Outcome, ReadTable};
use super::{Study, code, export, queries, tradeoffs};
use crate::app::fields::Fields;
use crate::input::{Options, check_size};
use crate::solver::solve::Fastest;

/// The name under which a job's [`Outcome`] is asked for.
pub(super) const OUTCOME: &str = "outcome";

#[derive(Serialize, Deserialize)]
pub(super) struct Request {
    /// Changes whenever the data does.
    pub source: u32,
    pub options: Options,
    pub settings: Fields,
    pub name: String,
    pub query: Vec<u8>,
}

#[derive(Default)]
struct Memory {
    table: Option<((u32, Options), ReadTable)>,
    opened: Option<(Fields, (Outcome, Option<Study>))>,
}

/// Listens for requests from the page.
pub fn start() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let mut memory = Memory::default();
    let post = {
        let scope = scope.clone();
        // Plain numbers and bytes can always be posted.
        move |message: JsValue| drop(scope.post_message(&message))
    };
    post(JsValue::NULL);
    gloo_events::EventListener::new(&scope, "message", move |event| {
        let parts: Array = event.unchecked_ref::<MessageEvent>().data().unchecked_into();
        let request = postcard::from_bytes(&Uint8Array::new(&parts.get(0)).to_vec());
        let progress = |done: f64| post(done.into());
        let answer =
            request.ok().and_then(|request| memory.serve(request, parts.get(1).unchecked_ref(), &progress));
        post(Uint8Array::from(answer.unwrap_or_default().as_slice()).into());
    })
    .forget();
}

impl Memory {
    fn serve(&mut self, request: Request, data: &Blob, progress: &dyn Fn(f64)) -> Option<Vec<u8>> {
        let key = (request.source, request.options);
        if self.table.as_ref().is_none_or(|(known, _)| *known != key) {
            // Freed first, so that two large tables are never held at once.
            *self = Self::default();
            // A file past the limit may not even fit in memory, so it is refused unread.
            let table = match check_size(data.size() as usize) {
                Ok(()) => {
                    let buffer = FileReaderSync::new().ok()?.read_as_array_buffer(data).ok()?;
                    progress(0.1);
                    study::read(&Uint8Array::new(&buffer).to_vec(), &key.1)
                }
                Err(refusal) => Err(refusal),
            };
            self.table = Some((key, table));
        }
        if self.opened.as_ref().is_none_or(|(known, _)| *known != request.settings) {
            self.opened = None;
            progress(0.6);
            let opened = study::open(&self.table.as_ref()?.1, &request.settings, &Fastest);
            self.opened = Some((request.settings, opened));
        }
        let (_, (outcome, study)) = self.opened.as_ref()?;
        if request.name == OUTCOME {
            return postcard::to_allocvec(outcome).ok();
        }
        let mut served =
            [queries::SERVED, export::SERVED, code::SERVED, tradeoffs::SERVED].into_iter().flatten();
        (served.find(|served| served.name == request.name)?.answer)(&request.query, study.as_ref()?, progress)
    }
}
