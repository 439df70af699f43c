//! The sum of widths, the tree of calls and the memory that they need.

use model::call_path::{CallPath, Recursion};
use model::decomposition::{Tour, Visit};
use model::stage::{Part, Pointed};
use model::text::{counted, grouped, width_markup};
use yew::prelude::*;

use crate::stage::GridHandle;
use crate::widgets::prose;

/// ρ(N) = ρ(A) + ρ(B) + ρ(Γ) + ρ(Δ), for the call of this step.
pub fn widths(tour: &Tour, step: usize, grid: &GridHandle) -> Html {
    let visit = tour.visit(step);
    let term = |part: Part| {
        let is_revealed = Tour::is_revealed(part, step);
        let spans = tour.spans(visit.call, part);
        let nodes = counted(spans.iter().map(|span| span.positions.len()).sum(), "node");
        let note = visit.emptiness(part).map_or(nodes, |reason| format!("empty: {reason}"));
        let pointed = Pointed { spans, column: None, caption: format!("{{{}}}: {note}.", part.name()) };
        let point =
            grid.point.reform(move |()| if is_revealed { pointed.clone() } else { Pointed::default() });
        html! {
            <>
                <span class="operator">{if part == Part::A { "=" } else { "+" }}</span>
                <span class={classes!("summand", is_revealed.then_some(part.class()))} onpointerenter={point.reform(|_| ())}
                    onfocusin={point.reform(|_| ())} onpointerleave={grid.point.reform(|_| Pointed::default())}>
                    <span>{prose(&format!("{{rho}}({{{}}})", part.name()))}</span>
                    <b>{prose(&if is_revealed { width_markup(visit.width(part)) } else { "?".into() })}</b>
                    <small>{is_revealed.then_some(note)}</small>
                </span>
            </>
        }
    };
    html! {
        <p class="widths">
            <span class="summand">
                <span>{prose(if visit.path.depth() == 0 { "{rho}({N})" } else { "{rho}" })}</span>
                <b>{prose(&width_markup(&visit.call.width))}</b>
                <small>{if visit.path.depth() == 0 { "all parts" } else { "this call" }}</small>
            </span>
            {Html::from_iter(Part::ALL.map(term))}
        </p>
    }
}

pub fn tree(tour: &Tour, step: usize, on_step: &Callback<usize>) -> Html {
    html! {
        <nav class="call-tree" aria-label="Calls">
            <h2>{"Recursive calls"}</h2>
            <ul>{branch(tour, &tour.visits[0], &tour.visit(step).path, on_step)}</ul>
        </nav>
    }
}

fn branch(tour: &Tour, visit: &Visit, current: &CallPath, on_step: &Callback<usize>) -> Html {
    /// Deeper calls are unfolded only on the way to the current one.
    const OPEN_DEPTH: usize = 2;
    let is_open = visit.path.depth() < OPEN_DEPTH || current.is_within(&visit.path);
    let inner = tour
        .visits
        .iter()
        .filter(|inner| inner.path.depth() == visit.path.depth() + 1 && inner.path.is_within(&visit.path));
    let inner: Vec<&Visit> = inner.collect();
    let step = tour.find(&visit.path).map_or(0, |(step, _)| step);
    let [columns, levels] = visit.extent();
    let tone = match visit.path.part() {
        Some(Recursion::A) => Part::A.class(),
        Some(Recursion::Delta) => Part::Delta.class(),
        None => "faint",
    };
    html! {
        <li>
            <button aria-current={(visit.path == *current).then_some("step")} title={columns} onclick={on_step.reform(move |_| step)}>
                <b class={tone}>{visit.path.name()}</b>{" "}{levels}{(!is_open && !inner.is_empty()).then_some(" …")}
            </button>
            if is_open && !inner.is_empty() {
                <ul>{Html::from_iter(inner.iter().map(|inner| branch(tour, inner, current, on_step)))}</ul>
            }
        </li>
    }
}

pub fn memory(tour: &Tour) -> Html {
    let plain = tour.visits[0].call.listed_items;
    let linear = tour.visits.iter().map(|visit| visit.call.peak_items).max().unwrap_or(0);
    let bar = |title: &str, items: usize| {
        let style = format!("width:{}%", 100.0 * items as f64 / plain.max(linear).max(1) as f64);
        html! { <p><span>{title}</span><b>{grouped(items)}</b><span class="meter" {style} /></p> }
    };
    html! {
        <div class="memory">
            <h2>{"Items held in memory"}</h2>
            {bar("Plain: every level’s list", plain)}
            {bar("O(n) space: one list at a time", linear)}
        </div>
    }
}
