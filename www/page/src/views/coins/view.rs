//! The Coin Collector table: edit the coins, try a selection, then watch Package-Merge find the best.

use std::rc::Rc;

use bounded_huffman::Width;
use model::link::{CoinsState, PlayerState};
use model::problem::coins::Puzzle;
use model::problem::playback::StepCursor;
use model::state::Action;
use model::text::width_markup;
use yew::prelude::*;

use super::editor::Editor;
use super::play::Play;
use crate::figures::player::Player;
use crate::widgets::prose;

#[derive(Clone, Properties, PartialEq)]
pub struct CoinsProps {
    pub state: CoinsState,
    pub player: PlayerState,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn CoinsView(view: &CoinsProps) -> Html {
    let draft = view.state.table.clone();
    let puzzle = use_memo(draft.clone(), |draft| Puzzle::new(draft).map(Rc::new));
    let is_editing = use_state_eq(|| false);
    // A mistake opens the editor, and mending it must not close the editor under the caret.
    let set_editing = is_editing.setter();
    use_effect_with(puzzle.is_err(), move |&is_wrong| {
        if is_wrong {
            set_editing.set(true);
        }
    });
    let playable = puzzle.as_ref().as_ref().ok().filter(|_| !*is_editing);

    // Unlike the other views this one opens on its first step, since the last gives the answer away.
    let step = view.player.step.unwrap_or(0);
    let stride = view.player.stride;
    let on_step = view.dispatch.reform(Action::GoToStep);
    let player = playable.map(|puzzle| {
        let frame = puzzle.playback.frame(StepCursor { stride, step: Some(step) });
        let on_stride = view.dispatch.reform(move |stride| Action::SetStride(stride, frame.step_in_other_stride));
        html! { <Player {step} last_step={frame.last_step} marks={frame.marks} on_step={&on_step} stride={(stride, on_stride)} /> }
    });

    let on_change = view.dispatch.reform(Action::EditCoins);
    let title = playable.map_or("Your own coins".into(), |puzzle| {
        format!("Pay exactly {} with the least weight", width_markup(puzzle.amount()))
    });
    let fault = puzzle.as_ref().as_ref().err();
    html! {
        <>
            <section class="stage coins" aria-label="Coin Collector">
                <div class="stage-title">
                    <h2>{prose(&title)}</h2>
                    if let Some(puzzle) = playable {
                        <span class="hint">{prose(&digits(puzzle.amount()))}</span>
                    }
                    <button class={playable.is_none().then_some("primary")} disabled={fault.is_some()}
                        onclick={move |_| is_editing.set(!*is_editing)}>{if playable.is_some() { "Edit" } else { "Done" }}</button>
                </div>
                if let Some(puzzle) = playable {
                    <Play key={[draft.coins(), draft.radix.clone(), draft.amount.clone()].join(" ")} puzzle={puzzle.clone()} {step} {stride}
                        is_to_scale={view.player.is_to_scale} picked={view.state.picked.clone()} dispatch={&view.dispatch} />
                } else {
                    <Editor {draft} {on_change} />
                    <div class="coin-fault" role="alert">
                        if let Some(fault) = fault {
                            <p class="notice failure"><span>{prose(fault)}</span></p>
                        }
                    </div>
                }
            </section>
            {player}
        </>
    }
}

/// The radix, and the amount as a sum of its digits, which are what Case 1 takes.
fn digits(amount: &Width) -> String {
    const MOST_TERMS: usize = 4;
    let term = |exponent: i32| {
        let width = width_markup(&Width::from_counts(amount.radix(), exponent, [1]));
        match amount.digit(exponent) {
            0 => None,
            1 => Some(width),
            digit => Some(format!("{digit} × {width}")),
        }
    };
    let terms: Vec<String> = amount.exponents().rev().filter_map(term).collect();
    match terms.len() {
        2..=MOST_TERMS => format!("With {{D}} = {}, that is {}", amount.radix(), terms.join(" + ")),
        _ => format!("{{D}} = {}", amount.radix()),
    }
}
