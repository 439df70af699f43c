//! Answers that stay on the screen while the worker is at the next one.

use std::rc::Rc;

use model::problem::solving::{Echoed, Query, Solved};
use model::worker::WorkerQuery;
use yew::prelude::*;

use super::answers::use_answer;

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
