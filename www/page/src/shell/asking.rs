//! Lets the shell put a query to the problem on show, which may be a chapter's, and may have no code.

use std::rc::Rc;

use model::problem::job::Job;
use model::problem::solving::Solved;
use model::worker::WorkerQuery;
use yew::prelude::*;

use crate::problem::answers::use_answer;

/// The job as the page has solved it. A chapter's job is another, and is solved here.
#[hook]
pub fn use_solved(job: Option<&Job>, solved: Option<&Solved>) -> Option<Solved> {
    let found = use_memo((job.cloned(), solved.cloned()), |(job, solved)| {
        let job = job.as_ref()?;
        solved.clone().filter(|solved| *solved.job == *job).or_else(|| Solved::local(job.clone()))
    });
    (*found).clone()
}

#[derive(Properties)]
pub struct AskProps<Q: WorkerQuery> {
    pub solved: Solved,
    pub query: Q,
    pub on_answer: Callback<Rc<Q::Answer>>,
}

// A derived comparison would ask that answers can be compared.
impl<Q: WorkerQuery> PartialEq for AskProps<Q> {
    fn eq(&self, other: &Self) -> bool {
        self.solved == other.solved && self.query == other.query && self.on_answer == other.on_answer
    }
}

/// Draws nothing, and hands on the answer once there is one. Unlike a hook, it can be left out.
#[component]
pub fn Ask<Q: WorkerQuery>(AskProps { solved, query, on_answer }: &AskProps<Q>) -> Html {
    let answer = use_answer(solved, query.clone());
    let on_answer = on_answer.clone();
    use_effect_with((solved.clone(), query.clone(), answer.is_some()), move |_| {
        answer.into_iter().for_each(|answer| on_answer.emit(answer))
    });
    Html::default()
}
