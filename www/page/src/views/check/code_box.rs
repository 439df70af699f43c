//! The box that a code is typed or pasted into, and the way back to its text from the link or the browser's copy.

use std::rc::Rc;

use bounded_huffman::code::own::Form;
use bounded_huffman::input::OptionKey;
use js_sys::Uint8Array;
use model::link::{CodeText, Named};
use model::problem::job::{ContentId, Source};
use model::state::{Action, TextBox};
use model::text::size_in_words;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::ClipboardEvent;
use yew::prelude::*;

use crate::browser;
use crate::problem::storage::{held_copy, load_copy, open_data};
use crate::views::side_panel::{SelectionButton, SheetMenu, file_button};
use crate::widgets::{Icon, Select, icon_button};

const PLACEHOLDER: &str =
    "Lengths:   2 2 3 3\nCodewords: 00 01 100 101\nLabelled:  a=00 b=01 c=100\nor JPEG’s BITS and HUFFVAL";

#[derive(Properties, PartialEq)]
pub struct CodeBoxProps {
    pub code: CodeText,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn CodeBox(CodeBoxProps { code, dispatch }: &CodeBoxProps) -> Html {
    let text_area = use_node_ref();
    let size = code.source.size().unwrap_or_default();
    // A longer text would make the box too slow to type in.
    let text = Source::fits_inline(size).then(|| code.source.text(&code.options)).flatten();
    let oninput = {
        let dispatch = dispatch.clone();
        move |event: InputEvent| enter(&browser::value_of(&event), Action::EditCode, &dispatch)
    };
    let onpaste = {
        let dispatch = dispatch.clone();
        move |event: Event| {
            let clipboard = event.dyn_ref::<ClipboardEvent>().and_then(ClipboardEvent::clipboard_data);
            let text =
                clipboard.and_then(|clipboard| clipboard.get_data("text/plain").ok()).unwrap_or_default();
            if !Source::fits_inline(text.len() as u64) {
                event.prevent_default();
                enter(&text, Action::EditCode, &dispatch);
            }
        }
    };
    let forms = Form::ALL.iter().map(|form| (form.name().to_owned(), form.name().to_owned()));
    let options: Vec<_> = [(String::new(), "detected".into())].into_iter().chain(forms).collect();
    let on_option = dispatch.reform(|(key, value)| Action::SetCodeOption(key, value));
    let on_change = on_option.reform(|name| (OptionKey::CodeAs, name));
    html! {
        <div class="code-box">
            <h2>{"Your code"}</h2>
            if let Some(text) = text {
                <div class="text-box">
                    <textarea ref={&text_area} aria-label="Your code" spellcheck="false" autocapitalize="off" value={text}
                        placeholder={PLACEHOLDER} {oninput} {onpaste} />
                    <SelectionButton {text_area} {on_option} />
                </div>
            } else {
                <p class="file-chip">
                    <b>{if Source::fits_inline(size) { "Binary file" } else { "Pasted code" }}</b>
                    <span>{size_in_words(size)}</span>
                    {icon_button(Icon::Close, "Remove this code", Some(dispatch.reform(|()| Action::EditCode("".into()))))}
                </p>
            }
            <SheetMenu text_box={TextBox::Code} source={code.source.clone()} {dispatch} />
            <div class="data-tools">
                {file_button("Open code…", TextBox::Code, None, dispatch)}
                <Select label="Entries" class="inline" value={code.options.form().map_or("", Named::name)} {options} {on_change} />
            </div>
        </div>
    }
}

/// Dispatches an action with a code's text, or with the browser's copy of one that no link can hold.
pub(super) fn enter(text: &str, action: fn(Source) -> Action, dispatch: &Callback<Action>) {
    if CodeText::fits_link(text) {
        dispatch.emit(action(text.into()));
    } else {
        open_data("Your code".into(), browser::blob(&text.into()), action, dispatch.clone());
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
