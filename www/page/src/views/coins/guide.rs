//! The presets, and the rules of the game.

use model::link::CoinsState;
use model::problem::coins::PRESETS;
use model::state::Action;
use yew::prelude::*;

use crate::widgets::{Select, prose};

const CASES: [(&str, &str); 3] = [
    (
        "Case 1: take",
        "Wider coins cannot pay the part of the amount that is finer than they are. The lightest items of this width do.",
    ),
    (
        "Case 2b: package",
        "The rest can only be spent {D} at a time, so they fuse, lightest first, into packages of the next width.",
    ),
    ("Case 2a: drop", "Fewer than {D} left over can never be spent."),
];

/// What stands in place of the side panel.
pub fn coins_guide(state: &CoinsState, dispatch: &Callback<Action>) -> Html {
    let preset = PRESETS.iter().find(|preset| preset.draft() == state.table);
    let own = preset.is_none().then(|| (String::new(), "Your own coins".to_owned()));
    let options: Vec<_> = own
        .into_iter()
        .chain(PRESETS.iter().map(|preset| (preset.title.into(), preset.title.into())))
        .collect();
    let on_change = dispatch.filter_reform(|title: String| {
        PRESETS.iter().find(|preset| preset.title == title).map(|preset| Action::ChooseCoins(preset.draft()))
    });
    let on_change = move |title| _ = on_change.emit(title);
    html! {
        <aside class="side guide" aria-label="About the Coin Collector">
            <Select label="Example" {options} value={preset.map_or("", |preset| preset.title)} {on_change} />
            if let Some(preset) = preset {
                <p class="hint">{prose(preset.point)}</p>
            }
            <h2>{"The Coin Collector’s problem"}</h2>
            <p>{prose("A coin’s width {rho} is its face value, a power of {D}. Its weight {mu} is what it hurts to part with it. Pay the amount exactly, with the least weight.")}</p>
            <p>{"Package-Merge works up from the narrowest width."}</p>
            <dl>
                for (case, rule) in CASES {
                    <dt>{case}</dt>
                    <dd>{prose(rule)}</dd>
                }
            </dl>
        </aside>
    }
}
