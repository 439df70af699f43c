//! Solves a job, at once if it is small and otherwise in the worker, and keeps state that lasts as long as the result.

use std::rc::Rc;

use model::problem::job::Job;
use model::problem::solving::{Failure, JobStatus, Solved, Solving};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::remote::{Fetch, ask_for_report};
use super::storage::{held_copy, load_copy};

/// Solves the job if there is one, and draws the component again whenever its status changes.
#[hook]
pub fn use_solving(job: Option<&Job>) -> Option<Solving> {
    let status = use_status(job);
    let last = use_mut_ref(|| None::<Solving>);
    let mut last = last.borrow_mut();
    *last = status.map(|status| Solving::after(last.as_ref(), status));
    last.clone()
}

#[hook]
fn use_status(job: Option<&Job>) -> Option<JobStatus> {
    // A file that is opened again has a new copy, which starts the job afresh.
    let copy = job.and_then(|job| held_copy(job.source.content_id()?));
    let initial = use_memo((job.cloned(), copy.clone()), |(job, _)| {
        let job = Rc::new(job.clone()?);
        Some(JobStatus::without_worker(&job).unwrap_or_else(|| JobStatus::working(&job, 0.0)))
    });
    let news = use_state(|| None::<JobStatus>);
    let redraw = use_force_update();
    let setter = news.setter();
    let waiting = Option::as_ref(&initial).filter(|status| status.progress.is_some());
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
    let first = Option::as_ref(&initial)?;
    Some(news.as_ref().filter(|news| Rc::ptr_eq(&news.job, &first.job)).unwrap_or(first).clone())
}

/// State that belongs to one code, and so goes back to its default when the solved job changes.
#[hook]
pub fn use_solved_state<T>(solved: &Solved) -> (T, Callback<T>)
where
    T: Clone + Default + PartialEq + 'static,
{
    let state = use_state_eq(|| (solved.clone(), T::default()));
    let set = use_callback((state.setter(), solved.clone()), |value: T, (setter, solved)| {
        setter.set((solved.clone(), value));
    });
    (if state.0 == *solved { state.1.clone() } else { T::default() }, set)
}
