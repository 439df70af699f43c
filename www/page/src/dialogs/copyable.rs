//! A line of text with a button that copies it.

use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use crate::browser;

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
