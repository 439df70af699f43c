//! What the bounds cost: six charts over the user's own weights, each of which applies its setting.

use std::rc::Rc;

use bounded_huffman::export::Format;
use bounded_huffman::settings_text::SettingsText;
use model::link::{ChartKind, Link, Named, TradeoffsState};
use model::problem::solving::{Failure, Solved};
use model::state::{Action, Popup};
use model::views::tradeoffs::{
    ChartNumbers, Effect, GetBounds, GetFringes, GetIdeals, GetMaxima, GetRepairs, GetWindows, chart_after,
};
use model::worker::WorkerQuery;
use yew::prelude::*;

use super::chart::{Chart, SharedChart};
use super::panel::Panel;
use crate::browser;
use crate::problem::answers::use_background;
use crate::views::export::save_text;
use crate::widgets::use_shortcuts;

#[derive(Clone, Properties, PartialEq)]
pub struct TradeoffsProps {
    pub solved: Solved,
    pub state: TradeoffsState,
    /// Whether the job has been edited since `solved`.
    pub is_outdated: bool,
    pub is_presenting: bool,
    /// The page's link, if the page is embedded. Such a page has no way back to its charts, so it plays a window in a
    /// new tab.
    pub embedded: Option<Rc<Link>>,
    pub dispatch: Callback<Action>,
}

/// The latest chart from one query, and how the next is getting on.
struct ChartProgress {
    chart: Option<SharedChart>,
    /// The numbers of that chart, unless it is out of date.
    numbers: Option<Rc<dyn ChartNumbers>>,
    progress: Option<f64>,
    failure: Option<Failure>,
}

#[hook]
fn use_chart<Q>(view: &TradeoffsProps, query: Q) -> ChartProgress
where
    Q: WorkerQuery,
    Q::Answer: Chart + ChartNumbers,
{
    // Once a large job has been edited, the old solved job's sweeps are cancelled, or they would hold up the new
    // job in the worker.
    let is_superseded = !view.solved.is_local() && view.is_outdated;
    let query = Some(query).filter(|_| !is_superseded);
    let background = use_background(&view.solved, query);
    let is_current = !is_superseded && background.progress.is_none();
    let numbers =
        background.answer.clone().filter(|_| is_current).map(|answer| answer as Rc<dyn ChartNumbers>);
    let chart = background.answer.map(|answer| SharedChart(answer));
    ChartProgress { chart, numbers, progress: background.progress, failure: background.failure }
}

#[component]
pub fn TradeoffsView(view: &TradeoffsProps) -> Html {
    // The worker answers in this order, quickest first.
    let ideals = use_chart(view, GetIdeals);
    let maxima = use_chart(view, GetMaxima);
    let repairs = use_chart(view, GetRepairs);
    let fringes = use_chart(view, GetFringes);
    let windows = use_chart(view, GetWindows);
    let bounds = use_chart(view, GetBounds);
    // These are in the order of `ChartKind::ALL`.
    let charts = [maxima, repairs, bounds, ideals, fringes, windows];

    let enlarged = view.state.chart;
    let on_enlarge =
        use_callback(view.dispatch.clone(), |chart, dispatch| dispatch.emit(Action::EnlargeChart(chart)));
    use_shortcuts({
        let on_enlarge = on_enlarge.clone();
        let is_presenting = view.is_presenting;
        move |key| chart_after(enlarged, key, is_presenting).map(|next| on_enlarge.emit(next)).is_some()
    });
    let on_effect =
        use_callback((view.dispatch.clone(), view.embedded.clone()), |effect, (dispatch, embedded)| {
            match (effect, embedded) {
                (Effect::Apply(changes), _) => dispatch.emit(Action::ChangeSettings(changes)),
                (Effect::Play(changes), None) => dispatch.emit(Action::PlayWith(changes)),
                (Effect::Play(changes), Some(link)) => play_in_new_tab(link, &changes),
            }
        });

    let is_working = charts.iter().any(|chart| chart.progress.is_some());
    let done = charts.iter().map(|chart| chart.progress.unwrap_or(1.0)).sum::<f64>() / charts.len() as f64;
    let panel = |(&kind, latest): (&ChartKind, &ChartProgress)| {
        let on_save = latest.numbers.clone().map(|numbers| saving(kind, numbers, view.dispatch.clone()));
        enlarged.is_none_or(|enlarged| enlarged == kind).then(|| html! {
            <Panel key={kind.name()} {kind} chart={latest.chart.clone()} is_pending={latest.progress.is_some()}
                is_enlarged={enlarged.is_some()} on_enlarge={&on_enlarge} on_effect={&on_effect} {on_save} />
        })
    };
    html! {
        <section class="stage tradeoffs" aria-label="Trade-offs">
            if let Some(failure) = charts.iter().find_map(|chart| chart.failure.as_ref()) {
                <p class="notice failure" role="alert">{&failure.message}</p>
            }
            <div class="charts-bar">
                <p class="hint">{"Point at a chart to read it; click or tap to apply that setting."}</p>
                if is_working {
                    <p class="working">{"Solving…"}<progress aria-label="Progress of the charts" value={done.to_string()} /></p>
                }
                <button type="button" class="quiet" onclick={view.dispatch.reform(|_| Action::ShowPopup(Some(Popup::Export)))}>{"Export…"}</button>
            </div>
            <div class={classes!("charts", enlarged.map(|_| "enlarged"))}>
                {ChartKind::ALL.iter().zip(&charts).filter_map(panel).collect::<Html>()}
            </div>
        </section>
    }
}

fn saving(kind: ChartKind, numbers: Rc<dyn ChartNumbers>, dispatch: Callback<Action>) -> Callback<()> {
    Callback::from(move |()| {
        if let Err(failure) =
            save_text(&format!("{}.csv", kind.name()), &numbers.csv(), Format::Csv.media_type())
        {
            dispatch.emit(Action::Warn(Some(failure.message)));
        }
    })
}

fn play_in_new_tab(link: &Link, changes: &SettingsText) {
    let mut played = link.to_share();
    played.route_mut().play_with(changes);
    // If the new tab is blocked, the browser says so itself.
    let _ = browser::window().open_with_url_and_target(&browser::url_with(&played.encode()), "_blank");
}
