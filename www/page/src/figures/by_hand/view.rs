//! The whole figure: its panels, the caption between them, the tallies, and the offer of an exchange.

use std::rc::Rc;

use model::figures::by_hand::{
    Choice, GridSpot, NodeGrid, Nodeset, caption, cost_in_words, offer_in_words, spent_in_words,
};
use model::problem::solving::{GetColumns, Solved};
use yew::prelude::*;

use super::budget_panel::BudgetPanel;
use super::grid_panel::GridPanel;
use super::panel::{HandPanelProps, LatestInput, ShownParts};
use crate::problem::answers::use_answer;
use crate::widgets::{prose, use_motion};

#[derive(Properties, PartialEq)]
pub struct CodeByHandProps {
    pub solved: Solved,
    /// Nodes that are not on the solved job's grid are passed over.
    pub chosen: Nodeset,
    pub on_change: Callback<Nodeset>,
    #[prop_or_default]
    pub parts: ShownParts,
    /// Sentences with markup, to stand beside the amount spent and the cost.
    #[prop_or_default]
    pub tallies: Vec<String>,
}

/// The figure as the rest of the page uses it. It takes its width from where it stands. In running text it
/// sets its own height, and on the stage it shrinks to fit.
#[component]
pub fn CodeByHand(CodeByHandProps { solved, chosen, on_change, parts, tallies }: &CodeByHandProps) -> Html {
    match use_node_grid(solved) {
        Ok(Some(grid)) => {
            let chosen: Nodeset = chosen.nodes().filter(|&node| grid.holds(node)).collect();
            html! { <LinkedPanels {grid} {chosen} {on_change} parts={*parts} tallies={tallies.clone()} /> }
        }
        Ok(None) => html! { <progress class="working" aria-label="Working" /> },
        Err(reason) => html! { <p class="hint">{reason}</p> },
    }
}

/// The grid, `None` while the worker is being asked for it, or a sentence on why it cannot be drawn.
#[hook]
pub fn use_node_grid(solved: &Solved) -> Result<Option<Rc<NodeGrid>>, String> {
    let query = NodeGrid::query(&solved.summary);
    let columns = use_answer(solved, query.clone().unwrap_or(GetColumns(Vec::new())));
    let grid = use_memo((solved.summary.clone(), columns), |(summary, columns)| {
        Some(Rc::new(NodeGrid {
            summary: summary.clone(),
            columns: columns.as_deref()?.clone(),
            lengths: None,
        }))
    });
    query.map(|_| (*grid).clone())
}

#[derive(Properties, PartialEq)]
pub struct LinkedProps {
    pub grid: Rc<NodeGrid>,
    pub chosen: Nodeset,
    #[prop_or_default]
    pub on_change: Callback<Nodeset>,
    pub parts: ShownParts,
    #[prop_or_default]
    pub tallies: Vec<String>,
    /// The lengths of the best code. With them the figure compares, and a press changes nothing.
    #[prop_or_default]
    pub best: Option<Vec<u32>>,
    /// The digits of each column's codeword, which put its leaf in its place.
    #[prop_or_default]
    pub codewords: Option<Vec<Vec<u32>>>,
}

