//! The problem's kind and number, the worksheet, and a reminder of the method.

use model::link::{Exercise, Named, PracticeState, ProblemKind, View};
use model::state::Action;
use model::views::practice::{Selection, weight_rule};
use yew::prelude::*;

use crate::browser;
use crate::widgets::{Select, named_options, prose};

fn reminders(Selection { exercise, kind, .. }: Selection) -> Vec<(&'static str, &'static str)> {
    match exercise {
        Exercise::Packages => vec![
            (
                "One list",
                "A level’s nodes and the packages from below are equally wide, so only their weights count.",
            ),
            ("Case 2b: package", "Group the items {D} at a time, lightest first."),
            ("Case 2a: drop", "Fewer than {D} left over fill no package."),
            ("Case 1: take", "At the top, the lightest packages pay {rhotot}."),
            ("The cut", "What a chosen package holds is chosen."),
        ],
        Exercise::Staircase => vec![
            (
                "Width",
                "A node on level {l} is {D^-l} wide. With exactly {rhotot} the codewords just fill the code tree.",
            ),
            ("Weight", weight_rule(kind)),
            ("Shape", "A lighter symbol never needs a shorter codeword than a heavier one."),
            ("By keyboard", "Tab to the grid, move with the arrow keys, and pick with Enter."),
        ],
        Exercise::Parts => vec![
            ("A", "Above {lmid}, in the columns that do not reach it."),
            ("B", "Above {lmid}, in the columns that reach it."),
            ("Γ and Δ", "On {lmid}, and below it."),
            (
                "By keyboard",
                "The keys A, B, G and D choose a part. Tab to the grid, move with the arrow keys, and mark with Enter.",
            ),
        ],
    }
}

/// What stands in place of the side panel.
pub fn practice_guide(state: &PracticeState, dispatch: &Callback<Action>) -> Html {
    let selection = Selection::at(state).0;
    let typed = state.seed.text(u32::to_string);
    let onchange = dispatch.reform(|event: Event| Action::EnterSeed(browser::value_of(&event)));
    let kinds = ProblemKind::ALL.iter().copied();
    let (options, on_change) =
        named_options(kinds, |kind| kind.title().into(), dispatch.reform(Action::ChooseKind));
    // Where printing is forbidden, as in a sandboxed frame, the browser says so itself.
    let print = |_| drop(browser::window().print());
    html! {
        <aside class="side guide" aria-label="About the exercises">
            <Select label="Kind of problem" {options} value={selection.kind.name()} {on_change} />
            <label class="field">
                <span>{"Problem number"}</span>
                <input inputmode="numeric" autocomplete="off" value={typed} {onchange} />
            </label>
            <p class="hint">{"A kind and a number always give the same problem, so a class can share them."}</p>
            <button onclick={print}>{"Print worksheet and solution"}</button>
            <h2>{"Reminder"}</h2>
            <dl>
                for (title, rule) in reminders(selection) {
                    <dt>{title}</dt>
                    <dd>{prose(rule)}</dd>
                }
            </dl>
            if selection.exercise == Exercise::Staircase {
                <button onclick={dispatch.reform(|_| Action::ShowView(View::Budget))}>{"Try it on your own weights"}</button>
            }
            <button onclick={dispatch.reform(|_| Action::ShowView(View::Coins))}>{"Warm up on the coin table"}</button>
        </aside>
    }
}
