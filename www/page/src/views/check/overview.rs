//! The two staircases in strips, where the figure of a code by hand has no room for them.

use std::rc::Rc;

use model::figures::geometry::Area;
use model::text::grouped;
use model::views::check::{Overview, OverviewLayout, Strip};
use yew::prelude::*;

use crate::figures::by_hand::{panel_style, traded_mark};
use crate::widgets::{Explorer, prose, svg, use_size};

/// A smaller block has no room for its sign.
const SMALLEST_SIGNED: f64 = 14.0;

#[derive(Properties, PartialEq)]
pub struct OverviewProps {
    pub overview: Rc<Overview>,
    /// lmax, if the drawing goes past it.
    pub maximum: Option<u32>,
}

#[component]
pub fn OverviewPanel(OverviewProps { overview, maximum }: &OverviewProps) -> Html {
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
                        {draw(overview, &layout, *maximum)}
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

fn draw(overview: &Overview, layout: &OverviewLayout, maximum: Option<u32>) -> Html {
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
        let (y, row) = (layout.middle_of(level), overview.rows[(level - overview.top - 1) as usize]);
        shapes.push(svg::text("note end", (left - 8.0, y), level.to_string()));
        let counts = [("−", row.given), ("+", row.taken)]
            .into_iter()
            .filter(|&(_, count)| count > 0 && layout.has_counts);
        let counts: Vec<String> = counts.map(|(sign, count)| format!("{sign}{}", grouped(count))).collect();
        shapes.push(svg::text("note start", (left + width + 8.0, y), counts.join(" ")));
    }
    svg::group("", shapes)
}
