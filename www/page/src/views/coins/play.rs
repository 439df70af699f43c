//! One table in play: first the person's own selection, then Package-Merge's, step by step.

use std::collections::BTreeSet;
use std::rc::Rc;

use model::figures::forest::{Forest, ForestFigure};
use model::figures::picture::Tone;
use model::figures::pointed::Pointed;
use model::problem::coins::{Puzzle, TableCoin};
use model::problem::playback::{Frame, Phase, Status, StepCursor, Stride};
use model::state::Action;
use model::text::width_markup;
use model::views::coins::CoinAttempt;
use yew::prelude::*;

use crate::figures::forest::{ForestView, use_forest};
use crate::figures::gauge::gauge;
use crate::figures::narration::{Narration, Procedure, pseudo_code};
use crate::figures::on_stage::Source;
use crate::widgets::prose;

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

/// One table in play. It needs a new key with each new puzzle, so that a claim that the amount cannot be paid is
/// forgotten.
#[component]
pub fn Play(PlayProps { puzzle, step, stride, is_to_scale, picked, dispatch }: &PlayProps) -> Html {
    let playback = &puzzle.playback;
    let step = *step;
    let is_given_up = use_state_eq(|| false);
    let attempt =
        CoinAttempt { is_given_up: *is_given_up && picked.is_empty(), ..CoinAttempt::new(puzzle, picked) };
    let handle = use_forest((), *is_to_scale);
    let cursor = StepCursor { stride: *stride, step: Some(step) };
    let frame = playback.frame(cursor);
    let forest = Rc::new(Forest::new(playback, cursor, handle.look));

    let source = use_memo((cursor, handle.look), |&(cursor, look)| {
        let puzzle = puzzle.clone();
        Source::of(ForestFigure { look, grow: move |look| Forest::new(&puzzle.playback, cursor, look) })
    });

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
    let on_pick = dispatch.reform(Action::ToggleCoin);
    let on_scale = dispatch.reform(Action::DrawToScale);
    let table = CoinTable {
        puzzle,
        attempt: &attempt,
        frame: &frame,
        pointed: pointed.clone(),
        on_point: on_point.clone(),
        on_pick,
    };

    let is_picking = frame.phase == Phase::Start;
    let verdict = attempt.verdict(puzzle);
    let weight = puzzle.text(attempt.units(puzzle));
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
                <div class="coin-run">
                    <ForestView {handle} source={(*source).clone()} {forest} owed={frame.owed.clone()} {pointed} {on_point} {on_scale} />
                </div>
            </div>
            <div class={is_picking.then(|| verdict.class())}>
                <Narration {sentence} {actions}>{pseudo_code(Procedure::Coins, frame.phase)}</Narration>
            </div>
        </>
    }
}

/// With more rows than this, or more coins in a row, coins are drawn small.
const ROOMY_ROWS: usize = 4;
const ROOMY_COINS: usize = 10;

/// The coins on the table: a row for each width, and a button for each coin.
struct CoinTable<'a> {
    puzzle: &'a Puzzle,
    attempt: &'a CoinAttempt,
    frame: &'a Frame,
    pointed: Rc<Pointed>,
    on_point: Callback<Pointed>,
    on_pick: Callback<usize>,
}

impl CoinTable<'_> {
    fn draw(&self) -> Html {
        let coins: Vec<(usize, &TableCoin)> = self.puzzle.coins.iter().enumerate().collect();
        let rows: Vec<_> = coins.chunk_by(|a, b| a.1.exponent == b.1.exponent).collect();
        let is_crowded = rows.len() > ROOMY_ROWS || rows.iter().any(|row| row.len() > ROOMY_COINS);
        let current = self.frame.exponent.filter(|_| self.frame.phase != Phase::Finish);
        let row = |(place, row): (usize, &&[(usize, &TableCoin)])| {
            let coin = row[0].1;
            let narrower_rows = rows.len() - 1 - place;
            let width = self.puzzle.width_of(coin);
            html! {
                <div class={classes!("coin-row", (current == Some(coin.exponent)).then_some("at-work"))} role="group"
                    aria-label={format!("Coins of width {width}")} style={format!("--size:{:.2}", narrower_rows as f64 / rows.len() as f64)}>
                    <span class="coin-width"><small>{"width "}</small>{prose(&width_markup(&width))}</span>
                    <div>{Html::from_iter(row.iter().map(|&(index, coin)| self.coin(index, coin)))}</div>
                </div>
            }
        };
        html! {
            <>
                <div class={classes!("coin-table", is_crowded.then_some("crowded"))}>{Html::from_iter(rows.iter().enumerate().map(row))}</div>
                <div class="under-grid">
                    <p class="caption" role="status">{prose(&self.pointed.caption)}</p>
                    if self.pointed.caption.is_empty() {
                        {self.legend()}
                    }
                </div>
            </>
        }
    }

    /// Before the first step the colours are those of the person's own selection.
    fn tone(&self, index: usize, coin: &TableCoin) -> Tone {
        if self.frame.phase == Phase::Start && self.attempt.picked.contains(&index) {
            return Tone::Is(Status::Chosen);
        }
        let status = self.frame.coins.iter().rev().find(|(span, _)| span.meets(&coin.span()));
        status.map_or(Tone::Idle, |&(_, status)| Tone::Is(status))
    }

    fn coin(&self, index: usize, coin: &TableCoin) -> Html {
        let tone = self.tone(index, coin);
        let weight = self.puzzle.text(coin.units);
        let name = coin.name;
        let is_playing = self.frame.phase != Phase::Start;
        let width = width_markup(&self.puzzle.width_of(coin));
        let caption = format!("The coin “{name}”: {{mu}} = {weight}, {{rho}} = {width}; {}.", tone.meaning());
        // There is no caption while picking: the gauge has the same facts, and a screen reader would read it
        // over the verdict.
        let pointed = is_playing.then(|| Pointed { spans: vec![coin.span()], column: None, caption });
        let point = self.on_point.reform(move |()| pointed.clone().unwrap_or_default());
        let leave = self.on_point.reform(|()| Pointed::default());
        let status = if is_playing { format!(", {}", tone.meaning()) } else { String::new() };
        html! {
            <button class={classes!("coin", tone.class(), self.pointed.meets(&[coin.span()]).then_some("lit"))}
                aria-pressed={self.attempt.picked.contains(&index).to_string()}
                onclick={self.on_pick.reform(move |_| index)} onpointerenter={point.reform(|_| ())} onfocus={point.reform(|_| ())}
                onpointerleave={leave.reform(|_| ())} onblur={leave.reform(|_| ())}>
                <span class="unseen">{"Coin "}</span><small>{name}</small>
                <span class="unseen">{" of weight "}</span><b>{weight}</b><span class="unseen">{status}</span>
            </button>
        }
    }

    fn legend(&self) -> Html {
        let statuses = [Status::Listed, Status::Packaged, Status::Dropped, Status::Chosen];
        let shown =
            statuses.into_iter().filter(|status| self.frame.coins.iter().any(|shown| shown.1 == *status));
        html! {
            <p class="legend">
                <span>{prose("Each coin shows its weight {mu}.")}</span>
                for tone in shown.map(Tone::Is) {
                    <span><span class={classes!("swatch", tone.class())} />{tone.meaning()}</span>
                }
                if !self.attempt.picked.is_empty() {
                    <span><span class="tick" />{"your pick"}</span>
                }
            </p>
        }
    }
}
