//! What opens over the page: the list of keys, the link to share, and the frame of the Export dialog.

use model::link::{Framing, Link};
use model::problem::solving::Solved;
use model::state::{Action, Popup};
use model::text::grouped;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use crate::browser;
use crate::views::export::ExportDialog;
use crate::views::props::PageProps;
use crate::widgets::Dialog;

const KEYS: &[(&[&str], &str)] = &[
    (&["Space", "K"], "Play or pause"),
    (&["→", "Page Down"], "Step forward"),
    (&["←", "Page Up"], "Step back"),
    (&["Home", "End"], "First or last step"),
    (&["+", "−"], "Faster or slower"),
    (&["S"], "Step by level or by single package"),
    (&["1", "2", "3", "4"], "Packaging, Decomposition, Code, Trade-offs"),
    (&["P", "Esc"], "Start or end presenting"),
    (&["Tab", "arrows", "Enter"], "Into a drawing, about in it, and pick or zoom"),
    (&["↑", "↓"], "On a symbol’s bar: heavier or lighter; Page Up and Page Down take ten steps"),
    (&["←", "→"], "On a symbol’s bar: the bar beside it"),
    (&["+", "−"], "In the forest: zoom in or out"),
    (&["+", "−", "Home"], "In the code tree: zoom in, zoom out, show all"),
    (&["←", "→", "Esc"], "With a chart enlarged: the others, or back to all"),
    (&["A", "B", "G", "D"], "In an exercise: mark with A, B, Γ or Δ"),
    (&["↑", "↓"], "In Kraft’s budget: a shorter or longer codeword"),
    (&["↑", "↓"], "In a setting: one more or one less"),
    (&["?"], "This list"),
];

pub fn key_list() -> Html {
    html! {
        <dl class="keys">
            for &(keys, effect) in KEYS {
                <dt>for key in keys { <kbd>{*key}</kbd> }</dt>
                <dd>{effect}</dd>
            }
        </dl>
    }
}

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
        let (value, range) = (range[end].clone(), range.clone());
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
pub struct CopyableProps {
    pub title: &'static str,
    pub verb: &'static str,
    pub text: AttrValue,
}

#[component]
pub fn Copyable(CopyableProps { title, verb, text }: &CopyableProps) -> Html {
    let outcome = use_state(|| (AttrValue::default(), ""));
    let (setter, copied) = (outcome.setter(), text.clone());
    let onclick = move |_| {
        let (setter, text) = (setter.clone(), copied.clone());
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

/// `solved` is that of the problem on show, if it has a code.
pub fn dialog_of(popup: Popup, page: PageProps, solved: Option<Solved>) -> Html {
    let on_close = page.dispatch.reform(|()| Action::ShowPopup(None));
    let (title, contents) = match popup {
        Popup::Keys => ("Keys", key_list()),
        Popup::Share => ("Share", html! { <ShareDialog ..page /> }),
        Popup::Export => {
            ("Export", html! { <ExportDialog {solved} link={page.link} dispatch={page.dispatch} /> })
        }
    };
    html! { <Dialog key={title} {title} {on_close}>{contents}</Dialog> }
}
