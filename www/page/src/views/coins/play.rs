//! One table in play: first the person's own selection, then Package-Merge's, step by step.

use std::collections::BTreeSet;
use std::rc::Rc;

use model::figures::forest::Forest;
use model::figures::pointed::Pointed;
use model::problem::coins::Puzzle;
use model::problem::playback::{Phase, StepCursor, Stride};
use model::state::Action;
use model::views::coins::Attempt;
use yew::prelude::*;

use super::table::CoinTable;
use crate::figures::forest::{ForestView, use_forest};
use crate::figures::gauge::gauge;
use crate::figures::narration::{Narration, Procedure, pseudo_code};

#[derive(Properties)]
pub struct PlayProps {
    pub puzzle: Rc<Puzzle>,
    pub step: usize,
    pub stride: Stride,
    pub is_to_scale: bool,
    pub picked: BTreeSet<usize>,
    pub dispatch: Callback<Action>,
}

impl PartialEq for PlayProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.puzzle, &other.puzzle)
            && (self.step, self.stride, self.is_to_scale) == (other.step, other.stride, other.is_to_scale)
            && self.picked == other.picked
    }
}

/// Give it a new key with each new puzzle, so that a claim that it cannot be paid is forgotten.
#[component]
pub fn Play(PlayProps { puzzle, step, stride, is_to_scale, picked, dispatch }: &PlayProps) -> Html {
    let (playback, step) = (&puzzle.playback, *step);
    let is_given_up = use_state_eq(|| false);
    let attempt = Attempt { is_given_up: *is_given_up && picked.is_empty(), ..Attempt::new(puzzle, picked) };
    let handle = use_forest((), *is_to_scale);
    let cursor = StepCursor { stride: *stride, step: Some(step) };
    let (frame, forest) = (playback.frame(cursor), Rc::new(Forest::new(playback, cursor, handle.look)));

    // What is pointed at belongs to its step.
    let pointed = use_state_eq(|| (step, Rc::<Pointed>::default()));
    let set_pointed = pointed.setter();
    let on_point = Callback::from(move |pointed: Pointed| set_pointed.set((step, Rc::new(pointed))));
    let pointed = if pointed.0 == step { pointed.1.clone() } else { Rc::default() };

    let clear = |gives_up: bool| {
        let is_given_up = is_given_up.setter();
        dispatch.reform(move |_: MouseEvent| {
            is_given_up.set(gives_up);
            Action::PickCoins(BTreeSet::new())
        })
    };
    let (on_pick, on_scale) = (dispatch.reform(Action::ToggleCoin), dispatch.reform(Action::DrawToScale));
    let table = CoinTable {
        puzzle,
        attempt: &attempt,
        frame: &frame,
        pointed: pointed.clone(),
        on_point: on_point.clone(),
        on_pick,
    };

    let is_picking = frame.phase == Phase::Start;
    let (verdict, weight) = (attempt.verdict(puzzle), puzzle.text(attempt.units(puzzle)));
    let widths: Vec<_> = attempt.coins(puzzle).map(|coin| puzzle.width_of(coin)).collect();
    let sentence = match frame.phase {
        Phase::Start => verdict.sentence(),
        Phase::Finish if !widths.is_empty() && attempt.width(puzzle) == *puzzle.amount() => {
            format!("{} Your own selection weighs {weight}.", frame.sentence)
        }
        _ => frame.sentence.clone(),
    };
    let actions = html! {
        if is_picking {
            <button onclick={clear(false)}>{"Clear"}</button>
            <button onclick={clear(true)}>{"It cannot be paid"}</button>
        } else {
            <button onclick={dispatch.reform(|_| Action::GoToStep(0))}>{"Try it yourself"}</button>
        }
    };
    html! {
        <>
            {table.draw()}
            <div class={classes!("coin-work", is_picking.then_some("by-hand"))}>
                {gauge(&widths, puzzle.amount(), "the amount", &weight)}
                <div class="coin-run" style={format!("--rows:{}", forest.rows.len())}>
                    <ForestView {handle} {forest} owed={frame.owed.clone()} {pointed} {on_point} {on_scale} />
                </div>
            </div>
            <div class={is_picking.then(|| verdict.class())}>
                <Narration {sentence} {actions}>{pseudo_code(Procedure::Coins, frame.phase)}</Narration>
            </div>
        </>
    }
}
