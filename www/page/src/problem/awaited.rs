//! Requests to the worker as futures. Dropping one cancels its request.

use std::cell::Cell;
use std::rc::Rc;

use futures::channel::oneshot;
use futures::future::{AbortHandle, FutureExt, abortable};
use js_sys::Array;
use model::problem::job::Job;
use model::problem::solving::Failure;
use model::views::export::CodeFile;
use model::worker::WorkerQuery;
use wasm_bindgen::UnwrapThrowExt;
use wasm_bindgen_futures::spawn_local;
use web_sys::Blob;
use yew::Callback;

use super::remote::{Fetch, Ticket, ask, ask_for_pieces};

/// Work that goes on for as long as this is kept.
pub struct Task(AbortHandle);

impl Task {
    pub fn start(work: impl Future<Output = ()> + 'static) -> Self {
        let (work, handle) = abortable(work.boxed_local());
        spawn_local(work.map(drop));
        Self(handle)
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        self.0.abort();
    }
}

/// The worker's answer to a query.
pub async fn answer<Q: WorkerQuery>(job: Rc<Job>, query: Q) -> Result<Q::Answer, Failure> {
    outcome(|listener| ask(&job, query, listener)).await
}

/// A file that the worker writes. `on_size` hears how many bytes there are so far.
pub async fn written(job: Rc<Job>, file: CodeFile, on_size: Callback<u64>) -> Result<Blob, Failure> {
    let pieces = Array::new();
    let gathered = pieces.clone();
    let size = Cell::new(0);
    let on_piece = move |piece: Blob| {
        gathered.push(&piece);
        size.set(size.get() + piece.size() as u64);
        on_size.emit(size.get());
    };
    outcome(|listener| ask_for_pieces(&job, file, on_piece, listener)).await?;
    Ok(Blob::new_with_blob_sequence(&pieces).unwrap_throw())
}

async fn outcome<A: 'static>(send: impl FnOnce(Box<dyn Fn(Fetch<A>)>) -> Ticket) -> Result<A, Failure> {
    let (sender, receiver) = oneshot::channel();
    let sender = Cell::new(Some(sender));
    let _ticket = send(Box::new(move |fetch| {
        let result = match fetch {
            Fetch::Working(_) => return,
            Fetch::Done(answer) => Ok(answer),
            Fetch::Failed(failure) => Err(failure),
        };
        drop(sender.take().map(|sender| sender.send(result)));
    }));
    receiver.await.expect("the ticket keeps the sender alive")
}
