//! The sum of widths, the tree of calls, and the work and memory that they need.

use model::figures::pointed::Pointed;
use model::problem::calls::{Part, Recursion};
use model::problem::playback::Memory;
use model::text::{counted, grouped, width_markup};
use model::views::decomposition::{Tour, Visit};
use yew::prelude::*;

use crate::figures::grid::GridHandle;
use crate::widgets::prose;

/// ρ(N) = ρ(A) + ρ(B) + ρ(Γ) + ρ(Δ), for the call of this step.
pub fn widths(tour: &Tour, step: usize, grid: &GridHandle) -> Html {
    let visit = tour.visit(step);
    let term = |part: Part| {
        let is_revealed = Tour::is_revealed(part, step);
        let is_found = tour.is_found(part, step);
        let spans = if is_found { tour.spans(visit.call, part) } else { tour.sought(visit, part) };
        let nodes = counted(spans.iter().map(|span| span.positions.len()).sum(), "node");
        let nodes = if is_found { nodes } else { format!("among {nodes}") };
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
            <ul>{branch(tour, &tour.visits[0], step, on_step)}</ul>
        </nav>
    }
}

fn branch(tour: &Tour, visit: &Visit, shown_step: usize, on_step: &Callback<usize>) -> Html {
    /// Deeper calls are unfolded only on the way to the current one.
    const OPEN_DEPTH: usize = 2;
    let current = &tour.visit(shown_step).path;
    let is_open = visit.path.depth() < OPEN_DEPTH || current.is_within(&visit.path);
    let inner = tour
        .visits
        .iter()
        .filter(|inner| inner.path.is_called_by(&visit.path) && tour.is_known(inner, shown_step));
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
                <ul>{Html::from_iter(inner.iter().map(|inner| branch(tour, inner, shown_step, on_step)))}</ul>
            }
        </li>
    }
}

/// The nodes that this step's call searched, beside those that its two calls will.
pub fn search(tour: &Tour, step: usize) -> Html {
    let Some((own, inner)) = tour.nodes_to_search(step) else { return html! { <p class="search" /> } };
    let text = match inner {
        0 => format!("This call searched {}, and leaves none to search.", counted(own, "node")),
        _ => format!(
            "This call searched {}, and leaves {} to search: at most half.",
            counted(own, "node"),
            grouped(inner)
        ),
    };
    html! { <p class="search"><span>{text}</span><span class="halved">{meter(inner, own)}</span></p> }
}

/// What the two algorithms hold `now` or, with `None`, at the most.
pub fn memory(most: Memory, now: Option<Memory>) -> Html {
    let bar = |title: &str, items: usize| {
        html! { <p><span>{title}</span><b>{grouped(items)}</b>{meter(items, most.plain.max(most.linear))}</p> }
    };
    let shown = now.unwrap_or(most);
    html! {
        <div class="memory">
            <h2>{if now.is_some() { "Items held in memory now" } else { "Items held in memory, at most" }}</h2>
            {bar("Plain: every level’s list", shown.plain)}
            {bar("O(n) space: one list at a time", shown.linear)}
        </div>
    }
}

fn meter(part: usize, whole: usize) -> Html {
    html! { <span class="meter" style={format!("width:{:.1}%", 100.0 * part as f64 / whole.max(1) as f64)} /> }
}

/// The four numbers that a package keeps, explained before the first one is made.
pub fn attributes(mid_level: u32) -> Html {
    let meanings = [
        ("{mu}", "the weight of its nodes".into()),
        ("{rho}", "their width".into()),
        ("{nu}", format!("how many of them are on the middle level, {{lmid}} = {mid_level}")),
        ("{psi}", "the width of those below that level".into()),
    ];
    html! {
        <dl class="attributes">
            for (letter, meaning) in meanings {
                <dt>{prose(letter)}</dt>
                <dd>{prose(&meaning)}</dd>
            }
        </dl>
    }
}
