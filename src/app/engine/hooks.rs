//! How components get at the engine, without caring which thread it runs on.

use std::rc::Rc;

use serde::de::DeserializeOwned;
use yew::prelude::*;

use super::remote::{self, Reply, Ticket};
use super::study::{self, Outcome};
use super::worker::OUTCOME;
use super::{Failure, Job, Query, Study, Summary};
use crate::Problem;
use crate::app::browser;
use crate::app::fields::Fields;
use crate::input::Reading;
use crate::solver::solve::Plain;

/// Sent to the window when the worker is lost with an answer that a view waits for.
pub const ANSWER_LOST: &str = "answer-lost";

/// A solved job. Two sessions are equal only if one is a clone of the other.
#[derive(Clone)]
pub struct Session {
    pub job: Rc<Job>,
    pub summary: Rc<Summary>,
    /// The study, if it is on this thread.
    study: Option<Rc<Study>>,
}

impl PartialEq for Session {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.summary, &other.summary)
    }
}

/// Where a job stands.
#[derive(Clone, Default, PartialEq)]
pub struct Standing {
    /// The job's own session, or else the last good one.
    pub session: Option<Session>,
    pub reading: Rc<Reading>,
    pub saved_settings: Option<Fields>,
    pub failure: Option<Failure>,
    /// The share done, while the worker is at it.
    pub progress: Option<f64>,
}

impl Standing {
    fn new(job: &Rc<Job>, (outcome, study): (Outcome, Option<Study>)) -> Self {
        let session = |summary: &Summary| Session {
            job: job.clone(),
            summary: Rc::new(summary.clone()),
            study: study.map(Rc::new),
        };
        Self {
            session: outcome.result.as_ref().ok().map(session),
            reading: Rc::new(outcome.reading),
            saved_settings: outcome.saved_settings,
            failure: outcome.result.err(),
            progress: None,
        }
    }

    /// Solves a small job at once, by the plain algorithm: the tuned one would add to the first download.
    pub fn local(job: &Rc<Job>) -> Option<Self> {
        Some(Self::new(
            job,
            study::open(&study::read(job.local_bytes()?, &job.options), &job.settings, &Plain),
        ))
    }
}

impl Session {
    /// The answer to a query, if the job is small enough to be on this thread.
    pub fn answer_now<Q: Query>(&self, query: &Q) -> Option<Q::Answer> {
        self.study.as_ref().map(|study| query.answer(study, &|_| {}))
    }

    /// The problem itself, likewise.
    pub fn problem(&self) -> Option<Problem> {
        self.study.as_ref().map(|study| study.instance.problem.clone())
    }

    /// Asks the worker, and reports to `listener` for as long as the ticket is kept.
    pub fn ask<Q: Query>(&self, query: &Q, listener: impl Fn(Fetch<Q::Answer>) + 'static) -> Ticket {
        let bytes = postcard::to_allocvec(query).unwrap_or_default();
        remote::ask(
            self.job.clone(),
            Q::NAME,
            bytes,
            Q::IS_LONG,
            Rc::new(move |reply| listener(reply.into())),
        )
    }
}

/// News of a request to the worker.
pub enum Fetch<A> {
    Working(f64),
    Done(A),
    Failed(Failure),
}

impl<A: DeserializeOwned> From<Reply> for Fetch<A> {
    fn from(reply: Reply) -> Self {
        let lost = || Self::Failed(Failure::lost_worker());
        match reply {
            Reply::Progress(done) => Self::Working(done),
            Reply::Answer(bytes) => postcard::from_bytes(&bytes).map_or_else(|_| lost(), Self::Done),
            Reply::Lost => lost(),
        }
    }
}

