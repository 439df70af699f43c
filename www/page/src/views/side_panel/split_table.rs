//! The data as the reader split it. A click on a column, a row or a number changes the reading.

use std::rc::Rc;

use model::link::Named;
use model::text::grouped;
use model::views::side_panel::{Change, ColumnHead, Role, SplitCell, SplitRow, SplitTable, mark_name};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::widgets::{Select, named_options, on_keys};

#[derive(Properties, PartialEq)]
pub struct SplitTableProps {
    pub table: Rc<SplitTable>,
    pub on_change: Callback<Change>,
}

#[component]
pub fn SplitTableView(SplitTableProps { table, on_change }: &SplitTableProps) -> Html {
    let scroller = use_node_ref();
    use_effect_with(table.rows.iter().position(SplitRow::is_refused), {
        let scroller = scroller.clone();
        move |_| bring_fault_into_sight(&scroller)
    });
    let onkeydown = on_keys({
        let scroller = scroller.clone();
        move |key| move_focus(&scroller, key).is_some()
    });
    let head = |head: &Option<ColumnHead>| html! { <td>{role_menu(head, on_change)}</td> };
    html! {
        <div class="split-table" ref={scroller} tabindex="0" role="group" {onkeydown}
            aria-label="The data as it was split. Arrow keys go from switch to switch.">
            <table>
                if !table.heads.is_empty() {
                    <thead><tr><td />{Html::from_iter(table.heads.iter().map(head))}</tr></thead>
                }
                <tbody>{Html::from_iter(table.rows.iter().map(|row| table_row(row, table, on_change)))}</tbody>
            </table>
        </div>
    }
}

fn table_row(row: &SplitRow, table: &SplitTable, on_change: &Callback<Change>) -> Html {
    let span = table.width.to_string();
    let cells = row.cells.iter().map(|cell| contents(cell, on_change));
    let line = grouped(row.line);
    let start = match (&row.head, &row.change) {
        (Some(_), _) => role_menu(&row.head, on_change),
        (None, Some(change)) => html! {
            <button class="row-switch" tabindex="-1" role="checkbox" aria-checked={row.is_used.to_string()}
                aria-label={format!("Line {line}")} onclick={on_click(change, on_change)}>{line}</button>
        },
        (None, None) => html! { <span class="row-switch">{line}</span> },
    };
    html! {
        <>
            <tr>
                <th scope="row">{start}</th>
                if row.is_aside || table.is_list {
                    <td colspan={span.clone()}><div class="flowing">{Html::from_iter(cells)}</div></td>
                } else {
                    for cell in cells {
                        <td>{cell}</td>
                    }
                }
            </tr>
            if let Some(hidden) = &row.hidden {
                <tr><td /><td class="hint" colspan={span}>{"… "}{hidden}</td></tr>
            }
        </>
    }
}

fn contents(SplitCell { text, mark, change }: &SplitCell, on_change: &Callback<Change>) -> Html {
    let mark = (!text.is_empty()).then(|| mark_name(*mark));
    let onclick = change.as_ref().map(|change| on_click(change, on_change));
    // A click on a column is only a short cut for its menu, so the keyboard need not stop at every cell.
    match change {
        Some(Change::Switch(_)) => html! {
            <button class="datum" tabindex="-1" data-mark={mark} title={mark} {onclick}>{text}</button>
        },
        _ => html! {
            <span class={classes!("datum", onclick.is_some().then_some("picks"))} data-mark={mark} title={mark} {onclick}>{text}</span>
        },
    }
}

fn on_click(change: &Change, on_change: &Callback<Change>) -> Callback<MouseEvent> {
    let change = change.clone();
    on_change.reform(move |_| change.clone())
}

fn role_menu(head: &Option<ColumnHead>, on_change: &Callback<Change>) -> Html {
    let Some(head) = head.clone() else { return Html::default() };
    let label = format!("Column {}", head.column);
    let value = head.role.name();
    let roles = head.roles.clone();
    let class = if head.role == Role::LeftOut { "role unused" } else { "role" };
    let (options, on_change) = named_options(
        roles,
        |role| role.name().into(),
        on_change.reform(move |role: Role| head.change_to(role)),
    );
    html! { <Select {label} {class} {options} {value} {on_change} /> }
}

/// The switches are too many for the Tab key, so the arrow keys go through them.
fn move_focus(scroller: &NodeRef, key: &str) -> Option<()> {
    let scroller = scroller.cast::<Element>()?;
    let step = match key {
        _ if scroller.query_selector("select:focus").ok()?.is_some() => return None,
        "ArrowDown" | "ArrowRight" => 1,
        "ArrowUp" | "ArrowLeft" => -1,
        _ => return None,
    };
    let switches = scroller.query_selector_all("button").ok()?;
    let focused = scroller.query_selector(":focus").ok()?;
    let current = (0..switches.length()).find(|&index| switches.get(index).as_ref() == focused.as_deref());
    let next = current.map_or(0, |index| index.saturating_add_signed(step).min(switches.length() - 1));
    switches.get(next)?.dyn_into::<HtmlElement>().ok()?.focus().ok()
}

/// Scrolls the table alone. The browser's own method would also move the page, away from the text being typed.
fn bring_fault_into_sight(scroller: &NodeRef) {
    let Some(scroller) = scroller.cast::<Element>() else { return };
    if let Ok(Some(fault)) = scroller.query_selector("[data-mark=refused]") {
        let fault = fault.get_bounding_client_rect();
        let frame = scroller.get_bounding_client_rect();
        let below_top = (fault.top() - frame.top()) as i32;
        scroller.set_scroll_top(scroller.scroll_top() + below_top - scroller.client_height() / 2);
        let past_right = (fault.right() - frame.left()).ceil() as i32 - scroller.client_width();
        scroller.set_scroll_left(scroller.scroll_left() + past_right.max(0));
    }
}
