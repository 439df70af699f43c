//! What the bounds and the penalty cost and buy on the user's own weights: the charts that apply, each of which applies
//! its setting, and the figures of the queue and the buffer.

use std::rc::Rc;

use bounded_huffman::settings_text::SettingsText;
use model::link::{ChartKind, Link, Named, TradeoffsState, View};
use model::problem::solving::{Failure, Solved};
use model::state::{Action, Popup};
use model::views::tradeoffs::{
    ChartNumbers, Effect, GetBounds, GetBuffer, GetFringes, GetIdeals, GetMaxima, GetMinima, GetQueue,
    GetRepairs, GetWindows, chart_after, charts_for,
};
use model::worker::WorkerQuery;
use yew::prelude::*;

use super::chart::{Chart, SharedChart};
use super::panel::{Panel, saving};
use super::{BufferFigure, QueueFigure};
use crate::browser;
use crate::problem::answers::use_background;
use crate::widgets::use_shortcuts;

#[derive(Clone, Properties, PartialEq)]
pub struct TradeoffsProps {
    pub solved: Solved,
    pub state: TradeoffsState,
    /// Whether the job has been edited since `solved`.
    pub is_outdated: bool,
    pub is_presenting: bool,
    /// The page's link, if the page is embedded. Such a page has no way back to its charts, so it plays a code in a
    /// new tab.
    pub embedded: Option<Rc<Link>>,
    pub dispatch: Callback<Action>,
}

/// The latest chart from one query, and how the next is getting on.
struct ChartProgress {
    kind: ChartKind,
    chart: Option<SharedChart>,
    /// The numbers of that chart, unless it is out of date.
    numbers: Option<Rc<dyn ChartNumbers>>,
    progress: Option<f64>,
    failure: Option<Failure>,
}

#[hook]
fn use_chart<Q>(view: &TradeoffsProps, kind: ChartKind, query: Q) -> ChartProgress
where
    Q: WorkerQuery,
    Q::Answer: Chart + ChartNumbers,
{
    // Once a large job has been edited, the old solved job's sweeps are cancelled, or they would hold up the new
    // job in the worker.
    let is_superseded = !view.solved.is_local() && view.is_outdated;
    let query = Some(query).filter(|_| !is_superseded && panels(view).contains(&kind));
    let background = use_background(&view.solved, query);
    let is_current = !is_superseded && background.progress.is_none();
    let numbers =
        background.answer.clone().filter(|_| is_current).map(|answer| answer as Rc<dyn ChartNumbers>);
    let chart = background.answer.map(|answer| SharedChart(answer));
    ChartProgress { kind, chart, numbers, progress: background.progress, failure: background.failure }
}

/// The charts that have a panel on the stage. The queue or the buffer fills it as a figure instead.
fn panels(view: &TradeoffsProps) -> Vec<ChartKind> {
    match view.state.chart {
        None => charts_for(&view.solved.summary.settings),
        Some(ChartKind::Queue | ChartKind::Buffer) => Vec::new(),
        Some(enlarged) => vec![enlarged],
    }
}

