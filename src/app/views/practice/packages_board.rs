//! The first exercise: say what is dropped, and pick each package, level after level.

use std::rc::Rc;

use yew::prelude::*;

use super::assignment::{Assignment, place, span};
use super::bench::{Bench, Item, Question};
use super::board::{BoardProps, code_picture, response};
use crate::app::stage::{GridHandle, GridView, Picture, Pointed, Tone, use_grid};
use crate::app::widgets::prose;
use crate::trace::{Status, counted, width_markup};

#[component]
pub fn PackagesBoard(props: &BoardProps<Bench>) -> Html {
    let (assignment, bench) = (&props.assignment, &*props.answer);
    let list = bench.list(assignment);
    let grid = use_grid(&assignment.session, Some(list.exponent.unsigned_abs() as usize));
    let on_pick = props.edit(|bench, assignment, index| bench.toggle(assignment, index));
    let on_pick_node = props.edit(|bench, assignment, node| {
        if let Some(index) = bench.items.iter().position(|item| item.nodes.contains(&span(node))) {
            bench.toggle(assignment, index);
        }
    });
    let tray = |title: &'static str, are_nodes: bool| {
        let items = bench.items.iter().enumerate().filter(|(_, item)| item.name.is_some() == are_nodes);
        let chips = items.map(|(index, item)| {
            let onclick = bench.can_pick(index).then(|| on_pick.reform(move |_| index));
            chip(item, &grid, bench.picked.contains(&index), onclick)
        });
        row(title, chips.collect())
    };
    let made = bench.made.iter().map(|package| chip(package, &grid, false, None));

    let (title, is_ready) = match (bench.question, bench.picked.len()) {
        (Question::Drop, 0) => ("Drop nothing".into(), true),
        (Question::Drop, count) => (format!("Drop {}", counted(count, "item")), true),
        (Question::Package, count) => {
            (format!("Pick {} more", assignment.givens.radix as usize - count), false)
        }
        (Question::NextLevel, _) => ("Next level".into(), true),
        (Question::Take, count) => (format!("Take {}", counted(count, "package")), true),
        (Question::Done, _) => ("Done".into(), false),
    };
    let submit = is_ready.then(|| props.edit(|bench, assignment, _| bench.submit(assignment)));
    let has_question = !matches!(bench.question, Question::NextLevel | Question::Done);
    let reveal = has_question.then(|| props.edit(|bench, assignment, _| bench.reveal(assignment)));
    // Buttons that have nothing to do are greyed out rather than removed, so that they keep the focus.
    let actions = html! {
        <>
            <button class="primary" aria-disabled={submit.is_none().then_some("true")} onclick={submit.clone()}>{title}</button>
            <button aria-disabled={reveal.is_none().then_some("true")} onclick={reveal.clone()}>{"Show me"}</button>
            {props.button("Start again", |bench, assignment| *bench = Bench::new(assignment))}
            {(bench.question == Question::Done).then(|| props.onward.clone())}
        </>
    };
    let place = place(list);
    html! {
        <>
            <GridView grid={grid.clone()} picture={Rc::new(picture(assignment, bench))} on_pick={on_pick_node} />
            <div class="bench">
                <p class="list-title"><span>{prose(&format!("{{*{place}}} each item is {} wide", width_markup(&list.item_width)))}</span></p>
                {tray("Nodes", true)}
                {tray("Packages", false)}
                {row("Made here", made.collect())}
            </div>
            {response(&bench.verdict, &bench.prompt(assignment), actions)}
        </>
    }
}

fn row(title: &'static str, chips: Vec<Html>) -> Html {
    html! {
        <div class="tray" role="group" aria-label={title}>
            <span class="hint">{title}</span>
            <div>{if chips.is_empty() { html! { <span class="hint">{"none"}</span> } } else { Html::from_iter(chips) }}</div>
        </div>
    }
}

fn chip(item: &Item, grid: &GridHandle, is_picked: bool, onclick: Option<Callback<MouseEvent>>) -> Html {
    let tone = Tone::Is(item.status);
    let pointed = Pointed { spans: item.nodes.clone(), ..Pointed::default() };
    let (point, leave) =
        (grid.point.reform(move |()| pointed.clone()), grid.point.reform(|()| Pointed::default()));
    let class = classes!(
        "item",
        tone.class(),
        item.name.is_none().then_some("package"),
        grid.pointed.meets(&item.nodes).then_some("lit")
    );
    let symbol = item.name.as_ref().map(|name| format!(" of {name}")).unwrap_or_default();
    html! {
        <button {class} aria-label={format!("{}{symbol}, {}", item.title(), tone.meaning())} aria-pressed={is_picked.to_string()}
            aria-disabled={onclick.is_none().then_some("true")} onclick={onclick.clone()} onpointerenter={point.reform(|_| ())}
            onfocus={point.reform(|_| ())} onpointerleave={leave.reform(|_| ())} onblur={leave.reform(|_| ())}>
            {item.weight}
        </button>
    }
}

/// The grid as the student's own picks have left it.
fn picture(assignment: &Assignment, bench: &Bench) -> Picture {
    let summary = assignment.summary();
    if bench.question == Question::Done {
        let chosen: Vec<_> = bench
            .items
            .iter()
            .filter(|item| item.status == Status::Chosen)
            .flat_map(|item| &item.nodes)
            .collect();
        let length = |column| {
            summary.levels().rfind(|&level| chosen.contains(&&span((column, level)))).unwrap_or(summary.top)
        };
        return code_picture(assignment, &(0..summary.columns()).map(length).collect::<Vec<_>>());
    }
    let listed = bench.items.iter().flat_map(|item| {
        let is_inside_package = item.name.is_none() && item.status == Status::Listed;
        item.nodes
            .iter()
            .map(move |node| (node, if is_inside_package { Status::Packaged } else { item.status }))
    });
    let statuses = bench.dropped.iter().map(|node| (node, Status::Dropped)).chain(listed);
    Picture {
        paints: statuses.map(|(node, status)| (node.clone(), Tone::Is(status))).collect(),
        level: Some(bench.list(assignment).exponent.unsigned_abs()),
        ..Picture::default()
    }
}
