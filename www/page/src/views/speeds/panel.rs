//! The button that measures, and the chart of what it found.

use std::rc::Rc;

use model::figures::drawing::hues::INK;
use model::figures::drawing::{POINTED, rectangle};
use model::problem::solving::Solved;
use model::state::Action;
use model::text::with_whole_formulas;
use model::views::speeds::{GetSpeeds, TITLE, introduction, why_not_measured};
use model::views::tradeoffs::Effect;
use yew::prelude::*;

use super::chart::SpeedsChart;
use super::run::{Run, Status, use_run};
use crate::browser;
use crate::figures::on_stage::{Source, use_staged};
use crate::views::tradeoffs::chart::{DrawnChart, SharedChart, TitledChart};
use crate::widgets::{Explorer, prose, svg, use_listener, use_room};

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
pub fn SpeedsPanel(props: &SpeedsProps) -> Html {
    let summary = &props.solved.summary;
    let Run { speeds, status, toggle } =
        use_run(&props.solved, GetSpeeds { first_digits: props.first_digits });
    let chart = use_memo((speeds, summary.clone()), |(speeds, summary)| {
        Some(SharedChart(Rc::new(SpeedsChart { speeds: speeds.clone()?, summary: summary.clone() })))
    });
    let on_effect = use_callback(props.dispatch.clone(), |effect, dispatch| {
        let (Effect::Apply(changes) | Effect::Play(changes)) = effect;
        dispatch.emit(Action::ChangeSettings(changes));
    });
    if let Some(reason) = why_not_measured(summary) {
        return html! { <div class="speeds unmeasured"><h2>{"Nothing to measure"}</h2><p>{reason}</p></div> };
    }

    let is_running = matches!(status, Status::Running(_));
    let verb = match (is_running, &*chart) {
        (true, _) => "Stop",
        (false, None) => "Start measuring",
        (false, Some(_)) => "Measure again",
    };
    html! {
        <div class={classes!("speeds", chart.is_none().then_some("unmeasured"))} role="group" aria-label={TITLE}>
            <h2>{TITLE}</h2>
            if chart.is_none() {
                <p>{prose(&introduction(summary))}</p>
            }
            <div class="speeds-controls">
                <button type="button" class={classes!((chart.is_none() && !is_running).then_some("primary"))}
                    onclick={toggle.reform(|_| ())}>{verb}</button>
                if let Status::Running(done) = status {
                    <progress aria-label="Progress of the measurement" value={done.to_string()} />
                }
                <span class="unseen" role="status">
                    {if is_running { "Measuring…" } else if chart.is_some() { "The speeds are measured." } else { "" }}
                </span>
            </div>
            if let Status::Failed(failure) = &status {
                <p class="notice failure" role="alert">{&failure.message}</p>
            }
            if let Some(chart) = Option::clone(&chart) {
                <Results {chart} {on_effect} />
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct ResultsProps {
    chart: SharedChart,
    on_effect: Callback<Effect>,
}

/// The chart between its takeaway and its notes. The values of a point that is pointed at cover the takeaway.
#[component]
fn Results(ResultsProps { chart, on_effect }: &ResultsProps) -> Html {
    let (node, room) = use_room();
    let drawn = use_memo((chart.clone(), room), |(chart, room)| chart.0.draw(*room).map(Rc::new));
    let source = use_memo(chart.clone(), |chart| Source::of(TitledChart(chart.clone(), TITLE)));
    use_staged(NAME, Some(Source::clone(&source)));
    let pointed = use_state_eq(|| None::<usize>);
    // A touch fires no usable leave event, so a touch anywhere else clears what is pointed at.
    let setter = pointed.setter();
    use_listener(&["pointerdown"], move |event| {
        if browser::closest(event, ".speeds .explorer").is_none() {
            setter.set(None);
        }
    });

    let spot = Option::as_ref(&drawn).zip(*pointed).and_then(|(drawn, index)| drawn.spots.get(index));
    html! {
        <>
            <div class="chart-words">
                <p class="takeaway">{prose(&with_whole_formulas(&chart.0.takeaway()))}</p>
                <p class={classes!("readout", spot.map(|_| "shown"))} role="status">{spot.map(|spot| spot.reading.clone())}</p>
            </div>
            <div class={classes!("chart-area", spot.map(|_| "picking"))} ref={node}>
                if let Some(drawn) = &*drawn {
                    {explorer(drawn, &pointed, on_effect)}
                    <ul class="unseen">for spot in &drawn.spots { <li>{&spot.reading}</li> }</ul>
                }
            </div>
            <p class="chart-notes">
                <span class="how-to-choose">{"Click or tap a point to apply its bounds. "}</span>
                {prose(&chart.0.notes().join(" "))}
            </p>
        </>
    }
}

fn explorer(
    drawn: &Rc<DrawnChart>,
    pointed: &UseStateHandle<Option<usize>>,
    on_effect: &Callback<Effect>,
) -> Html {
    let choose = {
        let drawn = drawn.clone();
        let on_effect = on_effect.clone();
        move |spot: Option<usize>| {
            let effect = spot.and_then(|spot| drawn.spots.get(spot)?.effect.clone());
            effect.map(|effect| on_effect.emit(effect)).is_some()
        }
    };
    let on_point = {
        let drawn = drawn.clone();
        let pointed = pointed.setter();
        move |point: Option<(f64, f64)>| pointed.set(point.and_then(|point| drawn.spot_at(point)))
    };
    let on_click = {
        let drawn = drawn.clone();
        let choose = choose.clone();
        move |point| _ = choose(drawn.spot_at(point))
    };
    let on_key = {
        let drawn = drawn.clone();
        let pointed = pointed.clone();
        move |key: String| match key.as_str() {
            "Enter" | " " => choose(*pointed),
            key => drawn.spot_after(*pointed, key).map(|next| pointed.set(Some(next))).is_some(),
        }
    };
    let spot = pointed.and_then(|index| drawn.spots.get(index));
    let light =
        Vec::from_iter(spot.map(|spot| rectangle(POINTED.stroked(INK, 1.5), spot.area.inset(-6.0), 4.0)));
    let label = format!("{TITLE}. Arrow keys read its values, and Enter chooses one.");
    html! {
        <Explorer name={NAME} {label} room={drawn.drawing.room} {on_point} {on_click} {on_key}>
            {svg::contents(&drawn.drawing.clone().under(light))}
        </Explorer>
    }
}
