//! The row of the Export dialog that offers a JPEG table.

use bounded_huffman::export::{FileKind, ValueRule};
use model::link::Named;
use model::problem::solving::Solved;
use model::state::Action;
use model::views::export::{GetJpegTable, GetJpegValues, JpegOffer, JpegValues, ValueExamples};
use yew::prelude::*;

use super::offer::{Offer, asking};
use super::row::{Control, Row};
use crate::problem::answers::use_answer;
use crate::widgets::{Select, named_options};

const TITLE: &str = "JPEG table";

/// Offers BITS and HUFFVAL, or first the settings that they take. `rule` is the one that the user has chosen.
#[hook]
pub fn use_jpeg_row(
    solved: &Solved,
    rule: &UseStateHandle<Option<ValueRule>>,
    dispatch: &Callback<Action>,
) -> Row {
    let values = use_answer(solved, GetJpegValues(**rule));
    match JpegOffer::new(&solved.summary) {
        JpegOffer::Ready => {
            let table = asking(solved, GetJpegTable(**rule));
            let mut controls = vec![Control::Save {
                title: "BITS and HUFFVAL",
                subject: None,
                offer: Offer::text(FileKind::Jpeg.file_name(), FileKind::Jpeg.format().media_type(), table),
                is_disabled: values.as_ref().is_some_and(|values| values.examples.is_err()),
            }];
            controls.extend(values.map(|values| Control::Other(rule_menu(&values, rule))));
            Row::new(TITLE, "HUFFVAL gives each symbol a value of one byte.", controls)
        }
        JpegOffer::Changes(changes, hint) => {
            let onclick = dispatch.reform(move |_| Action::ChangeSettings(changes.clone()));
            let button = html! { <button {onclick}>{"Apply these settings"}</button> };
            Row::new(TITLE, &hint, vec![Control::Other(button)])
        }
        JpegOffer::TooManySymbols => Row::new(TITLE, "It holds at most 256 symbols.", Vec::new()),
    }
}

/// Shows how the labels become values, and lets the user choose another rule.
fn rule_menu(values: &JpegValues, rule: &UseStateHandle<Option<ValueRule>>) -> Html {
    let setter = rule.setter();
    let on_choice = Callback::from(move |rule| setter.set(Some(rule)));
    let (options, on_change) =
        named_options(ValueRule::ALL.iter().copied(), |rule| values.title_of(rule), on_choice);
    let value = rule.unwrap_or(values.detected).name();
    html! {
        <div class="row-menu jpeg-values">
            <Select label="Values from" class="inline" {options} {value} {on_change} />
            <div aria-live="polite">{examples(&values.examples)}</div>
        </div>
    }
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
