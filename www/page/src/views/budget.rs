//! Kraft's inequality as a budget: a code by hand, which the link holds.

use std::rc::Rc;

use model::figures::by_hand::{NodeGrid, Nodeset, Spending, verdict_in_words};
use model::link::{BudgetState, HandChoice, View};
use model::problem::job::Example;
use model::state::Action;
use model::views::budget::{choice_for_link, nodeset_from_link};
use yew::prelude::*;

use super::props::ViewProps;
use crate::figures::by_hand::{CodeByHand, use_node_grid};
use crate::figures::narration::Narration;

#[component]
pub fn BudgetView(view: &ViewProps<BudgetState>) -> Html {
    let contents = match use_node_grid(&view.solved) {
        Ok(Some(grid)) => figure(view, grid),
        Ok(None) => html! { <Narration sentence="Reading the symbols." is_waiting=true /> },
        Err(sentence) => html! { <Narration {sentence} actions={ways_on(view)} /> },
    };
    html! { <section class="stage budget-stage" aria-label="Kraft’s budget">{contents}</section> }
}

fn figure(view: &ViewProps<BudgetState>, grid: Rc<NodeGrid>) -> Html {
    let choice = view.state.by_hand.as_ref();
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
            <CodeByHand solved={view.solved.clone()} {chosen} {on_change} />
            <Narration {sentence} {actions} />
        </>
    }
}

fn ways_on(view: &ViewProps<BudgetState>) -> Html {
    html! {
        <>
            <button onclick={view.dispatch.reform(|_| Action::ChooseExample(Example::first()))}>{"Open a small example"}</button>
            <button onclick={view.dispatch.reform(|_| Action::ShowView(View::Code))}>{"See this problem’s best code"}</button>
        </>
    }
}
