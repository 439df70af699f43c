//! The controls for the radix, the bounds, the penalty and the digits of the codewords.

use bounded_huffman::Zeros;
use bounded_huffman::settings_text::{Setting, SettingsText, is_reserved, zeros_name};
use model::link::Named;
use model::problem::solving::Summary;
use model::state::Action;
use model::text::counted;
use model::views::side_panel::{PenaltyKind, default_radix, digits_changes};
use yew::prelude::*;

use crate::browser;
use crate::widgets::{Select, named_options, prose};

pub fn settings_controls(
    settings: &SettingsText,
    summary: Option<&Summary>,
    dispatch: &Callback<Action>,
) -> Html {
    let set = |setting: Setting| dispatch.reform(move |text: String| Action::set(setting, &text));
    // These are text inputs, because a number input would hand over a mistyped value as blank, which means "none".
    let field = |setting: Setting, name: &'static str, label: &str, default: &str| {
        let value = settings.get(setting).unwrap_or(if default == "none" { "" } else { default }).to_owned();
        let is_whole = !matches!(setting, Setting::Exponent | Setting::Values);
        let start =
            value.trim().parse().ok().or(summary.map(|summary| *summary.lengths.end())).filter(|_| is_whole);
        let on_text = set(setting);
        let on_key = set(setting);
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
                <input name={setting.key()} aria-label={name} inputmode={is_whole.then_some("numeric")} autocomplete="off" placeholder={default.to_owned()}
                    {value} {onkeydown} oninput={on_text.reform(|event: InputEvent| browser::value_of(&event))} />
            </div>
        }
    };
    let penalty = PenaltyKind::of(settings);
    let current = settings.clone();
    let known = summary.cloned();
    let choose = dispatch
        .reform(move |kind: PenaltyKind| Action::ChangeSettings(kind.changes(&current, known.as_ref())));
    let (options, on_change) =
        named_options(PenaltyKind::ALL.iter().copied(), |kind| kind.title().into(), choose);
    let codes_zeros = settings.get(Setting::Zeros) == Some(zeros_name(Zeros::Code));
    // Without a code there is no count of zeros. A ticked box stays all the same, because it may be the
    // reason that there is no code.
    let zeros = match summary {
        Some(summary) => (summary.zeros > 0).then(|| counted(summary.zeros, "symbol")),
        None => codes_zeros.then(|| "symbols".into()),
    };
    let other_zeros = zeros_name(if codes_zeros { Zeros::Skip } else { Zeros::Code });
    html! {
        <div class="settings">
            <div class="bounds">
                {field(Setting::Radix, "Radix D", "Radix {D}", &default_radix(settings))}
                {field(Setting::Min, "Minimum length lmin", "{lmin}", "1")}
                {field(Setting::Max, "Maximum length lmax", "{lmax}", "none")}
                {field(Setting::Fringe, "Fringe limit d", "Fringe {d}", "none")}
            </div>
            <Select label="Penalty" value={penalty.map_or("", PenaltyKind::name)} {options} {on_change} />
            {match penalty {
                Some(PenaltyKind::Exponential) => field(Setting::Exponent, "Exponent t", "{t}, where length {l} costs {D^t·l}", ""),
                Some(PenaltyKind::Table) => field(Setting::Values, "Penalty values", "Cost {phi} of each length from {lmin} up", ""),
                Some(PenaltyKind::ExcessQuadratic) => html! { <p class="hint">{prose("Length {l} costs {phi} = ({l} − {lmin})².")}</p> },
                _ => Html::default(),
            }}
            if let Some(zeros) = zeros {
                <label class="check">
                    <input type="checkbox" checked={codes_zeros}
                        onchange={set(Setting::Zeros).reform(move |_| other_zeros.into())} />
                    {format!("Give codewords to the {zeros} of weight 0")}
                </label>
            }
            <CodewordSettings settings={settings.clone()} {dispatch} />
        </div>
    }
}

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
