//! Solves a job: at once if it is small, and otherwise in the worker.

use std::rc::Rc;

use model::job::Job;
use model::study::{Failure, Interpretation, JobStatus, Session};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::remote::{Fetch, ask_for_report};
use crate::storage::{held_copy, load_copy};

/// A job's status, and what can stand in for the parts that it lacks.
#[derive(Clone, PartialEq)]
pub struct Solving {
    pub status: JobStatus,
    /// The job's own session, or else the last one before it. That one is out of date.
    pub last_good: Option<Session>,
    /// How the job's data is read. It stays while the same data is read or solved anew, so that the control
    /// which was just used keeps the focus.
    pub interpretation: Rc<Interpretation>,
}

#[hook]
pub fn use_solving(job: Option<&Job>) -> Option<Solving> {
    let status = use_status(job);
    let last = use_mut_ref(|| None::<Solving>);
    let mut last = last.borrow_mut();
    *last = status.map(|status| {
        let before = last.as_ref();
        let last_good = status.session.clone().or_else(|| before?.last_good.clone());
        let awaits_same_data =
            |before: &&Solving| status.progress.is_some() && before.status.job.source == status.job.source;
        let interpretation = before
            .filter(awaits_same_data)
            .map_or(&status.interpretation, |before| &before.interpretation)
            .clone();
        Solving { status, last_good, interpretation }
    });
    last.clone()
}

#[hook]
fn use_status(job: Option<&Job>) -> Option<JobStatus> {
    // A file that is opened again has a new copy, which starts the job afresh.
    let copy = job.and_then(|job| held_copy(job.source.content_id()?));
    let attempt = use_memo((job.cloned(), copy.clone()), |(job, _)| {
        let job = Rc::new(job.clone()?);
        Some(JobStatus::without_worker(&job).unwrap_or_else(|| JobStatus::working(&job, 0.0)))
    });
    let (news, redraw) = (use_state(|| None::<JobStatus>), use_force_update());
    let setter = news.setter();
    let waiting = Option::as_ref(&attempt).filter(|status| status.progress.is_some());
    // The memo holds the ticket, so the request is cancelled when the job changes.
    use_memo((waiting.map(|status| status.job.clone()), copy), |(job, _)| {
        let job = job.clone()?;
        let fail = |job: &Rc<Job>, failure: Failure| JobStatus::finished(job, failure.into(), None);
        if let Some(id) = job.source.content_id().filter(|&id| held_copy(id).is_none()) {
            spawn_local(async move {
                if load_copy(id).await {
                    redraw.force_update();
                } else if let Some(file) = job.source.file() {
                    setter.set(Some(fail(&job, Failure::missing_file(&file.name))));
                }
            });
            return None;
        }
        Some(ask_for_report(&job.clone(), move |fetch| {
            setter.set(Some(match fetch {
                Fetch::Working(done) => JobStatus::working(&job, done),
                Fetch::Done(report) => JobStatus::finished(&job, report, None),
                Fetch::Failed(failure) => fail(&job, failure),
            }));
        }))
    });
    let first = Option::as_ref(&attempt)?;
    Some(news.as_ref().filter(|news| Rc::ptr_eq(&news.job, &first.job)).unwrap_or(first).clone())
}
