//! The first exercise: say what is dropped, and pick each package, level after level.

use std::rc::Rc;

use model::practice::{Packing, PackingItem, Task, list_name, node_span, packing_picture};
use model::stage::{Pointed, Tone};
use model::text::{counted, width_markup};
use yew::prelude::*;

use super::board::{BoardProps, response};
use crate::stage::{GridHandle, GridView, use_grid};
use crate::widgets::prose;

#[component]
pub fn PackagesBoard(props: &BoardProps<Packing>) -> Html {
    let (assignment, packing) = (&props.assignment, &*props.answer);
    let list = packing.list(assignment);
    let grid = use_grid(&assignment.session, Some(list.exponent.unsigned_abs() as usize));
    let on_pick = props.edit(|packing, assignment, index| packing.toggle(assignment, index));
    let on_pick_node = props.edit(|packing, assignment, node| {
        if let Some(index) = packing.items.iter().position(|item| item.nodes.contains(&node_span(node))) {
            packing.toggle(assignment, index);
        }
    });
    let tray = |title: &'static str, are_nodes: bool| {
        let items = packing.items.iter().enumerate().filter(|(_, item)| item.name.is_some() == are_nodes);
        let chips = items.map(|(index, item)| {
            let onclick = packing.can_pick(index).then(|| on_pick.reform(move |_| index));
            chip(item, &grid, packing.picked.contains(&index), onclick)
        });
        row(title, chips.collect())
    };
    let made = packing.made.iter().map(|package| chip(package, &grid, false, None));

    let (title, is_ready) = match (packing.task, packing.picked.len()) {
        (Task::Drop, 0) => ("Drop nothing".into(), true),
        (Task::Drop, count) => (format!("Drop {}", counted(count, "item")), true),
        (Task::Package, count) => (format!("Pick {} more", assignment.givens.radix as usize - count), false),
        (Task::NextLevel, _) => ("Next level".into(), true),
        (Task::Take, count) => (format!("Take {}", counted(count, "package")), true),
        (Task::Done, _) => ("Done".into(), false),
    };
    let submit = is_ready.then(|| props.edit(|packing, assignment, _| packing.submit(assignment)));
    let has_question = !matches!(packing.task, Task::NextLevel | Task::Done);
    let reveal = has_question.then(|| props.edit(|packing, assignment, _| packing.reveal(assignment)));
    // Buttons that have nothing to do are greyed out rather than removed, so that they keep the focus.
    let actions = html! {
        <>
            <button class="primary" aria-disabled={submit.is_none().then_some("true")} onclick={submit.clone()}>{title}</button>
            <button aria-disabled={reveal.is_none().then_some("true")} onclick={reveal.clone()}>{"Show me"}</button>
            {props.button("Start again", |packing, assignment| *packing = Packing::new(assignment))}
            {(packing.task == Task::Done).then(|| props.onward.clone())}
        </>
    };
    let place = list_name(list);
    html! {
        <>
            <GridView grid={grid.clone()} picture={Rc::new(packing_picture(assignment, packing))} on_pick={on_pick_node} />
            <div class="trays">
                <p class="list-title"><span>{prose(&format!("{{*{place}}} each item is {} wide", width_markup(&list.item_width)))}</span></p>
                {tray("Nodes", true)}
                {tray("Packages", false)}
                {row("Made here", made.collect())}
            </div>
            {response(&packing.verdict, &packing.prompt(assignment), actions)}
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

fn chip(
    item: &PackingItem,
    grid: &GridHandle,
    is_picked: bool,
    onclick: Option<Callback<MouseEvent>>,
) -> Html {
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
