//! The box that data is typed, pasted or dropped into.

use std::rc::Rc;

use bounded_huffman::input::Count;
use js_sys::{Function, JsString, Reflect};
use model::problem::job::{Job, Source};
use model::state::Action;
use model::text::size_in_words;
use wasm_bindgen::JsCast;
use web_sys::{Blob, ClipboardEvent, HtmlInputElement};
use yew::prelude::*;

use super::files::open_files;
use super::reveal_change::reveal_change;
use super::sheet_menu::SheetMenu;
use crate::browser;
use crate::problem::storage::open_data;
use crate::widgets::{Icon, Select, icon_button};

const PASTED: &str = "Pasted text";

#[derive(Properties, PartialEq)]
pub struct DataBoxProps {
    pub job: Rc<Job>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn DataBox(DataBoxProps { job, dispatch }: &DataBoxProps) -> Html {
    let text = job.source.text(&job.options);
    // What the box last held. Typing updates it at once, so only a change from elsewhere differs from it.
    let text_box = use_node_ref();
    let held = use_mut_ref(String::new);
    use_effect_with(text.clone().unwrap_or_default(), {
        let text_box = text_box.clone();
        let held = held.clone();
        move |new| {
            let old = held.replace(new.clone());
            if let Some(text_box) = text_box.cast().filter(|_| !old.is_empty() && old != *new) {
                reveal_change(&text_box, &old, new);
            }
        }
    });
    let oninput = {
        let dispatch = dispatch.clone();
        move |event: InputEvent| {
            let text = browser::value_of(&event);
            held.replace(text.clone());
            if Source::fits_inline(text.len() as u64) {
                dispatch.emit(Action::EditData(text.as_str().into()));
            } else {
                open_data(PASTED.into(), browser::blob(&text.into()), Action::EditData, dispatch.clone());
            }
        }
    };
    let onpaste = {
        let dispatch = dispatch.clone();
        move |event: Event| {
            if let Some(text) = huge_paste(&event) {
                event.prevent_default();
                open_data(PASTED.into(), text, Action::OpenData, dispatch.clone());
            }
        }
    };
    let onchange = {
        let count = job.options.count();
        let dispatch = dispatch.clone();
        move |event: Event| {
            let picker: HtmlInputElement = event.target_unchecked_into();
            open_files(picker.files(), count, &dispatch);
            // Otherwise picking the same file again, after editing it, would go unheard.
            picker.set_value("");
        }
    };
    let counts = Count::ALL.iter().map(|count| (count.name().to_owned(), format!("count {}", count.name())));
    let options: Vec<_> = [(String::new(), "as weights".into())].into_iter().chain(counts).collect();
    let on_count = dispatch.reform(|name: String| {
        Action::SetCount(Count::ALL.iter().copied().find(|count| count.name() == name))
    });
    html! {
        <div class="data">
            if let Some(text) = text {
                <textarea ref={text_box} aria-label="Weights" spellcheck="false" autocapitalize="off" value={text}
                    placeholder={"Paste or drop numbers,\nor a label and a weight to a line"} {oninput} {onpaste} />
            } else {
                <p class="file-chip">
                    <b>{job.source.file().map_or("Binary file", |file| &file.name)}</b>
                    <span>{job.source.size().map(size_in_words)}</span>
                    {icon_button(Icon::Close, "Remove this data", Some(dispatch.reform(|()| Action::OpenData("".into()))))}
                </p>
            }
            <SheetMenu source={job.source.clone()} {dispatch} />
            <div class="data-tools">
                <label class="button">{"Open file…"}<input type="file" class="unseen" {onchange} /></label>
                <Select label="Read" class="inline" value={job.options.count().map_or("", Count::name)} {options} on_change={on_count} />
            </div>
        </div>
    }
}

/// The text of a paste that would choke the text box. It is not copied into wasm.
fn huge_paste(event: &Event) -> Option<Blob> {
    let clipboard = event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?;
    let get_data: Function = Reflect::get(&clipboard, &"getData".into()).ok()?.dyn_into().ok()?;
    let text: JsString = get_data.call1(&clipboard, &"text/plain".into()).ok()?.dyn_into().ok()?;
    Some(browser::blob(&text)).filter(|text| !Source::fits_inline(text.size() as u64))
}
