//! Checks a code, on whichever thread holds the weights.

use std::rc::Rc;

use model::check::{GetJudgement, Outcome};
use model::job::Job;
use model::study::Session;
use yew::prelude::*;

use crate::engine::{Fetch, ask};

/// Unlike `use_answer`, it works without a session too, and then judges validity under the job's settings.
/// While the worker is at it, it gives the session's last outcome, so that the picture stays during typing.
#[hook]
pub fn use_judgement(
    job: &Job,
    session: Option<&Session>,
    query: Option<GetJudgement>,
) -> Option<Rc<Outcome>> {
    let fetched = use_state(|| None::<(Session, Rc<Outcome>)>);
    let setter = fetched.setter();
    // The memo holds the ticket, so the request is cancelled when the question changes.
    let asked = use_memo((job.clone(), session.cloned(), query.clone()), |(job, session, query)| {
        let Some(query) = query else { return (None, None) };
        let Some(session) = session else { return (Some(Rc::new(query.answer_without_weights(job))), None) };
        let owner = session.clone();
        let listener = move |fetch| match fetch {
            Fetch::Done(outcome) => setter.set(Some((owner.clone(), Rc::new(outcome)))),
            Fetch::Failed(failure) => setter.set(Some((owner.clone(), Rc::new(Some(Err(failure)))))),
            Fetch::Working(_) => {}
        };
        let ticket = (!session.is_local()).then(|| ask(&session.job, query.clone(), listener));
        (session.answer_now(query).map(Rc::new), ticket)
    });
    let remote = fetched.as_ref().filter(|(owner, _)| Some(owner) == session && query.is_some());
    asked.0.as_ref().or(remote.map(|(_, outcome)| outcome)).cloned()
}
