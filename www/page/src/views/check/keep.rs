//! Keeps the page's own code as the code to check, so that it can be tried on other data.

use bounded_huffman::export::Format;
use model::problem::solving::Solved;
use model::state::Action;
use model::views::export::{CodeFile, GetFile};
use yew::prelude::*;

use super::code_box::enter;
use crate::problem::awaited::{Task, answer, written};
use crate::problem::storage::open_data;

#[derive(Properties, PartialEq)]
pub struct KeepProps {
    pub solved: Solved,
    pub dispatch: Callback<Action>,
}

/// The code is kept as its exported table, which has any label and any digits as they are.
#[component]
pub fn KeepButton(KeepProps { solved, dispatch }: &KeepProps) -> Html {
    let task = use_mut_ref(|| None);
    let solved = solved.clone();
    let dispatch = dispatch.clone();
    let onclick = move |_| drop(task.replace(Some(Task::start(keep(solved.clone(), dispatch.clone())))));
    html! { <button class="keep" {onclick} title="Then open other data, and see what this code costs there">{"Keep this code"}</button> }
}

async fn keep(solved: Solved, dispatch: Callback<Action>) {
    let query = GetFile::new(Format::Csv);
    let text = match solved.answer_now(&query) {
        Some(text) => text,
        None => answer(solved.job.clone(), query).await.and_then(|text| text),
    };
    if let Ok(text) = text {
        return enter(&text, Action::KeepCode, &dispatch);
    }
    // A table that is too long for one text comes in pieces. Any other failure repeats itself here.
    match written(solved.job.clone(), CodeFile::new(Format::Csv), Callback::noop()).await {
        Ok(file) => open_data("Your code".into(), file, Action::KeepCode, dispatch),
        Err(failure) => dispatch.emit(Action::Warn(Some(failure.message))),
    }
}
