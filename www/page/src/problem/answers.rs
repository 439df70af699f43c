//! How views get answers to their queries, without caring which thread works them out.

use std::rc::Rc;

use model::problem::solving::{Echoed, Failure, Query, Solved};
use model::worker::WorkerQuery;
use yew::prelude::*;

use super::remote::{Fetch, ask};

/// Hears of the failure of a query whose view has no place to show it. It is provided as a context.
#[derive(Clone, PartialEq)]
pub struct OnLostAnswer(pub Callback<Failure>);

/// The answer to a query: at once for a small job, and otherwise the latest that this solved job has had.
#[hook]
pub fn use_answer<Q>(solved: &Solved, query: Q) -> Option<Rc<Q::Answer>>
where
    Q: WorkerQuery,
{
    let asked = (solved.clone(), query);
    let local = use_memo(asked.clone(), |(solved, query)| solved.answer_now(query).map(Rc::new));
    let fetched = use_state(|| None::<(Solved, Rc<Q::Answer>)>);
    let setter = fetched.setter();
    let on_lost = use_context::<OnLostAnswer>();
    use_effect_with(asked, move |(solved, query)| {
        let owner = solved.clone();
        let listener = move |fetch: Fetch<Q::Answer>| match fetch {
            Fetch::Done(answer) => setter.set(Some((owner.clone(), Rc::new(answer)))),
            Fetch::Failed(failure) => on_lost.iter().for_each(|on_lost| on_lost.0.emit(failure.clone())),
            Fetch::Working(_) => {}
        };
        let ticket = (!solved.is_local()).then(|| ask(&solved.job, query.clone(), listener));
        move || drop(ticket)
    });
    let remote = fetched.as_ref().filter(|(owner, _)| owner == solved).map(|(_, answer)| answer);
    Option::as_ref(&local).or(remote).cloned()
}

/// What a view has of a query that always runs in the worker.
pub struct Background<A> {
    /// The latest answer. While `progress` is set it is that of an earlier query or solved job.
    pub answer: Option<Rc<A>>,
    /// The share done, while the worker is at it.
    pub progress: Option<f64>,
    pub failure: Option<Failure>,
}

/// The last that was heard of a query in the background.
struct News<Q> {
    asked: (Solved, Option<Q>),
    progress: Option<f64>,
    failure: Option<Failure>,
}

/// Asks the worker whatever the job's size, for a query that solves the problem many times.
/// With `None` it cancels its request, and keeps the latest answer.
#[hook]
pub fn use_background<Q>(solved: &Solved, query: Option<Q>) -> Background<Q::Answer>
where
    Q: WorkerQuery,
{
    let asked = (solved.clone(), query);
    let answer = use_mut_ref(|| None::<Rc<Q::Answer>>);
    let news = use_state(|| None::<News<Q>>);
    let setter = news.setter();
    let latest = answer.clone();
    use_effect_with(asked.clone(), move |asked| {
        let owner = asked.clone();
        let listener = move |fetch| {
            let mut news = News { asked: owner.clone(), progress: None, failure: None };
            match fetch {
                Fetch::Working(done) => news.progress = Some(done),
                Fetch::Failed(failure) => {
                    // The previous answer belongs to another problem and will not be replaced, so it is
                    // dropped.
                    latest.take();
                    news.failure = Some(failure);
                }
                Fetch::Done(answer) => {
                    latest.replace(Some(Rc::new(answer)));
                }
            }
            setter.set(Some(news));
        };
        let (solved, query) = asked;
        let ticket = query.as_ref().map(|query| ask(&solved.job, query.clone(), listener));
        move || drop(ticket)
    });
    let current = news.as_ref().filter(|news| news.asked == asked);
    let progress = current.map_or(asked.1.is_some().then_some(0.0), |news| news.progress);
    let failure = current.and_then(|news| news.failure.clone());
    Background { answer: answer.borrow().clone(), progress, failure }
}

/// An answer that stays on the screen while the worker is at the next one.
pub struct LatestAnswer<Q: Query> {
    /// The last answer of this solved job, with the query that it answers.
    pub echo: Option<Rc<(Q, Q::Answer)>>,
    pub is_awaited: bool,
}

/// The latest answer to a query, and whether the answer to this very query is still awaited.
#[hook]
pub fn use_latest<Q>(solved: &Solved, query: Q) -> LatestAnswer<Q>
where
    Q: Query,
    Echoed<Q>: WorkerQuery<Answer = (Q, Q::Answer)>,
{
    let echo = use_answer(solved, Echoed(query.clone()));
    LatestAnswer { is_awaited: echo.as_ref().is_none_or(|echo| echo.0 != query), echo }
}

impl<Q: Query> LatestAnswer<Q> {
    pub fn answer(&self) -> Option<&Q::Answer> {
        self.echo.as_ref().map(|echo| &echo.1)
    }

    /// Says what the worker is doing, while it is.
    pub fn notice(&self, activity: &'static str) -> Html {
        html! { if self.is_awaited { <p class="working" role="status">{activity}</p> } }
    }
}
