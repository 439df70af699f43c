//! The page's end of the line to the worker: a queue of requests, each cancelled by dropping its ticket.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use model::problem::job::Job;
use model::problem::solving::{Failure, Report};
use model::views::export::CodeFile;
use model::worker::{Request, Wanted, WorkerLoss, WorkerQuery, decode_reply};
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, ErrorEvent, MessageEvent, Worker};

use super::storage::held_copy;

/// A cancelled request gets this long to finish, because restarting the worker would take longer.
const GRACE_MS: u32 = 80;

#[wasm_bindgen]
extern "C" {
    /// Defined by www/shell.js, which has the compiled program at hand.
    #[wasm_bindgen(catch, js_name = startWorker)]
    fn start_worker() -> Result<Worker, JsValue>;
}

/// News of a request to the worker.
pub enum Fetch<A> {
    /// The share done.
    Working(f64),
    Done(A),
    Failed(Failure),
}

/// What the worker sends about a request.
enum News {
    /// The reply is still encoded.
    Fetch(Fetch<Vec<u8>>),
    Piece(Blob),
}

type Listener = dyn Fn(News);

/// Keeps a request alive.
pub struct Ticket(#[expect(dead_code, reason = "it is only there to be dropped")] Rc<Listener>);

struct Pending {
    request: Request,
    /// The browser's copy of the job's data, if that is a large file.
    copy: Option<Blob>,
    listener: Weak<Listener>,
}

#[derive(Default)]
struct Remote {
    worker: Option<(Worker, [EventListener; 2])>,
    is_ready: bool,
    /// The message of the worker's panic, which comes before its error.
    panic: Option<String>,
    running: Option<Pending>,
    queue: VecDeque<Pending>,
    grace: Option<Timeout>,
}

thread_local! {
    static REMOTE: RefCell<Remote> = RefCell::default();
}

/// Asks the worker a query about a job, and reports to `listener` for as long as the ticket is kept.
pub fn ask<Q: WorkerQuery>(job: &Rc<Job>, query: Q, listener: impl Fn(Fetch<Q::Answer>) + 'static) -> Ticket {
    send(
        Request { job: job.clone(), wanted: Wanted::Answer(query.into_question().into()) },
        decoding(listener, drop),
    )
}

/// Asks the worker to read and solve a job, and reports to `listener` for as long as the ticket is kept.
pub fn ask_for_report(job: &Rc<Job>, listener: impl Fn(Fetch<Report>) + 'static) -> Ticket {
    send(Request { job: job.clone(), wanted: Wanted::Report }, decoding(listener, drop))
}

/// Asks the worker to write a file. Each piece is a blob, whose bytes never enter this thread.
pub fn ask_for_pieces(
    job: &Rc<Job>,
    file: CodeFile,
    on_piece: impl Fn(Blob) + 'static,
    listener: impl Fn(Fetch<()>) + 'static,
) -> Ticket {
    send(Request { job: job.clone(), wanted: Wanted::File(file) }, decoding(listener, on_piece))
}

fn decoding<A: DeserializeOwned>(
    listener: impl Fn(Fetch<A>) + 'static,
    on_piece: impl Fn(Blob) + 'static,
) -> Rc<Listener> {
    Rc::new(move |news| {
        listener(match news {
            News::Piece(piece) => return on_piece(piece),
            News::Fetch(Fetch::Working(done)) => Fetch::Working(done),
            News::Fetch(Fetch::Done(bytes)) => decode_reply(&bytes).map_or_else(Fetch::Failed, Fetch::Done),
            News::Fetch(Fetch::Failed(failure)) => Fetch::Failed(failure),
        });
    })
}

fn send(request: Request, listener: Rc<Listener>) -> Ticket {
    let copy = request.job.source.content_id().and_then(held_copy);
    let pending = Pending { request, copy, listener: Rc::downgrade(&listener) };
    REMOTE.with_borrow_mut(|remote| remote.queue.push_back(pending));
    end_cancelled_work();
    go_on();
    Ticket(listener)
}

/// Soon ends long work whose ticket has been dropped. Otherwise that runs on until there is another request.
pub fn end_cancelled_work() {
    REMOTE.with_borrow_mut(|remote| {
        if remote.running.is_some() && remote.grace.is_none() {
            let interrupt = || {
                REMOTE.with_borrow_mut(Remote::interrupt);
                go_on();
            };
            remote.grace = Some(Timeout::new(GRACE_MS, interrupt));
        }
    });
}

/// Starts the worker if there is none, and gives it the next request if it is free.
fn go_on() {
    if REMOTE.with_borrow_mut(Remote::send_next).is_err() {
        lose_worker(WorkerLoss::NotStarted);
    }
}

fn on_message(message: &JsValue) {
    let news = REMOTE.with_borrow_mut(|remote| {
        remote.is_ready = true;
        if let Some(done) = message.as_f64() {
            Some((remote.running.as_ref()?.listener.upgrade()?, News::Fetch(Fetch::Working(done))))
        } else if let Some(piece) = message.dyn_ref::<Blob>() {
            Some((remote.running.as_ref()?.listener.upgrade()?, News::Piece(piece.clone())))
        } else if let Some(reply) = message.dyn_ref::<Uint8Array>() {
            Some((remote.running.take()?.listener.upgrade()?, News::Fetch(Fetch::Done(reply.to_vec()))))
        } else {
            remote.panic = message.as_string();
            None
        }
    });
    go_on();
    // A listener may ask again, so it is called once the queue is no longer borrowed.
    if let Some((listener, news)) = news {
        listener(news);
    }
}

fn on_error(event: &web_sys::Event) {
    let message = event.dyn_ref::<ErrorEvent>().map(ErrorEvent::message).unwrap_or_default();
    let (is_ready, panic) = REMOTE.with_borrow_mut(|remote| (remote.is_ready, remote.panic.take()));
    lose_worker(if is_ready { WorkerLoss::of_error(&message, panic) } else { WorkerLoss::NotStarted });
}

/// Fails every request. The next one starts a new worker.
fn lose_worker(loss: WorkerLoss) {
    let lost: Vec<Pending> = REMOTE.with_borrow_mut(|remote| {
        remote.stop();
        remote.running.take().into_iter().chain(remote.queue.drain(..)).collect()
    });
    for listener in lost.iter().filter_map(|pending| pending.listener.upgrade()) {
        listener(News::Fetch(Fetch::Failed(loss.clone().into())));
    }
}

impl Remote {
    fn stop(&mut self) {
        self.is_ready = false;
        if let Some((worker, _)) = self.worker.take() {
            worker.terminate();
        }
    }

    /// Wasm cannot be interrupted, so work that nobody waits for is ended with its worker.
    fn interrupt(&mut self) {
        self.grace = None;
        self.queue.retain(|pending| pending.listener.strong_count() > 0);
        let Some(running) = &self.running else { return };
        let is_outdated = self.queue.back().is_some_and(|next| running.request.job != next.request.job);
        if running.listener.strong_count() == 0 && (running.request.is_long() || is_outdated) {
            self.running = None;
            self.stop();
        }
    }

    fn send_next(&mut self) -> Result<(), JsValue> {
        self.queue.retain(|pending| pending.listener.strong_count() > 0);
        if self.worker.is_none() && !self.queue.is_empty() {
            let worker = start_worker()?;
            let listeners = [
                EventListener::new(&worker, "message", |event| {
                    on_message(&event.unchecked_ref::<MessageEvent>().data())
                }),
                EventListener::new(&worker, "error", on_error),
            ];
            self.worker = Some((worker, listeners));
        }
        let Some((worker, _)) = self.worker.as_ref().filter(|_| self.is_ready && self.running.is_none())
        else {
            return Ok(());
        };
        self.grace = None;
        self.running = self.queue.pop_front();
        self.running.as_ref().map_or(Ok(()), |Pending { request, copy, .. }| {
            worker.post_message(&Array::of2(
                &Uint8Array::from(request.encode().as_slice()),
                &copy.clone().into(),
            ))
        })
    }
}
