//! The problem's number, the worksheet, and a reminder of the method.

use model::link::{Exercise, View};
use model::practice::Route;
use model::state::Action;
use yew::prelude::*;

use crate::browser;
use crate::views::props::PageProps;
use crate::widgets::prose;

fn reminders(exercise: Exercise) -> &'static [(&'static str, &'static str)] {
    match exercise {
        Exercise::Packages => &[
            (
                "One list",
                "A level’s nodes and the packages from below are equally wide, so only their weights count.",
            ),
            ("Case 2b: package", "Group the items {D} at a time, lightest first."),
            ("Case 2a: drop", "Fewer than {D} left over fill no package."),
            ("Case 1: take", "At the top, the lightest packages pay {rhotot}."),
        ],
        Exercise::Staircase => &[
            (
                "Width",
                "A node on level {l} is {D^-l} wide. With exactly {rhotot} the codewords just fill the code tree.",
            ),
            ("Weight", "Each node makes its symbol’s codeword one digit longer, which costs {pi}."),
            ("Shape", "A lighter symbol never needs a shorter codeword than a heavier one."),
            ("By keyboard", "Tab to the grid, move with the arrow keys, and pick with Enter."),
        ],
        Exercise::Parts => &[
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
pub fn practice_guide(page: &PageProps) -> Html {
    let route = Route::at(page.link.place()).0;
    let typed = page.link.place().seed.text(u32::to_string);
    let onchange = page.dispatch.reform(|event: Event| Action::EnterSeed(browser::value_of(&event)));
    // Where printing is forbidden, as in a sandboxed frame, the browser says so itself.
    let print = |_| drop(browser::window().print());
    html! {
        <aside class="side guide" aria-label="About the exercises">
            <label class="field">
                <span>{"Problem number"}</span>
                <input inputmode="numeric" autocomplete="off" value={typed} {onchange} />
            </label>
            <p class="hint">{"A number always gives the same problem, so a class can share it, or this page’s link."}</p>
            <button onclick={print}>{"Print worksheet and solution"}</button>
            <h2>{"Reminder"}</h2>
            <dl>
                for (title, rule) in reminders(route.exercise) {
                    <dt>{*title}</dt>
                    <dd>{prose(rule)}</dd>
                }
            </dl>
            if route.exercise == Exercise::Staircase {
                <button onclick={page.dispatch.reform(|_| Action::ShowView(View::Budget))}>{"Try it on your own weights"}</button>
            }
            <button onclick={page.dispatch.reform(|_| Action::ShowView(View::Coins))}>{"Warm up on the coin table"}</button>
        </aside>
    }
}
