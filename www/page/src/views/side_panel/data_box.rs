//! The ways in for data: the box that it is typed or pasted into, files that are picked or dropped, and the sheets
//! of a workbook.

use std::rc::Rc;

use bounded_huffman::input::Count;
use js_sys::{Function, JsString, Reflect};
use model::link::Link;
use model::problem::job::{Job, Source, is_edit_of};
use model::state::{Action, TextBox};
use model::text::size_in_words;
use wasm_bindgen::JsCast;
use web_sys::{Blob, ClipboardEvent, FileList, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::selection::SelectionButton;
use crate::browser;
use crate::problem::storage::{open_data, open_file, open_sheet, sheets_around, watch_workbook};
use crate::widgets::{Icon, Select, icon_button, use_listener};

const PASTED: &str = "Pasted text";

#[derive(Properties, PartialEq)]
pub struct DataBoxProps {
    pub job: Rc<Job>,
    /// What is being counted, which the data may have called for by itself.
    pub counted: Option<Count>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn DataBox(DataBoxProps { job, counted, dispatch }: &DataBoxProps) -> Html {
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
    let on_option = dispatch.reform(|(key, value)| Action::SetOption(key, value));
    let count = job.options.count().or(*counted);
    let counts = Count::ALL.iter().map(|count| (count.name().to_owned(), format!("count {}", count.name())));
    let options: Vec<_> = [(String::new(), "as weights".into())].into_iter().chain(counts).collect();
    let on_count = dispatch.reform(|name: String| {
        Action::SetCount(Count::ALL.iter().copied().find(|count| count.name() == name))
    });
    html! {
        <div class="data">
            if let Some(text) = text {
                <div class="text-box">
                    <textarea ref={&text_box} aria-label="Weights" spellcheck="false" autocapitalize="off" value={text}
                        placeholder={"Paste or drop numbers,\nor a label and a weight to a line"} {oninput} {onpaste} />
                    <SelectionButton text_area={text_box} {on_option} />
                </div>
            } else {
                <p class="file-chip">
                    <b>{job.source.file().map_or("Binary file", |file| &file.name)}</b>
                    <span>{job.source.size().map(size_in_words)}</span>
                    {icon_button(Icon::Close, "Remove this data", Some(dispatch.reform(|()| Action::OpenData("".into()))))}
                </p>
            }
            <SheetMenu text_box={TextBox::Weights} source={job.source.clone()} {dispatch} />
            <div class={classes!("data-tools", count.map(|_| "counting"))}>
                {file_button("Open file…", TextBox::Weights, job.options.count(), dispatch)}
                <Select label="Read" class="inline" value={count.map_or("", Count::name)} {options} on_change={on_count} />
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

/// Lets the user pick a file for one of the boxes. `count` is what they have asked to be counted.
pub fn file_button(
    title: &str,
    text_box: TextBox,
    count: Option<Count>,
    dispatch: &Callback<Action>,
) -> Html {
    let dispatch = dispatch.clone();
    let onchange = move |event: Event| {
        let picker: HtmlInputElement = event.target_unchecked_into();
        open_files(picker.files(), text_box, count, &dispatch);
        // Otherwise picking the same file again, after editing it, would go unheard.
        picker.set_value("");
    };
    html! { <label class="button">{title}<input type="file" class="unseen" {onchange} /></label> }
}

/// Opens a file that was picked or dropped. While bytes are counted, even a workbook stays as it is.
fn open_files(files: Option<FileList>, text_box: TextBox, count: Option<Count>, dispatch: &Callback<Action>) {
    let Some(files) = files else { return };
    if files.length() > 1 {
        return dispatch.emit(Action::Warn(Some("Several files were given. Open one at a time.".into())));
    }
    match files.get(0) {
        Some(file) if count == Some(Count::Bytes) && text_box == TextBox::Weights => {
            open_data(file.name(), file.into(), Action::OpenData, dispatch.clone());
        }
        Some(file) => open_file(file, text_box, dispatch),
        None => {}
    }
}

/// Takes files dropped anywhere on the page, which the browser would otherwise open in its place. They are data,
/// unless they land on the box for a code.
#[hook]
pub fn use_dropped_files(dispatch: Callback<Action>) {
    use_listener(&["dragover", "drop"], move |event| {
        let transfer = event.dyn_ref::<DragEvent>().and_then(DragEvent::data_transfer);
        if let Some(transfer) = transfer.filter(|transfer| transfer.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
            if event.type_() == "drop" {
                let (link, _) = Link::decode(&browser::fragment());
                let is_code = browser::closest(event, ".code-box").is_some();
                let text_box = if is_code { TextBox::Code } else { TextBox::Weights };
                open_files(transfer.files(), text_box, link.own.job.options.count(), &dispatch);
            }
        }
    });
}

#[derive(Properties, PartialEq)]
pub struct SheetMenuProps {
    pub text_box: TextBox,
    pub source: Source,
    pub dispatch: Callback<Action>,
}

/// The sheets of the workbook that the text of a box came from.
#[component]
pub fn SheetMenu(SheetMenuProps { text_box, source, dispatch }: &SheetMenuProps) -> Html {
    let redraw = use_force_update();
    watch_workbook(*text_box, Callback::from(move |()| redraw.force_update()));
    let Some((titles, index)) = sheets_around(source) else { return Html::default() };
    let options: Vec<_> =
        titles.into_iter().enumerate().map(|(index, title)| (index.to_string(), title)).collect();
    let dispatch = dispatch.clone();
    let on_change = move |index: String| open_sheet(index.parse().unwrap_or(0), &dispatch);
    html! { <Select label="Sheet" class="inline" {options} value={index.to_string()} {on_change} /> }
}

/// Scrolls the text box to a change that was made elsewhere, as by dragging a bar. The box already holds `new`.
fn reveal_change(text_box: &HtmlTextAreaElement, old: &str, new: &str) {
    let difference = new.char_indices().zip(old.chars()).find(|&((_, new), old)| new != old);
    let end = difference.map_or(new.len(), |((at, changed), _)| at + changed.len_utf8());
    let top = text_box.scroll_top();
    let height = text_box.client_height();
    if !is_edit_of(old, new) || text_box.scroll_height() <= height {
        return;
    }
    // A text area does not say where a line is. With the rest cut off, the changed line is the last, and its
    // foot is the foot of the text, unless that is less than one box high.
    text_box.set_value(&new[..end]);
    let least_top = text_box.scroll_height() - height;
    text_box.set_value(new);
    let most_top = if least_top == 0 { 0 } else { least_top + height / 2 };
    text_box.set_scroll_top(top.clamp(least_top, most_top));
}
