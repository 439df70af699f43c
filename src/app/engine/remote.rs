//! The page's side of the worker: a queue of requests, each cancelled by dropping its ticket.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, MessageEvent, Worker};

use super::worker::Request;
use super::{Job, Source};
use crate::app::browser;

/// Restarting costs more than this, so a cancelled request first gets this long to finish.
const GRACE_MS: u32 = 80;

pub enum Reply {
    Progress(f64),
    Answer(Vec<u8>),
    /// The worker could not start, or stopped.
    Lost,
}

type Listener = dyn Fn(Reply);

/// Keeps a request alive.
pub struct Ticket(#[expect(dead_code, reason = "it is only there to be dropped")] Rc<Listener>);

struct Pending {
    job: Rc<Job>,
    name: &'static str,
    query: Vec<u8>,
    is_long: bool,
    listener: Weak<Listener>,
}

#[derive(Default)]
struct Remote {
    worker: Option<(Worker, [EventListener; 2])>,
    is_ready: bool,
    running: Option<Pending>,
    queue: VecDeque<Pending>,
    /// The last source sent, its number, and its data.
    source: Option<(Source, u32, Blob)>,
    grace: Option<Timeout>,
}

thread_local! {
    static REMOTE: RefCell<Remote> = RefCell::default();
}

pub fn ask(
    job: Rc<Job>,
    name: &'static str,
    query: Vec<u8>,
    is_long: bool,
    listener: Rc<Listener>,
) -> Ticket {
    let pending = Pending { job, name, query, is_long, listener: Rc::downgrade(&listener) };
    let is_started = REMOTE.with_borrow_mut(|remote| {
        remote.queue.push_back(pending);
        if remote.running.is_some() && remote.grace.is_none() {
            remote.grace = Some(Timeout::new(GRACE_MS, || REMOTE.with_borrow_mut(Remote::interrupt)));
        }
        remote.send_next().is_some()
    });
    if !is_started {
        receive(None);
    }
    Ticket(listener)
}

/// Ends the worker and frees its memory.
pub fn stop_worker() {
    REMOTE.take().stop();
}

/// Handles a message from the worker, or with `None` its loss.
fn receive(message: Option<JsValue>) {
    // Listeners may ask again, so they are called once the queue is no longer borrowed.
    let replies = REMOTE.with_borrow_mut(|remote| {
        let Some(message) = message else {
            remote.stop();
            let lost = remote.running.take().into_iter().chain(remote.queue.drain(..));
            return lost.map(|pending| (pending.listener, Reply::Lost)).collect();
        };
        remote.is_ready = true;
        let reply = match message.as_f64() {
            Some(done) => {
                remote.running.as_ref().map(|running| (running.listener.clone(), Reply::Progress(done)))
            }
            None => remote
                .running
                .take()
                .map(|running| (running.listener, Reply::Answer(Uint8Array::new(&message).to_vec()))),
        };
        remote.send_next();
        Vec::from_iter(reply)
    });
    for (listener, reply) in replies {
        if let Some(listener) = listener.upgrade() {
            listener(reply);
        }
    }
}

impl Remote {
    fn start() -> Option<(Worker, [EventListener; 2])> {
        let folder =
            browser::document().query_selector("meta[name=build]").ok()??.get_attribute("content")?;
        let worker = Worker::new(&format!("{folder}worker.js")).ok()?;
        let listeners = [
            EventListener::new(&worker, "message", |event| {
                receive(Some(event.unchecked_ref::<MessageEvent>().data()))
            }),
            EventListener::new(&worker, "error", |_| receive(None)),
        ];
        Some((worker, listeners))
    }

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
        let (Some(running), Some(next)) = (&self.running, self.queue.back()) else { return };
        if running.listener.strong_count() == 0 && (running.is_long || running.job != next.job) {
            self.running = None;
            self.stop();
            self.send_next();
        }
    }

    fn send_next(&mut self) -> Option<()> {
        if self.worker.is_none() {
            self.worker = Some(Self::start()?);
        }
        self.queue.retain(|pending| pending.listener.strong_count() > 0);
        if !self.is_ready || self.running.is_some() {
            return Some(());
        }
        self.grace = None;
        let Some(next) = self.queue.pop_front() else { return Some(()) };
        let (source, data) = self.numbered_data(&next.job.source)?;
        let (options, settings) = (next.job.options.clone(), next.job.settings.clone());
        let request =
            Request { source, options, settings, name: next.name.into(), query: next.query.clone() };
        let header = Uint8Array::from(postcard::to_allocvec(&request).ok()?.as_slice());
        self.running = Some(next);
        self.worker.as_ref()?.0.post_message(&Array::of2(&header, &data)).ok()
    }

    fn numbered_data(&mut self, source: &Source) -> Option<(u32, Blob)> {
        if self.source.as_ref().is_none_or(|(known, ..)| known != source) {
            let data = match source {
                Source::Inline(bytes) => browser::blob(&Uint8Array::from(&**bytes)),
                Source::Large(file) => file.blob.clone(),
            };
            self.source = Some((source.clone(), self.source.as_ref().map_or(0, |known| known.1 + 1), data));
        }
        self.source.as_ref().map(|(_, number, data)| (*number, data.clone()))
    }
}