/// Solves a job, and keeps the last good session for as long as the job has none.
#[hook]
pub fn use_session(job: &Job) -> Standing {
    let job = use_memo(job.clone(), Job::clone);
    let local = use_memo(job.clone(), Standing::local);
    let fetched = use_state(|| None::<(Rc<Job>, Standing)>);
    let last = use_mut_ref(Standing::default);
    let setter = fetched.setter();
    use_effect_with(job.clone(), move |job| {
        let asked = job.clone();
        let listener = move |reply: Reply| {
            let standing = match reply.into() {
                Fetch::Working(done) => Standing { progress: Some(done), ..Standing::default() },
                Fetch::Done(outcome) => Standing::new(&asked, (outcome, None)),
                Fetch::Failed(failure) => Standing { failure: Some(failure), ..Standing::default() },
            };
            setter.set(Some((asked.clone(), standing)));
        };
        let is_remote = job.local_bytes().is_none();
        let ticket =
            is_remote.then(|| remote::ask(job.clone(), OUTCOME, Vec::new(), false, Rc::new(listener)));
        move || drop(ticket)
    });

    let remote = fetched.as_ref().filter(|(asked, _)| Rc::ptr_eq(asked, &job)).map(|(_, standing)| standing);
    let waiting = Standing { progress: Some(0.0), ..Standing::default() };
    let mut standing = Option::as_ref(&local).or(remote).cloned().unwrap_or(waiting);
    let mut last = last.borrow_mut();
    standing.session = standing.session.or_else(|| last.session.clone());
    if standing.progress.is_some() {
        standing.reading = last.reading.clone();
    }
    last.clone_from(&standing);
    standing
}

/// The answer to a query: at once for a small job, and otherwise the latest that this session has had.
#[hook]
pub fn use_answer<Q>(session: &Session, query: Q) -> Option<Rc<Q::Answer>>
where
    Q: Query,
{
    let asked = (session.clone(), query);
    let local = use_memo(asked.clone(), |(session, query)| session.answer_now(query).map(Rc::new));
    let fetched = use_state(|| None::<(Session, Rc<Q::Answer>)>);
    let setter = fetched.setter();
    use_effect_with(asked, move |(session, query)| {
        let owner = session.clone();
        let listener = move |fetch: Fetch<Q::Answer>| match fetch {
            Fetch::Done(answer) => setter.set(Some((owner.clone(), Rc::new(answer)))),
            Fetch::Failed(_) => drop(browser::send(ANSWER_LOST)),
            Fetch::Working(_) => {}
        };
        let ticket = session.study.is_none().then(|| session.ask(query, listener));
        move || drop(ticket)
    });
    let remote = fetched.as_ref().filter(|(owner, _)| owner == session).map(|(_, answer)| answer);
    Option::as_ref(&local).or(remote).cloned()
}

/// What a view has of a query that always runs in the worker.
pub struct Background<A> {
    /// The latest answer. While `progress` is set it is that of an earlier query or session.
    pub answer: Option<Rc<A>>,
    /// The share done, while the worker is at it.
    pub progress: Option<f64>,
    pub failure: Option<Failure>,
}

/// Asks the worker whatever the job's size, which keeps the query's code out of the page's download.
/// With `None` it cancels its request, and keeps the latest answer.
#[hook]
pub fn use_background<Q>(session: &Session, query: Option<Q>) -> Background<Q::Answer>
where
    Q: Query,
{
    let asked = (session.clone(), query);
    let answer = use_mut_ref(|| None::<Rc<Q::Answer>>);
    let news = use_state(|| None::<((Session, Option<Q>), Option<f64>, Option<Failure>)>);
    let (setter, latest) = (news.setter(), answer.clone());
    use_effect_with(asked.clone(), move |asked| {
        let owner = asked.clone();
        let listener = move |fetch| {
            setter.set(Some(match fetch {
                Fetch::Working(done) => (owner.clone(), Some(done), None),
                Fetch::Failed(failure) => (owner.clone(), None, Some(failure)),
                Fetch::Done(answer) => {
                    latest.replace(Some(Rc::new(answer)));
                    (owner.clone(), None, None)
                }
            }));
        };
        let ticket = asked.1.as_ref().map(|query| asked.0.ask(query, listener));
        move || drop(ticket)
    });
    let current = news.as_ref().filter(|news| news.0 == asked);
    let waiting = asked.1.is_some().then_some(0.0);
    let (progress, failure) = current.map_or((waiting, None), |news| (news.1, news.2.clone()));
    Background { answer: answer.borrow().clone(), progress, failure }
}