#[component]
pub fn TradeoffsView(view: &TradeoffsProps) -> Html {
    let TradeoffsState { chart: enlarged, load, channel_rate } = view.state;
    // The worker answers in this order, quickest first.
    let charts = [
        use_chart(view, ChartKind::Ideals, GetIdeals),
        use_chart(view, ChartKind::Maxima, GetMaxima),
        use_chart(view, ChartKind::Minima, GetMinima),
        use_chart(view, ChartKind::Repairs, GetRepairs),
        use_chart(view, ChartKind::Fringes, GetFringes),
        use_chart(view, ChartKind::Windows, GetWindows),
        use_chart(view, ChartKind::Buffer, GetBuffer(channel_rate)),
        use_chart(view, ChartKind::Queue, GetQueue(load)),
        use_chart(view, ChartKind::Bounds, GetBounds),
    ];
    let shown: Vec<&ChartProgress> =
        panels(view).into_iter().filter_map(|kind| charts.iter().find(|chart| chart.kind == kind)).collect();

    let dispatch =
        use_callback((view.dispatch.clone(), view.embedded.clone()), |action, (dispatch, embedded)| {
            match (action, embedded) {
                (Action::PlayWith(changes), Some(link)) => play_in_new_tab(link, &changes),
                (action, _) => dispatch.emit(action),
            }
        });
    let on_enlarge =
        use_callback(dispatch.clone(), |chart, dispatch| dispatch.emit(Action::EnlargeChart(chart)));
    let on_effect = use_callback(dispatch.clone(), |effect, dispatch| {
        dispatch.emit(match effect {
            Effect::Apply(changes) => Action::ChangeSettings(changes),
            Effect::Play(changes) => Action::PlayWith(changes),
        });
    });
    use_shortcuts({
        let on_enlarge = on_enlarge.clone();
        let solved = view.solved.clone();
        let is_presenting = view.is_presenting;
        move |key| {
            let next = chart_after(&solved.summary.settings, enlarged, key, is_presenting);
            next.map(|next| on_enlarge.emit(next)).is_some()
        }
    });

    let is_working = shown.iter().any(|chart| chart.progress.is_some());
    let done =
        shown.iter().map(|chart| chart.progress.unwrap_or(1.0)).sum::<f64>() / shown.len().max(1) as f64;
    let panel = |latest: &&ChartProgress| {
        let kind = latest.kind;
        let on_save = latest.numbers.clone().map(|numbers| saving(kind.name(), numbers, dispatch.clone()));
        html! {
            <Panel key={kind.name()} {kind} chart={latest.chart.clone()} is_pending={latest.progress.is_some()}
                is_enlarged={enlarged.is_some()} on_enlarge={&on_enlarge} on_effect={&on_effect} {on_save} />
        }
    };
    let figure = enlarged.filter(|_| shown.is_empty());
    let topic = |title: &'static str, chart: Option<ChartKind>| {
        html! {
            <button type="button" aria-pressed={(figure == chart).to_string()} onclick={on_enlarge.reform(move |_| chart)}>{title}</button>
        }
    };
    let solved = view.solved.clone();
    html! {
        <section class="stage tradeoffs" aria-label="Trade-offs">
            if let Some(failure) = shown.iter().find_map(|chart| chart.failure.as_ref()) {
                <p class="notice failure" role="alert">{&failure.message}</p>
            }
            <div class="charts-bar">
                <div class="modes" role="group" aria-label="What to weigh">
                    {topic("The bounds", None)}
                    {topic("A queue", Some(ChartKind::Queue))}
                    {topic("A buffer", Some(ChartKind::Buffer))}
                </div>
                if is_working {
                    <p class="working">{"Solving…"}<progress aria-label="Progress of the charts" value={done.to_string()} /></p>
                }
                if figure.is_none() {
                    <p class="hint">{"Point at a chart to read it; click or tap to apply that setting."}</p>
                    <button type="button" class="quiet" onclick={dispatch.reform(|_| Action::ShowView(View::Decoding))}>{"Watch the decoders"}</button>
                }
                <button type="button" class="quiet" onclick={dispatch.reform(|_| Action::ShowPopup(Some(Popup::Export)))}>{"Export…"}</button>
            </div>
            if figure == Some(ChartKind::Queue) {
                <QueueFigure {solved} {load} dispatch={&dispatch} />
            } else if figure == Some(ChartKind::Buffer) {
                <BufferFigure {solved} {channel_rate} dispatch={&dispatch} />
            } else {
                <div class={classes!("charts", enlarged.map(|_| "enlarged"))}>
                    {shown.iter().map(panel).collect::<Html>()}
                </div>
            }
        </section>
    }
}

fn play_in_new_tab(link: &Link, changes: &SettingsText) {
    let mut played = link.to_share();
    played.route_mut().play_with(changes);
    // If the new tab is blocked, the browser says so itself.
    let _ = browser::window().open_with_url_and_target(&browser::url_with(&played.encode()), "_blank");
}
