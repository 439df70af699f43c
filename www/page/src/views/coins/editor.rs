//! The fields for D, the amount and each row of coins.

use model::problem::coins::{Draft, MOST_ROWS, RADIXES};
use yew::prelude::*;

use crate::browser;
use crate::widgets::{Icon, Select, icon_button};

/// Puts the text of one field into a draft.
type FieldEdit = Box<dyn Fn(&mut Draft, String)>;

#[derive(Properties, PartialEq)]
pub struct EditorProps {
    /// The table as the link has it.
    pub draft: Draft,
    pub on_change: Callback<Draft>,
}

#[component]
pub fn Editor(props: &EditorProps) -> Html {
    // The link tidies spaces and commas away, which must not happen under the caret.
    let typed = use_state(|| props.draft.clone());
    let draft = if typed.tidied() == props.draft { (*typed).clone() } else { props.draft.clone() };
    let change = props.on_change.reform(move |draft: Draft| {
        typed.set(draft.clone());
        draft
    });
    let input = |label: String, value: &String, edit: FieldEdit| {
        let draft = draft.clone();
        let oninput = change.reform(move |event: InputEvent| {
            let mut draft = draft.clone();
            edit(&mut draft, browser::value_of(&event));
            draft
        });
        html! { <input aria-label={label} value={value.clone()} autocomplete="off" spellcheck="false" {oninput} /> }
    };
    let row = |index: usize| {
        let row = &draft.rows[index];
        let number = index + 1;
        let mut without = draft.clone();
        without.rows.remove(index);
        html! {
            <>
                {input(format!("Width of row {number}"), &row.width, Box::new(move |draft, text| draft.rows[index].width = text))}
                {input(format!("Weights of row {number}"), &row.weights, Box::new(move |draft, text| draft.rows[index].weights = text))}
                {icon_button(Icon::Close, "Remove this row", Some(change.reform(move |()| without.clone())))}
            </>
        }
    };
    let on_radix = {
        let draft = draft.clone();
        change.reform(move |radix: String| radix.parse().map_or(draft.clone(), |radix| draft.in_radix(radix)))
    };
    let radixes: Vec<_> = RADIXES.map(|radix| (radix.to_string(), radix.to_string())).collect();
    let longer = draft.with_new_row();
    html! {
        <div class="coin-editor" role="group" aria-label="Coins">
            <Select label="Radix D" options={radixes} value={draft.radix.clone()} on_change={on_radix} />
            <div class="field amount">
                <span>{"Amount to pay"}</span>
                {input("Amount to pay".into(), &draft.amount, Box::new(|draft, text| draft.amount = text))}
            </div>
            <span class="hint first">{"Width"}</span>
            <span class="hint wide">{"Weights of its coins"}</span>
            // A damaged link may hold any number of rows; removing one brings up the next.
            {Html::from_iter((0..draft.rows.len().min(2 * MOST_ROWS)).map(row))}
            <button disabled={draft.rows.len() >= MOST_ROWS} onclick={change.reform(move |_| longer.clone())}>{"Add a row"}</button>
        </div>
    }
}
