//! The controls for digits of one's own and for the reserved codeword, which are folded away until they are used.

use bounded_huffman::settings_text::{Setting, SettingsText, is_reserved};
use model::state::Action;
use model::views::side_panel::digits_changes;
use yew::prelude::*;

use crate::browser;

#[derive(Properties, PartialEq)]
struct CodewordSettingsProps {
    settings: SettingsText,
    dispatch: Callback<Action>,
}

/// The controls for digits of one's own and for the reserved codeword, which are folded away until they are used.
#[component]
fn CodewordSettings(CodewordSettingsProps { settings, dispatch }: &CodewordSettingsProps) -> Html {
    let digits = settings.get(Setting::Digits).unwrap_or("").to_owned();
    let reserves_last = is_reserved(settings.get(Setting::ReserveLast).unwrap_or(""));
    // It stays open afterwards, or else it would close on someone who has just emptied the field.
    let has_been_used = use_mut_ref(|| false);
    *has_been_used.borrow_mut() |= !digits.is_empty() || reserves_last != Ok(false);

    let checked = reserves_last == Ok(true);
    let onchange = dispatch.reform(move |_| Action::set(Setting::ReserveLast, &(!checked).to_string()));
    let oninput = dispatch
        .reform(|event: InputEvent| Action::ChangeSettings(digits_changes(&browser::value_of(&event))));
    html! {
        <details class="codeword-settings" open={*has_been_used.borrow()}>
            <summary>{"Own digits, and JPEG’s rule"}</summary>
            <label class="field inline">
                <span>{"Alphabet"}</span>
                <input name="alphabet" placeholder="such as ACGT" autocomplete="off" autocapitalize="off"
                    spellcheck="false" value={digits} {oninput} />
            </label>
            <label class="check">
                <input type="checkbox" {checked} {onchange} />
                <span>
                    {"Reserve the last codeword"}
                    <span class="hint">{"In binary, that is all ones."}</span>
                </span>
            </label>
        </details>
    }
}
