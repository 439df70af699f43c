//! Rows of coins and packages, with the reader's payment picked out.

use model::problem::playback::Status;
use model::state::Action;
use model::text::width_markup;
use model::views::lesson::{CoinItem, CoinRow, Payment};
use yew::prelude::*;

use crate::figures::gauge::gauge;
use crate::widgets::prose;

pub fn coin_figure(payment: &Payment, dispatch: &Callback<Action>) -> Html {
    let row = |(place, row): (usize, &CoinRow)| {
        let size = (payment.rows.len() - 1 - place) as f64 / payment.rows.len() as f64;
        html! {
            <div class={classes!("purse-row", row.is_at_work.then_some("at-work"))} role="group"
                aria-label={format!("Width {}", row.width)} style={format!("--size:{size:.2}")}>
                <span class="coin-width"><small>{"width "}</small>{prose(&width_markup(&row.width))}</span>
                <div>{Html::from_iter(row.items.iter().rev().map(|held| item(held, dispatch)))}</div>
            </div>
        }
    };
    html! {
        <>
            <div class="purse">{Html::from_iter(payment.rows.iter().enumerate().map(row))}</div>
            {gauge(&payment.widths, &payment.amount, "the amount", &payment.weight)}
        </>
    }
}

fn item(item: &CoinItem, dispatch: &Callback<Action>) -> Html {
    let fate = match item.fate {
        Some(Status::Chosen) => "taken",
        Some(Status::Packaged) => "paired",
        Some(Status::Dropped | Status::Listed) => "dropped",
        None => "",
    };
    let kind = if item.contents.is_some() { "Package" } else { "Coin" };
    let onclick = item.action.clone().map(|action| dispatch.reform(move |_: MouseEvent| action.clone()));
    // The key makes a package that joins a row a new element, which is what the style sheet animates.
    let key = format!("{kind}{}", item.coins.first().unwrap_or(&0));
    html! {
        <span {key} class={classes!("held", item.contents.is_some().then_some("bundle"))} data-fate={fate}>
            <button class="coin" aria-pressed={item.is_picked.to_string()} aria-disabled={onclick.is_none().then_some("true")} {onclick}>
                <span class="unseen">{format!("{kind} of weight ")}</span><b>{&item.weight}</b>
                <small>{item.contents.as_ref().map(|contents| format!(" {contents}"))}</small>
            </button>
            <small>{fate}</small>
        </span>
    }
}
