//! One chart with its title and takeaway. The values of whatever is pointed at cover the takeaway.

use std::rc::Rc;

use bounded_huffman::export::Format;
use model::figures::drawing::hues::INK;
use model::figures::drawing::{POINTED, rectangle};
use model::link::{ChartKind, Named};
use model::state::Action;
use model::text::with_whole_formulas;
use model::views::tradeoffs::{ChartNumbers, Effect};
use yew::prelude::*;

use super::chart::{DrawnChart, SharedChart, TitledChart};
use crate::browser;
use crate::figures::on_stage::{Source, use_staged};
use crate::views::export::save_text;
use crate::widgets::{Explorer, prose, svg, use_listener, use_room};

const ENLARGE: &str = "M14 5h5v5M19 5l-6 6M10 19H5v-5M5 19l6-6";
const SHRINK: &str = "M19 10h-5V5M14 10l6-6M5 14h5v5M10 14l-6 6";

#[derive(Properties, PartialEq)]
pub struct PanelProps {
    pub kind: ChartKind,
    /// `None` until the first answer.
    pub chart: Option<SharedChart>,
    /// Whether a newer chart is on its way.
    pub is_pending: bool,
    pub is_enlarged: bool,
    /// Hears which chart is to fill the stage, if any.
    pub on_enlarge: Callback<Option<ChartKind>>,
    pub on_effect: Callback<Effect>,
    /// Saves the chart's numbers. It is `None` until those of the problem on show have come.
    pub on_save: Option<Callback<()>>,
}

/// A chart of the view, which can be made to fill the stage.
#[component]
pub fn Panel(props: &PanelProps) -> Html {
    let PanelProps { kind, is_pending, is_enlarged, .. } = *props;
    let title = kind.title();
    let (icon, resize) = if is_enlarged {
        (SHRINK, "Show all charts".into())
    } else {
        (ENLARGE, format!("Enlarge “{title}”"))
    };
    html! {
        <ChartFrame name={kind.name()} {title} chart={props.chart.clone()} {is_pending} on_effect={&props.on_effect}
            on_save={props.on_save.clone()}>
            <button type="button" class="icon-button" aria-label={resize.clone()} title={resize}
                onclick={props.on_enlarge.reform(move |_| (!is_enlarged).then_some(kind))}>
                <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={icon} /></svg>
            </button>
        </ChartFrame>
    }
}

#[derive(Properties, PartialEq)]
pub struct ChartFrameProps {
    /// What its drawing and its files are called.
    pub name: &'static str,
    pub title: &'static str,
    pub chart: Option<SharedChart>,
    pub is_pending: bool,
    /// False in a figure that has one sentence for all its charts.
    #[prop_or(true)]
    pub has_takeaway: bool,
    #[prop_or_default]
    pub on_effect: Callback<Effect>,
    pub on_save: Option<Callback<()>>,
    /// More buttons beside the title.
    #[prop_or_default]
    pub children: Html,
}

