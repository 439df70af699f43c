//! Keeps the drawings, the tallies and the offer of an exchange in step.

use std::rc::Rc;

use model::by_hand::{NodeGrid, Nodeset, Spot, caption, cost_in_words, offer_in_words, spent_in_words};
use yew::prelude::*;

use super::budget_panel::BudgetPanel;
use super::grid_panel::GridPanel;
use super::scene::{PanelProps, Parts, Scene};
use crate::widgets::{prose, use_motion, use_size};

const GRID_HINT: &str =
    "Choose a node to make its symbol’s codeword one digit longer, or a level for its whole row.";
const LEAF_HINT: &str =
    "Press a block to make its codeword one digit longer, or above its leaf to make it shorter.";

#[derive(Properties, PartialEq)]
pub struct LinkedProps {
    pub grid: Rc<NodeGrid>,
    pub chosen: Nodeset,
    pub on_change: Callback<Nodeset>,
    pub parts: Parts,
    pub tallies: Vec<String>,
}

#[component]
pub fn LinkedPanels(LinkedProps { grid, chosen, on_change, parts, tallies }: &LinkedProps) -> Html {
    let (node, room) = use_size();
    let scene = use_memo((grid.clone(), chosen.clone()), |(grid, chosen)| Scene::new(grid, chosen));
    let pose = use_motion(scene.at_rest.clone());
    let pointed = use_state_eq(Spot::default);
    let spot = pointed.within(grid);
    let on_point = use_callback(pointed.setter(), |spot, setter| setter.set(spot));
    let on_press = use_callback((scene.clone(), on_change.clone()), |spot: Spot, (scene, on_change)| {
        let nodes = spot.nodes(&scene.grid);
        if !nodes.is_empty() {
            on_change.emit(scene.chosen().toggled(&nodes));
        }
    });
    let panel = PanelProps { scene: scene.clone(), pose, parts: *parts, room, spot, on_point, on_press };

    let told = caption(grid, chosen, &scene.spending, spot);
    let hint = if parts.grid { GRID_HINT } else { LEAF_HINT };
    let own_tallies = [spent_in_words(grid, &scene.spending), cost_in_words(grid, &scene.spending)];
    let is_measured = room.width > 0.0;
    html! {
        <div class="code-by-hand" ref={node}>
            if is_measured && parts.grid {
                <GridPanel ..panel.clone() />
            }
            <p class="hand-caption">
                <span role="status">{prose(told.as_deref().unwrap_or_default())}</span>
                if told.is_none() {
                    <span class="hint">{hint}</span>
                }
            </p>
            if is_measured && (parts.tree || parts.budget) {
                <BudgetPanel ..panel />
            }
            <p class="tallies">
                for tally in own_tallies.iter().chain(tallies) {
                    <span>{prose(tally)}</span>
                }
            </p>
            if parts.grid {
                {offer(&scene, on_change)}
            }
        </div>
    }
}

/// The button stays when there is nothing to offer, so that the keyboard keeps its place after the last exchange.
fn offer(scene: &Scene, on_change: &Callback<Nodeset>) -> Html {
    let at_ease =
        "No column has a hole, and none goes deeper than a lighter one, so no exchange is on offer.";
    let (sentence, title) = scene
        .offer
        .as_ref()
        .map_or((at_ease.into(), "Make the exchange"), |offer| offer_in_words(&scene.grid, offer));
    let onclick = scene.offer.as_ref().map(|offer| {
        let next = offer.applied_to(scene.chosen());
        on_change.reform(move |_: MouseEvent| next.clone())
    });
    html! {
        <div class={classes!("offer", onclick.is_some().then_some("open"))}>
            <p aria-live="polite" aria-atomic="true">{prose(&sentence)}</p>
            <button aria-disabled={onclick.is_none().then_some("true")} {onclick}>{title}</button>
        </div>
    }
}
