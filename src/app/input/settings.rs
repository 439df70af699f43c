//! The controls for the radix, the bounds and the penalty.

use yew::prelude::*;

use crate::app::browser;
use crate::app::engine::Summary;
use crate::app::fields::Fields;
use crate::app::state::Action;
use crate::app::widgets::{Select, prose};
use crate::trace::counted;

pub const PENALTIES: [(&str, &str); 5] = [
    ("linear", "Linear: mean length"),
    ("quadratic", "Quadratic: delay"),
    ("excessQuadratic", "Quadratic in the excess"),
    ("exponential", "Exponential: buffer overflow"),
    ("table", "A table of your own"),
];

pub fn show(settings: &Fields, summary: Option<&Summary>, dispatch: &Callback<Action>) -> Html {
    let set = |key: &'static str| {
        dispatch.reform(move |value: String| Action::SetSettings([(key, value)].into_iter().collect()))
    };
    // Text, not a number input: that would hand over a mistyped value as blank, which means "none".
    let field = |key: &'static str, name: &'static str, label: &str, default: &'static str| {
        let value = settings.get(key).unwrap_or(if default == "none" { "" } else { default }).to_owned();
        let is_whole = !matches!(key, "t" | "values");
        let start =
            value.trim().parse().ok().or(summary.map(|summary| *summary.lengths.end())).filter(|_| is_whole);
        let (on_text, on_key) = (set(key), set(key));
        let onkeydown = move |event: KeyboardEvent| {
            let stepped = start.and_then(|start: u32| match event.key().as_str() {
                "ArrowUp" => start.checked_add(1),
                "ArrowDown" => start.checked_sub(1),
                _ => None,
            });
            if let Some(value) = stepped {
                event.prevent_default();
                on_key.emit(value.to_string());
            }
        };
        html! {
            <div class="field">
                <span>{prose(label)}</span>
                <input name={key} aria-label={name} inputmode={is_whole.then_some("numeric")} autocomplete="off" placeholder={default}
                    {value} {onkeydown} oninput={on_text.reform(|event: InputEvent| browser::value_of(&event))} />
            </div>
        }
    };
    let penalty = settings.get("penalty").unwrap_or("linear");
    let on_penalty = {
        let (settings, summary) = (settings.clone(), summary.cloned());
        dispatch.reform(move |penalty: String| {
            Action::SetSettings(with_parameter(&penalty, &settings, summary.as_ref()))
        })
    };
    let codes_zeros = settings.get("zeros") == Some("code");
    html! {
        <div class="settings">
            <div class="bounds">
                {field("radix", "Radix D", "Radix {D}", "2")}
                {field("min", "Minimum length lmin", "{lmin}", "1")}
                {field("max", "Maximum length lmax", "{lmax}", "none")}
                {field("fringe", "Fringe limit d", "Fringe {d}", "none")}
            </div>
            <Select label="Penalty" value={penalty.to_owned()} on_change={on_penalty}
                options={PENALTIES.map(|(value, title)| (value.to_owned(), title.to_owned())).to_vec()} />
            {match penalty {
                "exponential" => field("t", "Exponent t", "{t}, where length {l} costs {D^t·l}", ""),
                "table" => field("values", "Penalty values", "Cost {phi} of each length from {lmin} up", ""),
                "excessQuadratic" => html! { <p class="hint">{prose("Length {l} costs {phi} = ({l} − {lmin})².")}</p> },
                _ => Html::default(),
            }}
            if let Some(summary) = summary.filter(|summary| summary.zeros > 0) {
                <label class="check">
                    <input type="checkbox" checked={codes_zeros}
                        onchange={set("zeros").reform(move |_| if codes_zeros { "skip" } else { "code" }.into())} />
                    {format!("Give codewords to the {} of weight 0", counted(summary.zeros, "symbol"))}
                </label>
            }
        </div>
    }
}

/// The change to a penalty, with a parameter that works where none has been typed.
fn with_parameter(penalty: &str, settings: &Fields, summary: Option<&Summary>) -> Fields {
    const LONGEST_TABLE: u32 = 64;
    let mut changes: Fields = [("penalty", penalty)].into_iter().collect();
    if penalty == "exponential" && settings.get("t").is_none() {
        changes.set("t", "1");
    }
    if penalty == "table" && settings.get("values").is_none() {
        let rows = summary.map(|summary| {
            summary.settings.max_length.unwrap_or(summary.bottom()) - summary.settings.min_length
        });
        let triangular =
            (0..=rows.unwrap_or(8).min(LONGEST_TABLE)).map(|excess| (excess * (excess + 1) / 2).to_string());
        changes.set("values", &triangular.collect::<Vec<_>>().join(", "));
    }
    changes
}
