//! The tree's zoom and folds, and the legend and buttons under it.

use yew::prelude::*;

use super::wording::span;
use crate::app::engine::Summary;
use crate::app::engine::code::{Branch, Focus, Shape};
use crate::app::widgets::{Icon, icon_button};
use crate::code::Node;

/// How the tree is being looked at.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outlook {
    /// Every zoom so far, so that zooming out retraces them.
    zooms: Vec<Focus>,
    pub folded: Vec<Node>,
}

impl Outlook {
    pub fn focus(&self) -> Focus {
        self.zooms.last().copied().unwrap_or_default()
    }

    pub fn has_folded(&self, branch: &Branch) -> bool {
        branch.run.count == 1 && self.folded.contains(&branch.run.first)
    }

    /// After a click on a branch: a fork folds, and a wedge unfolds or fills the picture.
    pub fn after_click(mut self, branch: &Branch) -> Self {
        match branch.shape {
            Shape::Fork => self.folded.push(branch.run.first),
            Shape::Wedge(_) if self.has_folded(branch) => {
                self.folded.retain(|&node| node != branch.run.first)
            }
            Shape::Wedge(_) => self.zooms.push(Focus::Run(branch.run)),
            Shape::Leaf(_) | Shape::Unused => {}
        }
        self
    }

    /// Zoomed in on a symbol's leaf, one step away from the whole tree.
    pub fn around(symbol: usize) -> Self {
        Self { zooms: vec![Focus::Around(symbol)], folded: Vec::new() }
    }

    pub fn zoomed_out(mut self) -> Option<Self> {
        self.zooms.pop().map(|_| self)
    }
}

/// The wedge with the most codewords, which is where zooming in leads unless another is pointed at.
pub fn largest_wedge(branches: &[Branch]) -> Option<&Branch> {
    branches
        .iter()
        .filter(|branch| matches!(branch.shape, Shape::Wedge(_)))
        .max_by_key(|wedge| wedge.ranks.len())
}

pub fn buttons(outlook: &Outlook, branches: &[Branch], set: &Callback<Outlook>) -> Html {
    let action = |next: Option<Outlook>| next.map(|next| set.reform(move |()| next.clone()));
    let is_whole = *outlook == Outlook::default();
    html! {
        <div class="tools" role="group" aria-label="Zoom">
            <button class="quiet" aria-disabled={is_whole.then_some("true")} onclick={set.reform(|_| Outlook::default())}>
                {"Whole tree"}
            </button>
            {icon_button(Icon::Minus, "Zoom out", action(outlook.clone().zoomed_out()))}
            {icon_button(Icon::Plus, "Zoom in", action(largest_wedge(branches).map(|wedge| outlook.clone().after_click(wedge))))}
        </div>
    }
}

pub fn legend(summary: &Summary, branches: &[Branch]) -> Html {
    let has = |is_kind: fn(&Shape) -> bool| branches.iter().any(|branch| is_kind(&branch.shape));
    let keys = [
        ("leaf", "a symbol, over its weight".into(), has(|shape| matches!(shape, Shape::Leaf(_)))),
        ("wedge", "folded symbols: select to open".into(), has(|shape| matches!(shape, Shape::Wedge(_)))),
        ("unused", "unused".into(), has(|shape| *shape == Shape::Unused)),
        ("allowed", allowed(summary), true),
    ];
    html! {
        <p class="legend">
            for (class, meaning, _) in keys.into_iter().filter(|key| key.2) {
                <span><span class={classes!("swatch", class)} />{meaning}</span>
            }
        </p>
    }
}

pub fn allowed(summary: &Summary) -> String {
    let lengths = summary
        .max_length
        .map_or_else(|| format!("{} and up", summary.top), |most| span(&(summary.top..=most)));
    let cause = if summary.settings.max_fringe.is_some() { " in the best fringe window" } else { "" };
    format!("lengths allowed{cause}: {lengths}")
}
