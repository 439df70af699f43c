//! The strip of figures above the tree.

use yew::prelude::*;

use super::latest::use_latest;
use super::wording::{percent, span, unit};
use crate::app::engine::code::GetFigures;
use crate::app::engine::{Session, Summary};
use crate::app::widgets::prose;
use crate::code::{Figures, Price};
use crate::trace::{significant, width_markup};
use crate::{Penalty, Width};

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

