//! The user's staircase over the best one, with its legend: on the grid, or in strips where the grid has no room.

use std::rc::Rc;

use model::figures::by_hand::Nodeset;
use model::figures::drawing::{POINTED, line};
use model::problem::solving::Summary;
use model::text::counted;
use model::views::check::{CheckResult, Checked, Judgement, Overlay, OverviewFigure, SmallOverlay, Standing};
use yew::prelude::*;

use crate::figures::by_hand::{LinkedPanels, ShownParts};
use crate::figures::on_stage::{Source, use_staged};
use crate::widgets::{Explorer, heights_style, prose, svg, use_room};

#[derive(Properties, PartialEq)]
pub struct OverlayProps {
    pub summary: Rc<Summary>,
    pub outcome: Rc<CheckResult>,
}

#[component]
pub fn OverlayPanel(OverlayProps { summary, outcome }: &OverlayProps) -> Html {
    // The outcome whose exchange has been made. With any other, the figure shows the user's code.
    let exchanged = use_state(|| None::<Rc<CheckResult>>);
    let is_exchanged = exchanged.as_ref().is_some_and(|known| Rc::ptr_eq(known, outcome));
    let Some(Checked { result: Ok(Judgement { overlay: Some(overlay), standing, .. }), .. }) = &**outcome
    else {
        return Html::default();
    };
    let maximum = summary.settings.max_length.filter(|&maximum| maximum < overlay.bottom());
    let linked = |small: &SmallOverlay, has_grid: bool| {
        let (grid, own) = small.on_grid(summary);
        let chosen = if is_exchanged { Nodeset::of_lengths(grid.top(), &small.best) } else { own };
        let codewords = small.codewords.clone().filter(|_| !is_exchanged);
        let parts = ShownParts { grid: has_grid, exchanges: false, ..ShownParts::default() };
        html! { <LinkedPanels grid={Rc::new(grid)} {chosen} {parts} best={small.best.clone()} {codewords} /> }
    };
    let figure = match overlay {
        Overlay::Small(small) => linked(small, true),
        Overlay::Overview(overview, tree) => html! {
            <>
                <OverviewPanel figure={OverviewFigure { overview: overview.clone(), radix: summary.radix(), maximum }} />
                if let Some(tree) = tree {
                    {linked(tree, false)}
                }
            </>
        },
    };

    let (given, taken) = if is_exchanged { (0, 0) } else { overlay.traded() };
    // In a tie neither code is the better, and the legend must not suggest a mistake.
    let other = if *standing == Standing::Optimal { "the page’s code" } else { "the best code" };
    let has_clash = overlay.has_clash();
    let entries = [
        Some((
            "chosen",
            "",
            if is_exchanged { format!("the nodes of {other}") } else { "your nodes".into() },
        )),
        Some(("best", "", format!("the staircase of {other}"))),
        (given > 0).then(|| ("sign", "−", format!("{} to give back", counted(given, "node")))),
        (taken > 0).then(|| ("sign", "+", format!("{} to take", counted(taken, "node")))),
        maximum.map(|_| ("maximum", "", "the maximum length".into())),
        (has_clash && !is_exchanged).then(|| ("sign clash", "!", "a clash".into())),
    ];
    let has_trade = overlay.traded() != (0, 0);
    let can_exchange = matches!(overlay, Overlay::Small(_)) && (has_trade || has_clash);
    let action = if has_trade { "Make the exchange" } else { "Move the leaves apart" };
    let next = (!is_exchanged).then(|| outcome.clone());
    let onclick = move |_| exchanged.set(next.clone());
    html! {
        <>
            <div class="check-legend">
                <p class="legend">
                    for (class, sign, meaning) in entries.into_iter().flatten() {
                        <span><span class={classes!("swatch", class)}>{sign}</span>{meaning}</span>
                    }
                    if *standing == Standing::Optimal && given + taken > 0 {
                        <span>{"at no change in cost"}</span>
                    }
                </p>
                if can_exchange {
                    <button {onclick}>{if is_exchanged { "Show yours again" } else { action }}</button>
                }
            </div>
            {figure}
        </>
    }
}

#[derive(Properties, PartialEq)]
struct OverviewProps {
    figure: OverviewFigure,
}

/// The two staircases in strips.
#[component]
fn OverviewPanel(OverviewProps { figure }: &OverviewProps) -> Html {
    let (node, room) = use_room();
    let overview = &figure.overview;
    let layout = figure.layout(room);
    let drawing = use_memo((figure.clone(), room), |_| figure.draw(&layout));
    let source = use_memo(figure.clone(), |figure| Source::of(figure.clone()));
    use_staged("grid", Some((*source).clone()));
    let pointed = use_state_eq(|| None::<usize>);
    let last = overview.strips.len() - 1;
    let lit = pointed.filter(|&strip| strip <= last);
    let on_point = {
        let pointed = pointed.clone();
        let layout = layout.clone();
        move |point: Option<(f64, f64)>| pointed.set(point.and_then(|point| layout.place_at(point).0))
    };
    let on_key = move |key: String| {
        pointed.set(Some(match (&*key, lit) {
            ("ArrowLeft" | "ArrowRight", None) | ("Home", _) => 0,
            ("ArrowLeft", Some(strip)) => strip.saturating_sub(1),
            ("ArrowRight", Some(strip)) => last.min(strip + 1),
            ("End", _) => last,
            _ => return false,
        }));
        true
    };
    let light = line(POINTED, lit.map(|strip| layout.strip(strip)).into_iter().collect());
    let label = "Overview of your staircase over the best one. Left and right arrows move between symbols.";
    html! {
        <>
            <div class="hand-grid check-overview" style={heights_style(layout.heights)} ref={node}>
                if room.width > 0.0 {
                    <Explorer name="grid" {label} {room} {on_point} {on_key}>
                        {svg::contents(&(*drawing).clone().under(vec![light]))}
                    </Explorer>
                }
            </div>
            <p class="hand-caption">
                <span role="status">{prose(&lit.map(|strip| overview.strips[strip].caption()).unwrap_or_default())}</span>
                if lit.is_none() {
                    <span class="hint">{overview.hint()}</span>
                }
            </p>
        </>
    }
}
