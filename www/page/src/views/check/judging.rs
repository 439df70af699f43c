//! Checks a code, on whichever thread holds the weights.

use std::rc::Rc;

use model::problem::job::Job;
use model::problem::solving::Solved;
use model::views::check::{GetJudgement, Outcome};
use yew::prelude::*;

use crate::problem::remote::{Fetch, ask};

/// Unlike `use_answer`, it works without a solved job too, and then judges validity under the job's settings.
/// While the worker is at it, it gives the solved job's last outcome, so that the picture stays during typing.
#[hook]
pub fn use_judgement(job: &Job, solved: Option<&Solved>, query: Option<GetJudgement>) -> Option<Rc<Outcome>> {
    let fetched = use_state(|| None::<(Solved, Rc<Outcome>)>);
    let setter = fetched.setter();
    // The memo holds the ticket, so the request is cancelled when the question changes.
    let asked = use_memo((job.clone(), solved.cloned(), query.clone()), |(job, solved, query)| {
        let Some(query) = query else { return (None, None) };
        let Some(solved) = solved else { return (Some(Rc::new(query.answer_without_weights(job))), None) };
        let owner = solved.clone();
        let listener = move |fetch| match fetch {
            Fetch::Done(outcome) => setter.set(Some((owner.clone(), Rc::new(outcome)))),
            Fetch::Failed(failure) => setter.set(Some((owner.clone(), Rc::new(Some(Err(failure)))))),
            Fetch::Working(_) => {}
        };
        let ticket = (!solved.is_local()).then(|| ask(&solved.job, query.clone(), listener));
        (solved.answer_now(query).map(Rc::new), ticket)
    });
    let remote = fetched.as_ref().filter(|(owner, _)| Some(owner) == solved && query.is_some());
    asked.0.as_ref().or(remote.map(|(_, outcome)| outcome)).cloned()
}
