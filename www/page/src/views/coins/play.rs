//! One table in play: first the person's own selection, then Package-Merge's, step by step.

use std::rc::Rc;

use model::coins::{Attempt, Puzzle};
use model::forest::Forest;
use model::playback::{Cursor, Phase, Stride};
use model::stage::Pointed;
use yew::prelude::*;

use super::table::CoinTable;
use crate::stage::{ForestView, Narration, Procedure, gauge, pseudo_code, use_forest};

#[derive(Properties)]
pub struct PlayProps {
    pub puzzle: Rc<Puzzle>,
    pub step: usize,
    pub stride: Stride,
    pub on_step: Callback<usize>,
    pub is_to_scale: bool,
    pub on_scale: Callback<bool>,
}

impl PartialEq for PlayProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.puzzle, &other.puzzle)
            && (self.step, self.stride, self.is_to_scale) == (other.step, other.stride, other.is_to_scale)
    }
}

/// Give it a new key with each new puzzle, so that the selection starts afresh.
#[component]
pub fn Play(PlayProps { puzzle, step, stride, on_step, is_to_scale, on_scale }: &PlayProps) -> Html {
    let (playback, step) = (&puzzle.playback, *step);
    let attempt = use_state(Attempt::default);
    let handle = use_forest((), *is_to_scale);
    let cursor = Cursor { stride: *stride, step: Some(step) };
    let (frame, forest) = (playback.frame(cursor), Rc::new(Forest::new(playback, cursor, handle.look)));

    // What is pointed at belongs to its step.
    let pointed = use_state_eq(|| (step, Rc::<Pointed>::default()));
    let set_pointed = pointed.setter();
    let on_point = Callback::from(move |pointed: Pointed| set_pointed.set((step, Rc::new(pointed))));
    let pointed = if pointed.0 == step { pointed.1.clone() } else { Rc::default() };

    let set_attempt = attempt.setter();
    let on_attempt = on_step.reform(move |attempt: Attempt| {
        set_attempt.set(attempt);
        0
    });
    let so_far = (*attempt).clone();
    let on_pick = on_attempt.reform(move |index| so_far.toggled(index));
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
            <button onclick={on_attempt.reform(|_| Attempt::default())}>{"Clear"}</button>
            <button onclick={on_attempt.reform(|_| Attempt { is_given_up: true, ..Attempt::default() })}>{"It cannot be paid"}</button>
        } else {
            <button onclick={on_step.reform(|_| 0)}>{"Try it yourself"}</button>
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
