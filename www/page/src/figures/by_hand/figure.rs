//! The figure as the rest of the page uses it. It takes its width from where it stands. In running text it
//! sets its own height, and on the stage it shrinks to fit.

use model::figures::by_hand::Nodeset;
use model::problem::solving::Solved;
use yew::prelude::*;

use super::linked_panels::LinkedPanels;
use super::node_grid::use_node_grid;
use super::scene::ShownParts;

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
