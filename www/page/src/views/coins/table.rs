//! The coins on the table: a row for each width, and a button for each coin.

use std::rc::Rc;

use model::figures::picture::Tone;
use model::figures::pointed::Pointed;
use model::problem::coins::{Puzzle, TableCoin};
use model::problem::playback::{Frame, Phase, Status};
use model::text::width_markup;
use model::views::coins::Attempt;
use yew::prelude::*;

use crate::widgets::prose;

/// With more rows than this, or more coins in a row, coins are drawn small.
const ROOMY_ROWS: usize = 4;
const ROOMY_COINS: usize = 10;

pub struct CoinTable<'a> {
    pub puzzle: &'a Puzzle,
    pub attempt: &'a Attempt,
    pub frame: &'a Frame,
    pub pointed: Rc<Pointed>,
    pub on_point: Callback<Pointed>,
    pub on_pick: Callback<usize>,
}

impl CoinTable<'_> {
    pub fn draw(&self) -> Html {
        let coins: Vec<(usize, &TableCoin)> = self.puzzle.coins.iter().enumerate().collect();
        let rows: Vec<_> = coins.chunk_by(|a, b| a.1.exponent == b.1.exponent).collect();
        let is_crowded = rows.len() > ROOMY_ROWS || rows.iter().any(|row| row.len() > ROOMY_COINS);
        let current = self.frame.exponent.filter(|_| self.frame.phase != Phase::Finish);
        let row = |(place, row): (usize, &&[(usize, &TableCoin)])| {
            let (coin, narrower_rows) = (row[0].1, rows.len() - 1 - place);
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
        let (tone, weight, name) = (self.tone(index, coin), self.puzzle.text(coin.units), coin.name);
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
