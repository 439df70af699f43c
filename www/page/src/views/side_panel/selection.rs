//! The last resort for a mixed text: to read only the part that is selected in its box.

use std::ops::Range;

use bounded_huffman::input::{OptionKey, Options};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::widgets::use_listener;

#[derive(Properties, PartialEq)]
pub struct SelectionProps {
    pub text_area: NodeRef,
    /// Takes the value of the option `part`.
    pub on_option: Callback<(OptionKey, String)>,
}

/// A button over the foot of a text area, for as long as a part of its text is selected.
#[component]
pub fn SelectionButton(SelectionProps { text_area, on_option }: &SelectionProps) -> Html {
    let is_offered = use_state_eq(|| false);
    // Some browsers have no `selectionchange` for text areas, and `select` does not tell when a selection ends.
    use_listener(&["selectionchange", "select", "input", "keyup", "pointerup"], {
        let text_area = text_area.clone();
        let is_offered = is_offered.setter();
        move |_| is_offered.set(text_area.cast().is_some_and(|area| selection(&area).is_some()))
    });
    let onclick = {
        let text_area = text_area.clone();
        let on_option = on_option.clone();
        let is_offered = is_offered.setter();
        move |_| {
            let Some(area) = text_area.cast::<HtmlTextAreaElement>() else { return };
            if let Some((text, bytes)) = selection(&area) {
                on_option.emit((OptionKey::Part, Options::part_of(&text, bytes)));
                let _ = area.set_selection_end(area.selection_start().ok().flatten());
            }
            is_offered.set(false);
        }
    };
    html! {
        if *is_offered {
            <button class="read-selection" {onclick}>{"Read only the selection"}</button>
        }
    }
}

/// The text and its selected bytes, if those are more than one word and not all of it. One word is selected in order
/// to be typed over.
fn selection(area: &HtmlTextAreaElement) -> Option<(String, Range<usize>)> {
    let start = area.selection_start().ok()??;
    let end = area.selection_end().ok()?.filter(|&end| end > start)?;
    let text = area.value();
    // A text area counts in the units of UTF-16.
    let offset = |units: u32| {
        let mut passed = 0;
        let mut signs = text.char_indices();
        let sign = signs.find(|(_, sign)| {
            passed += sign.len_utf16() as u32;
            passed > units
        });
        sign.map_or(text.len(), |(at, _)| at)
    };
    let bytes = offset(start)..offset(end);
    let selected = text[bytes.clone()].trim();
    let is_part = selected != text.trim()
        && selected.contains(|sign: char| sign.is_whitespace() || ",;|".contains(sign));
    is_part.then_some((text, bytes))
}
