//! The row of the Export dialog that offers a JPEG table.

use bounded_huffman::export::{Format, ValueRule};
use model::link::Named;
use model::problem::solving::Solved;
use model::state::Action;
use model::views::export::{GetJpegTable, GetJpegValues, JpegOffer, ValueExamples};
use yew::prelude::*;

use super::saver::Saver;
use super::view::row;
use crate::problem::answers::use_answer;
use crate::widgets::{Select, named_options};

const TITLE: &str = "JPEG table";

/// Offers BITS and HUFFVAL, or first the settings that they take.
pub fn jpeg_row(saver: &Saver, dispatch: &Callback<Action>) -> Html {
    match JpegOffer::new(&saver.solved.summary) {
        JpegOffer::Ready => {
            let solved = saver.solved.clone();
            let saver = saver.clone();
            let on_save = move |rule| {
                saver.save_text(GetJpegTable(rule), "jpeg-table.h".into(), Format::C.media_type());
            };
            html! { <ReadyTable {solved} {on_save} /> }
        }
        JpegOffer::Changes(changes, hint) => {
            let onclick = dispatch.reform(move |_| Action::ChangeSettings(changes.clone()));
            row(TITLE, &hint, vec![html! { <button {onclick}>{"Apply these settings"}</button> }])
        }
        JpegOffer::TooManySymbols => row(TITLE, "It holds at most 256 symbols.", Vec::new()),
    }
}

#[derive(Properties, PartialEq)]
struct ReadyTableProps {
    solved: Solved,
    on_save: Callback<Option<ValueRule>>,
}

/// Shows how the labels become values, and lets the user choose another rule.
#[component]
fn ReadyTable(ReadyTableProps { solved, on_save }: &ReadyTableProps) -> Html {
    let chosen = use_state(|| None);
    let values = use_answer(solved, GetJpegValues(*chosen));
    let rule = *chosen;
    let disabled = values.as_ref().is_some_and(|values| values.examples.is_err());
    let mut controls = vec![html! {
        <button {disabled} onclick={on_save.reform(move |_| rule)}>{"BITS and HUFFVAL"}</button>
    }];
    controls.extend(values.map(|values| {
        let on_choice = Callback::from(move |rule| chosen.set(Some(rule)));
        let (options, on_change) =
            named_options(ValueRule::ALL.iter().copied(), |rule| values.title_of(rule), on_choice);
        let value = rule.unwrap_or(values.detected).name();
        html! {
            <div class="jpeg-values">
                <Select label="Values from" class="inline" {options} {value} {on_change} />
                <div aria-live="polite">{examples(&values.examples)}</div>
            </div>
        }
    }));
    row(TITLE, "HUFFVAL gives each symbol a value of one byte.", controls)
}

fn examples(examples: &Result<ValueExamples, String>) -> Html {
    match examples {
        Ok(ValueExamples { pairs, more }) => html! {
            <ul>
                for (label, value) in pairs {
                    <li><bdi>{label}</bdi>{format!(" → 0x{value:02X}")}</li>
                }
                if *more > 0 {
                    <li class="hint">{format!("and {more} more")}</li>
                }
            </ul>
        },
        Err(message) => html! { <div class="notice failure">{message}</div> },
    }
}
