//! The Share dialog: a link to what is on show, and a snippet that embeds it, each with a button that copies it.

use model::link::{Framing, Link};
use model::state::{Action, Popup};
use model::text::grouped;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use crate::browser;
use crate::views::props::PageProps;

/// Mail and chat programs are apt to cut longer links.
const LONGEST_SAFE_LINK: usize = 8000;

#[component]
pub fn ShareDialog(PageProps { link, dispatch }: &PageProps) -> Html {
    let range = use_state(|| [String::new(), String::new()]);
    let offer_file = |reason: String| {
        let onclick = dispatch.reform(|_| Action::ShowPopup(Some(Popup::Export)));
        html! {
            <div class="notice">
                <p>{reason}{" Share it as a file instead: the page reads it back, settings included."}</p>
                <button {onclick}>{"Export…"}</button>
            </div>
        }
    };
    let shared = link.to_share();
    if !shared.is_self_contained() {
        return offer_file("This problem is too large for a link.".into());
    }
    let url = browser::url_with(&shared.encode());
    let [first_step, last_step] = range.each_ref().map(|step| step.parse().ok());
    let mut embedded = Link {
        framing: Framing { is_embedded: true, first_step, last_step, is_presenting: false },
        ..shared
    };
    if first_step.or(last_step).is_some() {
        embedded.route_mut().player.step = None;
    }
    let address = browser::url_with(&embedded.encode()).replace('&', "&amp;").replace('"', "&quot;");
    let snippet = format!(
        r#"<iframe src="{address}" title="Package-Merge" width="100%" height="640" style="border:0"></iframe>"#
    );
    let step_field = |end: usize, title: &'static str, placeholder: &'static str| {
        let value = range[end].clone();
        let range = range.clone();
        let oninput = move |event: InputEvent| {
            let mut steps = (*range).clone();
            steps[end] = browser::value_of(&event);
            range.set(steps);
        };
        html! { <label class="field"><span>{title}</span><input type="number" min="0" {placeholder} {value} {oninput} /></label> }
    };
    html! {
        <div class="share">
            if url.len() > LONGEST_SAFE_LINK {
                {offer_file(format!("At {} characters, this link is too large for some mail and chat programs.", grouped(url.len())))}
            }
            <Copyable title="Link to this step" verb="Copy link" text={url} />
            <p class="hint">{"The link holds the data itself, after the #, so none of it reaches a server."}</p>
            <Copyable title="Embed in a course page" verb="Copy snippet" text={snippet} />
            <div class="bounds">{step_field(0, "From step", "first")}{step_field(1, "To step", "last")}</div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct CopyableProps {
    title: &'static str,
    verb: &'static str,
    text: AttrValue,
}

#[component]
fn Copyable(CopyableProps { title, verb, text }: &CopyableProps) -> Html {
    // The text that was last copied, and what came of it.
    let outcome = use_state(|| (AttrValue::default(), ""));
    let setter = outcome.setter();
    let copied = text.clone();
    let onclick = move |_| {
        let setter = setter.clone();
        let text = copied.clone();
        spawn_local(async move {
            // Pages served without HTTPS have no clipboard.
            let clipboard = browser::window().navigator().clipboard();
            let is_copied = !JsValue::is_undefined(&clipboard)
                && JsFuture::from(clipboard.write_text(&text)).await.is_ok();
            setter.set((
                text,
                if is_copied {
                    "Copied."
                } else {
                    "The browser would not copy it: select the text and copy that."
                },
            ));
        });
    };
    html! {
        <div class="copyable">
            <label class="field"><span>{title}</span><input readonly=true value={text} /></label>
            <button {onclick}>{verb}</button>
            <p class="hint" role="status">{(outcome.0 == *text).then_some(outcome.1)}</p>
        </div>
    }
}
