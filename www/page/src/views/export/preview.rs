//! Shows one offer of the Export dialog, as its first lines or as its picture, and copies it.

use std::rc::Rc;

use model::problem::solving::Failure;
use yew::prelude::*;

use super::offer::{Look, Offer};
use crate::problem::awaited::Task;
use crate::widgets::Select;

#[derive(Properties, PartialEq)]
pub struct PreviewProps {
    /// It is made anew whenever this is not a clone of the last.
    pub offer: Offer,
    /// The names of all the offers. A finger cannot point at a button without pressing it, and Tab passes the other
    /// buttons on its way here, so a menu chooses among them too.
    pub names: Vec<String>,
    pub on_choose: Callback<String>,
    pub on_copy: Callback<Offer>,
}

#[component]
pub fn Preview(PreviewProps { offer, names, on_choose, on_copy }: &PreviewProps) -> Html {
    let made = use_state(|| None::<(String, Rc<Result<(Look, String), Failure>>)>);
    let setter = made.setter();
    use_effect_with(offer.clone(), move |offer| {
        let name = offer.name.clone();
        let look = (offer.look)();
        let task = Task::start(async move { setter.set(Some((name, Rc::new(look.await)))) });
        move || drop(task)
    });

    // An earlier look of the same file stays until the next is made, so that it does not flicker.
    let look = made.as_ref().filter(|(name, _)| *name == offer.name).map(|(_, look)| &**look);
    let label = format!("Preview of {}", offer.name);
    let contents = match look {
        None => html! { <p class="hint awaited">{"Making the preview…"}</p> },
        Some(Err(failure)) => html! { <p class="hint">{&failure.message}</p> },
        Some(Ok((Look::Image(address), _))) => {
            html! { <img src={address.as_str().to_owned()} alt={label} /> }
        }
        Some(Ok((Look::Text(opening), _))) => html! {
            <div class="lines" tabindex="0" role="group" aria-label={label}>
                <pre>{&opening.text}</pre>
                if !opening.is_whole {
                    <p class="hint">{"The file goes on from here."}</p>
                }
            </div>
        },
    };
    let remark = look
        .and_then(|look| look.as_ref().ok())
        .map(|(_, remark)| remark)
        .filter(|remark| !remark.is_empty());
    let options: Vec<_> = names.iter().map(|name| (name.clone(), name.clone())).collect();
    let copied = offer.clone();
    html! {
        <div class="preview">
            <div class="preview-bar">
                <Select label="Preview" class="inline" {options} value={offer.name.clone()} on_change={on_choose} />
                <button disabled={look.is_some_and(Result::is_err)} onclick={on_copy.reform(move |_| copied.clone())}>{"Copy"}</button>
            </div>
            <div class="preview-contents">{contents}</div>
            <div class="remark" aria-live="polite">
                if let Some(remark) = remark {
                    <p class="notice">{remark}</p>
                }
            </div>
        </div>
    }
}