/// Keeps the drawings, the tallies and the offer of an exchange in step.
#[component]
pub fn LinkedPanels(
    LinkedProps { grid, chosen, on_change, parts, tallies, best, codewords }: &LinkedProps,
) -> Html {
    let latest = use_mut_ref(LatestInput::default);
    let choice = use_memo(
        (grid.clone(), chosen.clone(), best.clone(), codewords.clone()),
        |(grid, chosen, best, codewords)| {
            latest.borrow_mut().chosen = chosen.clone();
            Choice::new(grid, chosen, parts.exchanges, best.clone(), codewords.clone())
        },
    );
    let pose = use_motion(choice.at_rest.clone());
    let redraw = use_force_update();
    let spot = latest.borrow().spot.within(grid);
    let on_point = {
        let latest = latest.clone();
        Callback::from(move |spot| {
            let before = std::mem::replace(&mut latest.borrow_mut().spot, spot);
            if before != spot {
                redraw.force_update();
            }
        })
    };
    let on_press = {
        let latest = latest.clone();
        let grid = grid.clone();
        let on_change = on_change.clone();
        let is_editable = choice.is_editable();
        Callback::from(move |spot: GridSpot| {
            let nodes = spot.nodes(&grid);
            if is_editable && !nodes.is_empty() {
                let chosen = latest.borrow().chosen.toggled(&nodes);
                latest.borrow_mut().chosen = chosen.clone();
                on_change.emit(chosen);
            }
        })
    };
    let panel =
        HandPanelProps { choice: choice.clone(), pose, parts: *parts, spot, latest, on_point, on_press };

    let told = caption(grid, chosen, &choice.spending, spot);
    let own_tallies = [spent_in_words(grid, &choice.spending), cost_in_words(grid, chosen)];
    html! {
        <div class="code-by-hand">
            if parts.grid {
                <GridPanel ..panel.clone() />
            }
            // Without the notes it is still read out, since it is all that tells a listener where they are.
            <p class={if parts.notes { "hand-caption" } else { "unseen" }}>
                <span role="status">{prose(told.as_deref().unwrap_or_default())}</span>
                if told.is_none() {
                    <span class="hint">{hint(&choice, *parts)}</span>
                }
            </p>
            if parts.tree || parts.budget {
                <BudgetPanel ..panel />
            }
            // A comparison without its grid is of a code that lacks a cost, or has one that says nothing.
            if parts.notes && (parts.grid || choice.is_editable()) {
                <p class="tallies">
                    for tally in own_tallies.iter().chain(tallies) {
                        <span>{prose(tally)}</span>
                    }
                </p>
            }
            if parts.exchanges && !grid.levels().is_empty() {
                {offer(&choice, on_change)}
            }
        </div>
    }
}

fn hint(choice: &Choice, parts: ShownParts) -> String {
    let grid = &choice.grid;
    let action = match parts {
        _ if choice.spending.has_clash() => {
            "Each codeword is the path from the root to its leaf. Where two clash, their shares of the bar overlap."
        }
        _ if choice.codewords.is_some() => {
            "Each of your codewords is the path from the root to its leaf, which stands over its share of the bar."
        }
        _ if !choice.is_editable() => {
            "Each node is one more digit of its symbol’s codeword. The tree gives these lengths their canonical codewords."
        }
        _ if grid.levels().is_empty() => "The bounds allow only one length, so there is no node to choose.",
        ShownParts { grid: true, .. } => {
            "Choose a node to make its codeword one digit longer, or a level for a whole row."
        }
        ShownParts { tree: true, .. } => {
            "Press a leaf to make its codeword one digit longer, or above it to make it shorter."
        }
        _ => "Press a block to make its codeword one digit longer.",
    };
    let tree = if parts.tree && choice.is_editable() {
        " A leaf rules out the shaded branches below it."
    } else {
        ""
    };
    format!("{action}{tree}").replace("digit", grid.summary.digit_name())
}

/// The button stays when there is nothing to offer, so that the keyboard keeps its place after the last exchange.
fn offer(choice: &Choice, on_change: &Callback<Nodeset>) -> Html {
    let invitation = "Any nodes may be chosen. See what happens if you skip one in a column, or take a heavy symbol \
                      deeper than a light one.";
    let (sentence, title) = choice
        .offer
        .as_ref()
        .map_or((invitation.into(), "Make the exchange"), |offer| offer_in_words(&choice.grid, offer));
    let onclick = choice.offer.as_ref().map(|offer| {
        let next = offer.applied_to(choice.chosen());
        on_change.reform(move |_: MouseEvent| next.clone())
    });
    html! {
        <div class={classes!("offer", onclick.is_some().then_some("open"))}>
            <p aria-live="polite" aria-atomic="true">{prose(&sentence)}</p>
            <button aria-disabled={onclick.is_none().then_some("true")} {onclick}>{title}</button>
        </div>
    }
}
