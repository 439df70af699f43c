//! The button that measures, and the chart of what it found.

use std::rc::Rc;

use model::problem::solving::Solved;
use model::state::Action;
use model::views::speeds::{GetSpeeds, TITLE, introduction, why_not_measured};
use model::views::tradeoffs::Effect;
use yew::prelude::*;

use super::chart::SpeedsChart;
use super::run::{Run, Status, use_run};
use crate::views::tradeoffs::chart::SharedChart;
use crate::views::tradeoffs::panel::{ChartFrame, saving};
use crate::widgets::prose;

const NAME: &str = "size-against-speed";

#[derive(Properties, PartialEq)]
pub struct SpeedsProps {
    pub solved: Solved,
    /// The bits that index the first of two tables, if the user has chosen them.
    #[prop_or_default]
    pub first_digits: Option<u32>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn SpeedsPanel(SpeedsProps { solved, first_digits, dispatch }: &SpeedsProps) -> Html {
    let summary = &solved.summary;
    let Run { speeds, status, toggle } = use_run(solved, GetSpeeds { first_digits: *first_digits });
    let chart = use_memo((speeds.clone(), summary.clone()), |(speeds, summary)| {
        Some(SharedChart(Rc::new(SpeedsChart { speeds: speeds.clone()?, summary: summary.clone() })))
    });
    let on_effect = use_callback(dispatch.clone(), |effect, dispatch| {
        let (Effect::Apply(changes) | Effect::Play(changes)) = effect;
        dispatch.emit(Action::ChangeSettings(changes));
    });
    if let Some(reason) = why_not_measured(summary) {
        return html! { <div class="speeds unmeasured"><h2>{"Nothing to measure"}</h2><p>{reason}</p></div> };
    }

    let is_running = matches!(status, Status::Running(_));
    let (verb, news) = match (is_running, &speeds) {
        (true, _) => ("Stop", "Measuring…"),
        (false, None) => ("Start measuring", ""),
        (false, Some(_)) => ("Measure again", "The speeds are on the chart."),
    };
    html! {
        <div class={classes!("speeds", speeds.is_none().then_some("unmeasured"))}>
            if speeds.is_none() {
                <h2>{TITLE}</h2>
                <p>{prose(&introduction(summary))}</p>
            }
            // It is one button throughout, so that it keeps the focus.
            <div class="speeds-controls">
                <button type="button" class={classes!((speeds.is_none() && !is_running).then_some("primary"))}
                    onclick={toggle.reform(|_| ())}>{verb}</button>
                if let Status::Running(done) = status {
                    <progress aria-label="Progress of the measurement" value={done.to_string()} />
                }
                <span class="unseen" role="status">{news}</span>
            </div>
            if let Some(speeds) = &speeds {
                <ChartFrame name={NAME} title={TITLE} chart={Option::clone(&chart)} is_pending={is_running} {on_effect}
                    on_save={saving(NAME, speeds.clone(), dispatch.clone())} />
            }
            if let Status::Failed(failure) = &status {
                <p class="notice failure" role="alert">{&failure.message}</p>
            }
        </div>
    }
}
