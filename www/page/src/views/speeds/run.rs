//! Starts and stops a measurement, and keeps its speeds for as long as they hold.

use std::cell::RefCell;
use std::rc::Rc;

use model::problem::solving::{Failure, Solved};
use model::views::speeds::{GetSpeeds, Speeds, Subject};
use yew::prelude::*;

use crate::problem::remote::{Fetch, ask, end_cancelled_work};

thread_local! {
    /// The latest speeds. They took seconds to get, so they outlast a look at another view.
    static LATEST: RefCell<Option<(Subject, Rc<Speeds>)>> = const { RefCell::new(None) };
}

#[derive(Clone, PartialEq)]
pub enum Status {
    Idle,
    /// The share done.
    Running(f64),
    Failed(Failure),
}

pub struct Run {
    /// The latest speeds of this problem, under whatever bounds it had then.
    pub speeds: Option<Rc<Speeds>>,
    pub status: Status,
    /// Starts a measurement, or stops the one that is running.
    pub toggle: Callback<()>,
}

#[hook]
pub fn use_run(solved: &Solved, query: GetSpeeds) -> Run {
    let subject = Subject::of(solved);
    let status = use_state(|| Status::Idle);
    let ticket = use_mut_ref(|| None);
    let stop = {
        let status = status.setter();
        let ticket = ticket.clone();
        move || {
            if ticket.take().is_some() {
                end_cancelled_work();
            }
            status.set(Status::Idle);
        }
    };
    // Another problem ends the measurement, and so does leaving.
    use_effect_with(subject.clone(), {
        let stop = stop.clone();
        move |_| stop
    });

    let listener = {
        let status = status.setter();
        let subject = subject.clone();
        move |fetch: Fetch<Result<Speeds, Failure>>| {
            status.set(match fetch {
                Fetch::Working(done) => Status::Running(done),
                Fetch::Failed(failure) | Fetch::Done(Err(failure)) => Status::Failed(failure),
                Fetch::Done(Ok(speeds)) => {
                    LATEST.set(Some((subject.clone(), Rc::new(speeds))));
                    Status::Idle
                }
            });
        }
    };
    let toggle = {
        let status = status.clone();
        let job = solved.job.clone();
        move |()| {
            if let Status::Running(_) = *status {
                return stop();
            }
            status.set(Status::Running(0.0));
            ticket.replace(Some(ask(&job, query.clone(), listener.clone())));
        }
    };
    let latest = LATEST.with_borrow(Clone::clone).filter(|(measured, _)| *measured == subject);
    Run { speeds: latest.map(|(_, speeds)| speeds), status: (*status).clone(), toggle: toggle.into() }
}
