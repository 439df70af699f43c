//! Keeps the page's own code as the code to check, so that it can be tried on other data.

use bounded_huffman::export::Format;
use model::problem::solving::Solved;
use model::state::Action;
use model::views::export::GetFile;
use yew::prelude::*;

use super::code_box::enter;
use crate::problem::remote::{Fetch, Ticket, ask};

#[derive(Properties, PartialEq)]
pub struct KeepProps {
    pub solved: Solved,
    pub dispatch: Callback<Action>,
}

/// The code is kept as its exported table, which has any label and any digits as they are.
#[component]
pub fn KeepButton(KeepProps { solved, dispatch }: &KeepProps) -> Html {
    let request = use_mut_ref(|| None::<Ticket>);
    let solved = solved.clone();
    let dispatch = dispatch.clone();
    let onclick = move |_| {
        let dispatch = dispatch.clone();
        let keep = move |fetch: Fetch<_>| match fetch {
            Fetch::Working(_) => {}
            Fetch::Done(Ok::<String, _>(text)) => enter(&text, Action::KeepCode, &dispatch),
            Fetch::Done(Err(failure)) | Fetch::Failed(failure) => {
                dispatch.emit(Action::Warn(Some(failure.message)))
            }
        };
        let query = GetFile::new(Format::Csv);
        match solved.answer_now(&query) {
            Some(answer) => keep(Fetch::Done(answer)),
            None => _ = request.replace(Some(ask(&solved.job, query, keep))),
        }
    };
    html! { <button class="keep" {onclick} title="Then open other data, and see what this code costs there">{"Keep this code"}</button> }
}
