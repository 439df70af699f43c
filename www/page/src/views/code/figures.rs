//! The strip of figures above the tree.

use model::problem::solving::Solved;
use model::views::code::{GetStatistics, explained_statistics};
use yew::prelude::*;

use crate::problem::answers::use_latest;
use crate::widgets::prose;

#[derive(Properties, PartialEq)]
pub struct FigureProps {
    pub solved: Solved,
}

#[component]
pub fn FigureStrip(FigureProps { solved }: &FigureProps) -> Html {
    let latest = use_latest(solved, GetStatistics);
    let Some(figures) = latest.answer() else { return latest.notice("Working out the figures…") };
    html! {
        <dl class="code-figures">
            for (name, value, tip) in explained_statistics(&solved.summary, figures) {
                <div data-tip={tip}>
                    <dt><span class="term" tabindex="0">{name}</span></dt>
                    <dd>{prose(&value)}</dd>
                </div>
            }
        </dl>
    }
}
