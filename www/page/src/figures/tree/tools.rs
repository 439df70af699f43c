//! The legend and the buttons under the tree.

use model::figures::tree::{Branch, BranchShape, TreeZoom, largest_wedge, words};
use model::problem::solving::Summary;
use yew::prelude::*;

use crate::widgets::{Icon, icon_button};

fn buttons(zoom: &TreeZoom, branches: &[Branch], set: &Callback<TreeZoom>) -> Html {
    let action = |next: Option<TreeZoom>| next.map(|next| set.reform(move |()| next.clone()));
    let is_whole = *zoom == TreeZoom::default();
    html! {
        <div class="tools" role="group" aria-label="Zoom">
            <button class="quiet" aria-disabled={is_whole.then_some("true")} onclick={set.reform(|_| TreeZoom::default())}>
                {"Whole tree"}
            </button>
            {icon_button(Icon::Minus, "Zoom out", action(zoom.clone().zoomed_out()))}
            {icon_button(Icon::Plus, "Zoom in", action(largest_wedge(branches).map(|wedge| zoom.clone().after_click(wedge))))}
        </div>
    }
}

fn legend(summary: &Summary, branches: &[Branch]) -> Html {
    let has = |is_kind: fn(&BranchShape) -> bool| branches.iter().any(|branch| is_kind(&branch.shape));
    let entries = [
        ("leaf", "a symbol, over its weight".into(), has(|shape| matches!(shape, BranchShape::Leaf(_)))),
        (
            "wedge",
            "folded symbols: select to open".into(),
            has(|shape| matches!(shape, BranchShape::Wedge(_))),
        ),
        (
            "unused",
            if summary.settings.reserve_last { "reserved or unused" } else { "unused" }.into(),
            has(|shape| *shape == BranchShape::Unused),
        ),
        ("allowed", words::allowed_lengths(summary), true),
    ];
    html! {
        <p class="legend">
            for (class, meaning, _) in entries.into_iter().filter(|entry| entry.2) {
                <span><span class={classes!("swatch", class)} />{meaning}</span>
            }
        </p>
    }
}