/// Any chart, with its title, its words and its exports. It fills four rows of a grid.
#[component]
pub fn ChartFrame(props: &ChartFrameProps) -> Html {
    let ChartFrameProps { name, title, .. } = *props;
    let (node, room) = use_room();
    let drawing = use_memo((props.chart.clone(), room), |(chart, room)| chart.as_ref()?.0.draw(*room));
    let readings =
        use_memo((props.chart.clone(), drawing.is_some()), |_| Option::as_ref(&drawing).map(readings));
    let source = use_memo(props.chart.clone(), |chart| Some(Source::of(TitledChart(chart.clone()?, title))));
    use_staged(name, Option::clone(&source).filter(|_| drawing.is_some()));
    let pointed = use_state_eq(|| None::<usize>);
    // A touch fires no usable leave event, so a touch anywhere else clears what is pointed at.
    let setter = pointed.setter();
    use_listener(&["pointerdown"], move |event| {
        if browser::closest(event, &format!("[data-chart={name}] .explorer")).is_none() {
            setter.set(None);
        }
    });

    let choose = {
        let drawing = drawing.clone();
        let on_effect = props.on_effect.clone();
        move |spot: Option<usize>| {
            let effect = spot.and_then(|spot| Option::as_ref(&drawing)?.spots.get(spot)?.effect.clone());
            effect.map(|effect| on_effect.emit(effect)).is_some()
        }
    };
    let spot_at = {
        let drawing = drawing.clone();
        move |point| Option::as_ref(&drawing)?.spot_at(point)
    };
    let on_point = {
        let spot_at = spot_at.clone();
        let pointed = pointed.setter();
        move |point: Option<(f64, f64)>| pointed.set(point.and_then(&spot_at))
    };
    let on_click = {
        let choose = choose.clone();
        move |point| _ = choose(spot_at(point))
    };
    let on_key = {
        let drawing = drawing.clone();
        let pointed = pointed.clone();
        move |key: String| match key.as_str() {
            "Enter" | " " => choose(*pointed),
            key => {
                let next = Option::as_ref(&drawing).and_then(|drawing| drawing.spot_after(*pointed, key));
                next.map(|next| pointed.set(Some(next))).is_some()
            }
        }
    };

    let chart = props.chart.as_ref().map(|chart| &chart.0);
    let spot = Option::as_ref(&drawing).zip(*pointed).and_then(|(drawing, index)| drawing.spots.get(index));
    let light = Vec::from_iter(spot.map(|spot| rectangle(POINTED.stroked(INK, 1.5), spot.area, 2.0)));
    let has_effects = Option::as_ref(&drawing)
        .is_some_and(|drawing| drawing.spots.iter().any(|spot| spot.effect.is_some()));
    // With nothing to draw, the sentence stands where the drawing would.
    let is_undrawn = drawing.is_none() && room.width > 0.0;
    let takeaway =
        chart.map(|chart| html! { <p class="takeaway">{prose(&with_whole_formulas(&chart.takeaway()))}</p> });
    let label = format!(
        "{title}. Arrow keys read its values{}.",
        if has_effects { ", and Enter chooses one" } else { "" }
    );
    html! {
        <div class="chart-panel" data-chart={name} role="group" aria-label={title} aria-busy={props.is_pending.then_some("true")}>
            <div class="chart-title">
                <h2>{title}</h2>
                if let Some((text, effect)) = chart.and_then(|chart| chart.offer()) {
                    <button type="button" class="chart-offer" onclick={props.on_effect.reform(move |_| effect.clone())}>{text}</button>
                }
                <button type="button" class="quiet chart-numbers" aria-label={format!("{} as CSV", name.replace('-', " "))}
                    title="Save this chart’s numbers" aria-disabled={props.on_save.is_none().then_some("true")}
                    onclick={props.on_save.clone().unwrap_or_default().reform(|_| ())}>{"CSV"}</button>
                {props.children.clone()}
            </div>
            <div class="chart-words">
                if props.has_takeaway && !is_undrawn {
                    {takeaway.clone()}
                }
                <p class={classes!("readout", spot.map(|_| "shown"))} role="status">{spot.map(|spot| spot.reading.clone())}</p>
            </div>
            <div class={classes!("chart-area", spot.and_then(|spot| spot.effect.as_ref()).map(|_| "picking"))} ref={node}>
                if let Some(drawing) = &*drawing {
                    <Explorer {name} {label} {room} {on_point} {on_click} {on_key}>
                        {svg::contents(&drawing.drawing.clone().under(light))}
                    </Explorer>
                } else if is_undrawn {
                    {takeaway}
                }
                {(*readings).clone()}
            </div>
            <p class="chart-notes">{chart.map(|chart| prose(&with_whole_formulas(&chart.notes().join(" "))))}</p>
        </div>
    }
}

/// Saves a chart's numbers under its name.
pub fn saving(name: &'static str, numbers: Rc<dyn ChartNumbers>, dispatch: Callback<Action>) -> Callback<()> {
    Callback::from(move |()| {
        if let Err(failure) = save_text(&format!("{name}.csv"), &numbers.csv(), Format::Csv.media_type()) {
            dispatch.emit(Action::Warn(Some(failure.message)));
        }
    })
}

/// The drawing's text equivalent.
fn readings(drawing: &DrawnChart) -> Html {
    html! { <ul class="unseen">for spot in &drawing.spots { <li>{&spot.reading}</li> }</ul> }
}
