//! A code by hand, with only those parts that have been explained.

use std::rc::Rc;

use model::figures::by_hand::{NodeGrid, Nodeset, Spending};
use model::problem::solving::Solved;
use model::state::Action;
use model::views::lesson::{Exhibit, HandFigure};
use yew::prelude::*;

use crate::figures::by_hand::{CodeByHand, ShownParts};

pub fn hand_figure(
    kind: HandFigure,
    grid: &Rc<NodeGrid>,
    chosen: &Nodeset,
    solved: &Solved,
    dispatch: &Callback<Action>,
) -> Html {
    let none = ShownParts { grid: false, tree: false, budget: false, notes: false, exchanges: false };
    let parts = match kind {
        HandFigure::Tree => ShownParts { tree: true, ..none },
        HandFigure::TreeOnBudget => ShownParts { tree: true, budget: true, ..none },
        HandFigure::GridAndBudget => ShownParts { grid: true, budget: true, notes: true, ..none },
        HandFigure::GridAndExchanges => ShownParts { grid: true, exchanges: true, ..none },
    };
    let own_grid = grid.clone();
    let on_change = dispatch.reform(move |chosen| Exhibit::choose(&own_grid, &chosen));
    html! {
        <>
            <CodeByHand solved={solved.clone()} chosen={chosen.clone()} {on_change} {parts} />
            if !parts.grid {
                {ledger(grid, chosen)}
            }
        </>
    }
}

/// The sum that makes the cost. Where there is a grid, that shows the weights and lengths.
fn ledger(grid: &NodeGrid, chosen: &Nodeset) -> Html {
    let (spending, notation) = (Spending::new(grid, chosen), grid.summary.notation);
    let length = |column: usize| spending.shares[column].length.unwrap_or_default();
    let row = |title: &'static str, cell: &dyn Fn(usize) -> String, total: String| {
        html! { <tr><th scope="row">{title}</th>for column in 0..grid.columns.len() { <td>{cell(column)}</td> }<td>{total}</td></tr> }
    };
    let weight = |column: usize| grid.columns[column].weight;
    html! {
        <table class="ledger">
            <tbody>
                {row("symbol", &|column| grid.label(column, 60.0), "cost".into())}
                {row("weight", &|column| notation.full(weight(column)), String::new())}
                {row("length", &|column| format!("× {}", length(column)), String::new())}
                {row("bits", &|column| notation.full(weight(column) * f64::from(length(column))), notation.full(spending.cost))}
            </tbody>
        </table>
    }
}
