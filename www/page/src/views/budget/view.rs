//! Kraft's inequality as a budget: lengthen and shorten codewords by hand.

use std::rc::Rc;

use bounded_huffman::Width;
use model::budget::{Share, Spending};
use model::state::Action;
use model::text::width_markup;
use yew::prelude::*;

use super::drawing::BudgetDrawing;
use crate::stage::Narration;
use crate::views::props::ViewProps;
use crate::widgets::{Explorer, prose, stepper, use_size};

#[component]
pub fn BudgetView(view: &ViewProps) -> Html {
    let (node, size) = use_size();
    let pointed = use_state_eq(|| None);
    let lengths = view.link.place().lengths.as_ref();
    let spending = Spending::new(&view.session, lengths).map(Rc::new);
    let sentence = spending.as_ref().map_or_else(String::clone, |spending| spending.sentence());
    let spending = spending.ok();
    let drawing = spending.clone().filter(|_| size.width > 0.0).map(|spending| {
        let picture = BudgetDrawing::new(&spending, size).draw(*pointed);
        let setter = pointed.setter();
        let on_point = move |point: Option<(f64, f64)>| {
            setter.set(point.and_then(|(x, _)| BudgetDrawing::new(&spending, size).symbol_at(x)));
        };
        let label = "The codewords as shares of a budget of 1. The table below has the same figures.";
        html! { <Explorer name="budget" {label} {size} {on_point} on_key={|_| false}>{picture}</Explorer> }
    });
    let restart = view.dispatch.reform(|_| Action::SetLengths(None));
    let actions = html! { <button onclick={restart} aria-disabled={lengths.is_none().then_some("true")}>{"Start again"}</button> };
    html! {
        <section class="stage" aria-label="Kraft’s budget">
            <div class="grid-area" ref={node} style="--rows:4">{drawing}</div>
            if let Some(spending) = &spending {
                <p class="under-grid">{"Each row holds all the strings of one length. A codeword rules out the shaded ones below it."}</p>
                {cards(spending, view, &pointed)}
            }
            <Narration {sentence} {actions} />
        </section>
    }
}

fn cards(spending: &Rc<Spending>, view: &ViewProps, pointed: &UseStateHandle<Option<usize>>) -> Html {
    let card = |(symbol, share): (usize, &Share)| {
        let changed = spending.clone();
        let set = view.dispatch.reform(move |length| Action::SetLengths(Some(changed.with(symbol, length))));
        let point = |at: Option<usize>| {
            let setter = pointed.setter();
            move |_: PointerEvent| setter.set(at)
        };
        let class = classes!(
            (**pointed == Some(symbol)).then_some("lit"),
            share.codeword.is_none().then_some("overflowing")
        );
        html! {
            <li {class} onpointerenter={point(Some(symbol))} onpointerleave={point(None)}>
                <b>{&share.label}</b>
                <span class="hint">{"weight "}{view.session.summary.notation.full(share.weight)}</span>
                {stepper(&format!("the length of {}", share.label), share.length, spending.range.clone(), &set)}
                <span>{"share "}{prose(&width_markup(&Width::on_level(spending.radix, 1, share.length)))}</span>
                <code>{share.codeword.as_deref().unwrap_or("no room")}</code>
            </li>
        }
    };
    html! { <ul class="length-cards" aria-label="Lengths">{spending.shares.iter().enumerate().map(card).collect::<Html>()}</ul> }
}
