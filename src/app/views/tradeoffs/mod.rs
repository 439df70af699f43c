//! What the bounds cost: six charts over the user's own weights, each of which applies its setting.

mod chart;
mod charts;
mod panel;
mod plot;

use yew::prelude::*;

use super::ViewProps;
use crate::app::browser;
use crate::app::engine::tradeoffs::{
    GetBounds, GetFringes, GetIdeals, GetMaxima, GetRepairs, GetWindows, is_superseded,
};
use crate::app::engine::{Failure, Query, use_background};
use crate::app::fields::Fields;
use crate::app::link::{Link, View};
use crate::app::state::{Action, Popup};
use crate::app::widgets::use_shortcuts;
use chart::{Chart, Effect, SharedChart};
use panel::Panel;

/// The link's key for the chart that fills the stage.
const ENLARGED: &str = "chart";

/// Names and titles, in pairs that belong together.
const PANELS: [(&str, &str); 6] = [
    ("cost-by-maximum", "What a maximum costs"),
    ("jpeg-repair", "Why optimal matters"),
    ("cost-by-bounds", "Both bounds together"),
    ("ideal-lengths", "Lengths against the ideal"),
    ("cost-by-fringe", "What a fringe limit costs"),
    ("fringe-windows", "Fringe windows"),
];

/// The latest chart from one query, and how the next is getting on.
struct Supply {
    chart: Option<SharedChart>,
    progress: Option<f64>,
    failure: Option<Failure>,
}

#[hook]
fn use_chart<Q>(view: &ViewProps, query: Q) -> Supply
where
    Q: Query,
    Q::Answer: Chart,
{
    let query = Some(query).filter(|_| !is_superseded(&view.session, &view.link.job));
    let background = use_background(&view.session, query);
    let chart = background.answer.map(|answer| SharedChart(answer));
    Supply { chart, progress: background.progress, failure: background.failure }
}

#[component]
pub fn TradeoffsView(view: &ViewProps) -> Html {
    // The worker answers in this order, quickest first.
    let ideals = use_chart(view, GetIdeals);
    let maxima = use_chart(view, GetMaxima);
    let repairs = use_chart(view, GetRepairs);
    let fringes = use_chart(view, GetFringes);
    let windows = use_chart(view, GetWindows);
    let bounds = use_chart(view, GetBounds);
    let supplies = [maxima, repairs, bounds, ideals, fringes, windows];

    let enlarged = PANELS.iter().position(|panel| view.link.extras.get(ENLARGED) == Some(panel.0));
    let on_enlarge = use_callback(view.dispatch.clone(), |name: Option<&'static str>, dispatch| {
        dispatch.emit(Action::SetExtra(ENLARGED, name.map(str::to_owned)));
    });
    use_shortcuts({
        let (on_enlarge, is_presenting) = (on_enlarge.clone(), view.link.is_on("present"));
        move |key| {
            let next = chart_after(enlarged, key, is_presenting);
            next.map(|next| on_enlarge.emit(next.map(|index| PANELS[index].0))).is_some()
        }
    });
    let on_effect =
        use_callback((view.link.clone(), view.dispatch.clone()), |effect, (link, dispatch)| match effect {
            Effect::Apply(changes) => dispatch.emit(Action::SetSettings(changes)),
            Effect::Play(changes) => play(link, &changes, dispatch),
        });

    let is_working = supplies.iter().any(|supply| supply.progress.is_some());
    let done =
        supplies.iter().map(|supply| supply.progress.unwrap_or(1.0)).sum::<f64>() / PANELS.len() as f64;
    let panel = |(index, ((name, title), supply)): (usize, ((&'static str, &'static str), &Supply))| {
        enlarged.is_none_or(|enlarged| enlarged == index).then(|| html! {
            <Panel key={name} {name} {title} chart={supply.chart.clone()} is_pending={supply.progress.is_some()}
                is_enlarged={enlarged.is_some()} on_enlarge={&on_enlarge} on_effect={&on_effect} />
        })
    };
    html! {
        <section class="stage tradeoffs" aria-label="Trade-offs">
            if let Some(failure) = supplies.iter().find_map(|supply| supply.failure.as_ref()) {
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
                {PANELS.into_iter().zip(&supplies).enumerate().filter_map(panel).collect::<Html>()}
            </div>
        </section>
    }
}

/// Which chart a key enlarges, if it is one of the keys for that. A clicker walks from all six through each.
fn chart_after(enlarged: Option<usize>, key: &str, is_presenting: bool) -> Option<Option<usize>> {
    let is_walking = is_presenting || enlarged.is_some();
    match key {
        "ArrowRight" | "PageDown" if is_walking => {
            Some(Some(enlarged.map_or(0, |index| index + 1)).filter(|&next| next < PANELS.len()))
        }
        "ArrowLeft" | "PageUp" if is_walking => Some(enlarged.unwrap_or(PANELS.len()).checked_sub(1)),
        "Escape" if enlarged.is_some() && !is_presenting => Some(None),
        _ => None,
    }
}

/// Opens the packaging at its first step, as a new place, so that Back returns to the charts as they were.
fn play(link: &Link, changes: &Fields, dispatch: &Callback<Action>) {
    let mut link = Link { view: View::Packaging, step: Some(0), ..link.clone() };
    link.extras.remove(ENLARGED);
    changes.iter().for_each(|(key, value)| link.job.settings.set(key, value));
    if link.is_on("embed") {
        // An embedded page has no way back. If the new tab is blocked, the browser says so itself.
        let _ = browser::window()
            .open_with_url_and_target(&browser::url_with(&link.on_its_own().encode()), "_blank");
    } else {
        dispatch.emit(Action::open(link));
    }
}
