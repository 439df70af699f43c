//! The user's staircase over the best one, with its legend: on the grid, or in strips where the grid has no room.

use std::rc::Rc;

use model::figures::by_hand::Nodeset;
use model::figures::geometry::Area;
use model::problem::solving::Summary;
use model::text::{counted, grouped};
use model::views::check::{
    CheckResult, Checked, Judgement, Overlay, Overview, OverviewLayout, SmallOverlay, Standing, Strip,
};
use yew::prelude::*;

use crate::figures::by_hand::{LinkedPanels, ShownParts, panel_style, traded_mark};
use crate::widgets::{Explorer, prose, svg, use_size};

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
                <OverviewPanel {overview} {maximum} />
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

/// A smaller block has no room for its sign.
const SMALLEST_SIGNED: f64 = 14.0;

#[derive(Properties, PartialEq)]
struct OverviewProps {
    overview: Rc<Overview>,
    /// lmax, if the drawing goes past it.
    maximum: Option<u32>,
}

/// The two staircases in strips.
#[component]
fn OverviewPanel(OverviewProps { overview, maximum }: &OverviewProps) -> Html {
    let (node, room) = use_size();
    let layout = OverviewLayout::new(overview, room);
    let pointed = use_state_eq(|| None::<usize>);
    let last = overview.strips.len() - 1;
    let lit = pointed.filter(|&strip| strip <= last);
    let on_point = {
        let pointed = pointed.clone();
        move |point: Option<(f64, f64)>| pointed.set(point.and_then(|(x, _)| layout.strip_at(x)))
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
    let label = "Overview of your staircase over the best one. Left and right arrows move between symbols.";
    html! {
        <>
            <div class="hand-grid check-overview" style={panel_style(OverviewLayout::heights(overview))} ref={node}>
                if room.width > 0.0 {
                    <Explorer name="grid" {label} size={room} {on_point} {on_key}>
                        {draw_overview(overview, &layout, *maximum)}
                        {svg::path("pointed", lit.map(|strip| layout.strip(strip).outline()).unwrap_or_default())}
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

fn draw_overview(overview: &Overview, layout: &OverviewLayout, maximum: Option<u32>) -> Html {
    let Area { x: left, y: top, width, .. } = layout.nodes;
    let across = |level: u32| svg::line_through([left, left + width].map(|x| (x, layout.under(level))));
    let levels = layout.labelled_levels(overview);
    let mut shapes = vec![
        svg::rect("unchosen", layout.nodes, 0.0),
        svg::path("band chosen faint", layout.filled(overview, |strip| Some(strip.own?.1))),
        svg::path("band chosen", layout.filled(overview, |strip| Some(strip.own?.0))),
        svg::path("levels", levels.iter().map(|&level| across(level)).collect()),
        svg::path("border", layout.staircase(overview, |strip| Some(strip.own?.1))),
        svg::path("maximum", maximum.map(across).unwrap_or_default()),
        svg::path("best-staircase", layout.staircase(overview, |strip| Some(strip.best?.1))),
        svg::text("note start", (2.0, top - 12.0), "level"),
    ];
    let mut mark = |class: &str, sign: &str, levels: fn(&Strip) -> Option<(u32, u32)>| {
        shapes.extend(layout.blocks(overview, levels).into_iter().map(|block| {
            if block.width.min(block.height) < SMALLEST_SIGNED {
                svg::group(&format!("traded slim {class}"), vec![svg::rect("rim", block, 0.0)])
            } else {
                traded_mark(block.inset(1.5), class, sign)
            }
        }));
    };
    mark("given", "−", |strip| strip.given);
    mark("taken", "+", |strip| strip.taken);
    shapes
        .extend(layout.heads(overview).into_iter().map(|(x, head)| svg::text("note", (x, top - 12.0), head)));
    for level in levels {
        let y = layout.middle_of(level);
        let row = overview.rows[(level - overview.top - 1) as usize];
        shapes.push(svg::text("note end", (left - 8.0, y), level.to_string()));
        let counts = [("−", row.given), ("+", row.taken)]
            .into_iter()
            .filter(|&(_, count)| count > 0 && layout.has_counts);
        let counts: Vec<String> = counts.map(|(sign, count)| format!("{sign}{}", grouped(count))).collect();
        shapes.push(svg::text("note start", (left + width + 8.0, y), counts.join(" ")));
    }
    svg::group("", shapes)
}
