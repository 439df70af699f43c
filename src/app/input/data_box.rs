//! The box that data is typed, pasted or dropped into.

use js_sys::{Function, JsString, Reflect};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlInputElement};
use yew::prelude::*;

use super::sources::open_files;
use crate::app::browser;
use crate::app::engine::{Job, Source};
use crate::app::state::Action;
use crate::app::widgets::{Icon, Select, icon_button};
use crate::input::decoded::decoded;

const PASTED: &str = "Pasted text";
const COUNTS: [(&str, &str); 4] = [
    ("", "as weights"),
    ("characters", "count characters"),
    ("words", "count words"),
    ("bytes", "count bytes"),
];

#[derive(Properties, PartialEq)]
pub struct DataBoxProps {
    pub job: Job,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn DataBox(DataBoxProps { job, dispatch }: &DataBoxProps) -> Html {
    let on_source = dispatch.reform(Action::EditSource);
    let oninput = on_source.reform(|event: InputEvent| Source::of_text(PASTED, &browser::value_of(&event)));
    let onpaste = {
        let on_source = on_source.clone();
        move |event: Event| huge_paste(&event).into_iter().for_each(|source| on_source.emit(source))
    };
    let onchange = {
        let dispatch = dispatch.clone();
        move |event: Event| {
            let picker: HtmlInputElement = event.target_unchecked_into();
            open_files(picker.files(), &dispatch);
            // Otherwise picking the same file again, after editing it, would go unheard.
            picker.set_value("");
        }
    };
    let text = job.source.bytes().and_then(|bytes| decoded(bytes, &job.options));
    let counting = job.options.pairs().into_iter().find(|(key, _)| *key == "count").unwrap_or_default().1;
    html! {
        <div class="data">
            if let Some(text) = text {
                <textarea aria-label="Weights" spellcheck="false" autocapitalize="off" wrap={if is_spaced_list(&text) { "soft" } else { "off" }} value={text.to_string()}
                    placeholder={"Paste or drop numbers,\nor a label and a weight to a line"} {oninput} {onpaste} />
            } else {
                <p class="file-chip">
                    <b>{if let Source::Large(file) = &job.source { &file.name } else { "Binary file" }}</b>
                    <span>{size_in_words(job.source.len())}</span>
                    {icon_button(Icon::Close, "Remove this data", Some(on_source.reform(|()| Source::from(""))))}
                </p>
            }
            <div class="data-tools">
                <label class="button">{"Open file…"}<input type="file" class="unseen" {onchange} /></label>
                <Select label="Read" class="inline" value={counting}
                    options={COUNTS.map(|(value, title)| (value.to_owned(), title.to_owned())).to_vec()}
                    on_change={dispatch.reform(|unit| Action::SetOption("count".into(), unit))} />
            </div>
        </div>
    }
}

/// Catches a paste that would choke the text box, without ever copying it into wasm.
fn huge_paste(event: &Event) -> Option<Source> {
    let clipboard = event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?;
    let get_data: Function = Reflect::get(&clipboard, &"getData".into()).ok()?.dyn_into().ok()?;
    let text: JsString = get_data.call1(&clipboard, &"text/plain".into()).ok()?.dyn_into().ok()?;
    (!Source::fits_inline(text.length() as usize)).then(|| {
        event.prevent_default();
        Source::large(PASTED, browser::blob(&text))
    })
}

/// Whether it is one line that can wrap between its numbers.
fn is_spaced_list(text: &str) -> bool {
    text.contains(' ') && !text.trim().contains('\n')
}

fn size_in_words(bytes: usize) -> String {
    if bytes < 1 << 20 {
        format!("{} KB", bytes.div_ceil(1 << 10))
    } else {
        format!("{} MB", (bytes + (1 << 19)) >> 20)
    }
}
