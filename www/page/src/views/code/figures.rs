//! The strip of figures above the tree.

use model::code::{GetFigures, explained_figures};
use model::study::Session;
use yew::prelude::*;

use super::latest::use_latest;
use crate::widgets::prose;

#[derive(Properties, PartialEq)]
pub struct FigureProps {
    pub session: Session,
}

#[component]
pub fn FigureStrip(FigureProps { session }: &FigureProps) -> Html {
    let latest = use_latest(session, GetFigures);
    let Some(figures) = latest.answer() else { return latest.notice("Working out the figures…") };
    html! {
        <dl class="code-figures">
            for (name, value, tip) in explained_figures(&session.summary, figures) {
                <div data-tip={tip}>
                    <dt><span class="term" tabindex="0">{name}</span></dt>
                    <dd>{prose(&value)}</dd>
                </div>
            }
        </dl>
    }
}
