//! Kraft's inequality as a budget: a code by hand, which the link holds.

use std::rc::Rc;

use model::by_hand::{NodeGrid, Nodeset, Spending, choice_for_link, nodeset_from_link, verdict_in_words};
use model::job::Example;
use model::link::{HandChoice, View};
use model::state::Action;
use yew::prelude::*;

use super::props::ViewProps;
use crate::by_hand::{CodeByHand, use_node_grid};
use crate::stage::Narration;

#[component]
pub fn BudgetView(view: &ViewProps) -> Html {
    let contents = match use_node_grid(&view.session) {
        Ok(Some(grid)) => figure(view, grid),
        Ok(None) => html! { <Narration sentence="Reading the symbols." is_waiting=true /> },
        Err(sentence) => html! { <Narration {sentence} actions={ways_on(view)} /> },
    };
    html! { <section class="stage budget-stage" aria-label="Kraft’s budget">{contents}</section> }
}

fn figure(view: &ViewProps, grid: Rc<NodeGrid>) -> Html {
    let choice = view.link.place().by_hand.as_ref();
    let (chosen, sentence) = match nodeset_from_link(&grid, choice) {
        Ok(chosen) => {
            let verdict = verdict_in_words(&grid, &Spending::new(&grid, &chosen));
            (chosen, verdict)
        }
        Err(fault) => (Nodeset::default(), fault),
    };
    let replace =
        |choice: Option<HandChoice>| view.dispatch.reform(move |_| Action::ReplaceByHand(choice.clone()));
    let actions = html! {
        <>
            <button onclick={replace(None)} aria-disabled={choice.is_none().then_some("true")}>{"Start again"}</button>
            <button onclick={replace(choice_for_link(&grid, &grid.best()))}>{"Show me"}</button>
        </>
    };
    let on_change = view.dispatch.reform(move |chosen| Action::EditByHand(choice_for_link(&grid, &chosen)));
    html! {
        <>
            <CodeByHand session={view.session.clone()} {chosen} {on_change} />
            <Narration {sentence} {actions} />
        </>
    }
}

fn ways_on(view: &ViewProps) -> Html {
    html! {
        <>
            <button onclick={view.dispatch.reform(|_| Action::ChooseExample(Example::first()))}>{"Open a small example"}</button>
            <button onclick={view.dispatch.reform(|_| Action::ShowView(View::Code))}>{"See this problem’s best code"}</button>
        </>
    }
}
