//! The box that a code is typed or pasted into, and the way back to its text from the link or the browser's copy.

use std::rc::Rc;

use bounded_huffman::code::own::Form;
use bounded_huffman::input::Options;
use js_sys::Uint8Array;
use model::link::{CodeText, Named};
use model::problem::job::{ContentId, Source};
use model::state::Action;
use model::text::size_in_words;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::ClipboardEvent;
use yew::prelude::*;

use crate::browser;
use crate::problem::storage::{held_copy, load_copy, open_data};
use crate::widgets::{Icon, Select, icon_button};

const PLACEHOLDER: &str =
    "Lengths:   2 2 3 3\nCodewords: 00 01 100 101\nLabelled:  a=00 b=01 c=100\nor JPEG’s BITS and HUFFVAL";

pub fn code_box(code: &CodeText, dispatch: &Callback<Action>) -> Html {
    let size = code.source.size().unwrap_or_default();
    // A longer text would make the box too slow to type in.
    let text = Source::fits_inline(size).then(|| code.source.text(&Options::default())).flatten();
    let oninput = {
        let dispatch = dispatch.clone();
        move |event: InputEvent| enter(&browser::value_of(&event), &dispatch)
    };
    let onpaste = {
        let dispatch = dispatch.clone();
        move |event: Event| {
            let clipboard = event.dyn_ref::<ClipboardEvent>().and_then(ClipboardEvent::clipboard_data);
            let text =
                clipboard.and_then(|clipboard| clipboard.get_data("text/plain").ok()).unwrap_or_default();
            if !Source::fits_inline(text.len() as u64) {
                event.prevent_default();
                enter(&text, &dispatch);
            }
        }
    };
    let forms = Form::ALL.iter().map(|form| (form.name().to_owned(), form.name().to_owned()));
    let options: Vec<_> = [(String::new(), "detected".into())].into_iter().chain(forms).collect();
    let on_change = dispatch.reform(|name: String| Action::ReadCodeAs(Form::named(&name)));
    html! {
        <div class="code-box">
            <h2>{"Your code"}</h2>
            <Select label="Entries" class="inline" value={code.form.map_or("", Named::name)} {options} {on_change} />
            if let Some(text) = text {
                <textarea aria-label="Your code" spellcheck="false" autocapitalize="off" value={text}
                    placeholder={PLACEHOLDER} {oninput} {onpaste} />
            } else {
                <p class="file-chip">
                    <b>{"Pasted code"}</b>
                    <span>{size_in_words(size)}</span>
                    {icon_button(Icon::Close, "Remove this code", Some(dispatch.reform(|()| Action::EditCode("".into()))))}
                </p>
            }
        </div>
    }
}

fn enter(text: &str, dispatch: &Callback<Action>) {
    if CodeText::fits_link(text) {
        dispatch.emit(Action::EditCode(text.into()));
    } else {
        open_data("Pasted code".into(), browser::blob(&text.into()), Action::EditCode, dispatch.clone());
    }
}

#[derive(Clone, PartialEq)]
pub enum LoadedCode {
    Text(Rc<[u8]>),
    NotYet,
    Gone,
}

/// The text of a code, from the link or from the browser's copy.
#[hook]
pub fn use_code_text(source: &Source) -> LoadedCode {
    let copy = use_state(|| None::<(ContentId, LoadedCode)>);
    let id = source.content_id();
    let setter = copy.setter();
    // A code that is pasted again has a new copy, which is worth another try.
    use_effect_with((id, id.and_then(held_copy).is_some()), move |&(id, _)| {
        if let Some(id) = id {
            spawn_local(async move {
                setter.set(Some((id, read_copy(id).await.map_or(LoadedCode::Gone, LoadedCode::Text))))
            });
        }
    });
    match (source, &*copy) {
        (Source::Inline(bytes), _) => LoadedCode::Text(bytes.clone()),
        (_, Some((known, loaded))) if Some(*known) == id => loaded.clone(),
        _ => LoadedCode::NotYet,
    }
}

async fn read_copy(id: ContentId) -> Option<Rc<[u8]>> {
    if held_copy(id).is_none() {
        load_copy(id).await;
    }
    let buffer = JsFuture::from(held_copy(id)?.array_buffer()).await.ok()?;
    Some(Uint8Array::new(&buffer).to_vec().into())
}
