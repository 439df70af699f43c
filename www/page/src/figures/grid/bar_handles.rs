//! The handles on the symbols' bars: sliders that change a weight by pointer or by key.

use model::figures::geometry::at;
use model::figures::grid::BarScale;
use model::problem::solving::{Column, GetColumns};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::bar_drag::{Grip, use_bar_drag};
use super::bar_fields::Editable;
use super::bar_steps::use_steps;
use super::handle::GridHandle;
use crate::browser;
use crate::widgets::on_keys;

#[derive(Properties, PartialEq)]
pub struct BarHandlesProps {
    pub grid: GridHandle,
    pub editable: Editable,
    pub scale: BarScale,
    /// Hears the heaviest weight when a drag starts, and `None` when it ends.
    pub on_hold: Callback<Option<f64>>,
    /// Hears of the column that is pointed at, dragged or focused.
    pub on_point: Callback<Option<usize>>,
}

#[component]
pub fn BarHandles(BarHandlesProps { grid, editable, scale, on_hold, on_point }: &BarHandlesProps) -> Html {
    let node = use_node_ref();
    // The symbol that is dragged or focused.
    let active = use_state_eq(|| None::<usize>);
    // Tab returns to the symbol that was last active.
    let last_active = use_mut_ref(|| None::<usize>);
    if active.is_some() {
        last_active.replace(*active);
    }
    let columns = with_symbol(grid, &editable.columns, *active);
    let column_of = |symbol: Option<usize>| columns.iter().find(|column| column.symbol == symbol);
    let tab_stop = column_of(*last_active.borrow()).unwrap_or(&columns[0]).index;
    use_following(grid, column_of(*active).map(|column| column.index), on_point);

    let on_grip = {
        let node = node.clone();
        let active = active.setter();
        let on_hold = on_hold.clone();
        let heaviest = scale.heaviest;
        Callback::from(move |grip| {
            on_hold.emit(matches!(grip, Grip::Taken(_)).then_some(heaviest));
            // After a drag the arrow keys go on stepping the player. A click asks for them.
            match grip {
                Grip::Taken(symbol) => {
                    browser::release_focus();
                    active.set(Some(symbol));
                }
                Grip::Clicked(symbol) => focus(&node, symbol),
                Grip::Released => active.set(None),
            }
        })
    };
    let on_press = use_bar_drag(grid, *scale, &editable.on_reweigh, on_grip);
    let on_step = use_steps(grid, &editable.on_reweigh, *active);
    // The handles can go in the middle of a drag, and the scale must not stay held.
    use_effect_with(on_hold.clone(), |on_hold| {
        let on_hold = on_hold.clone();
        move || on_hold.emit(None)
    });

    let handle = |(place, column): (usize, &Column)| {
        let index = column.index;
        let symbol = column.symbol.unwrap_or_default();
        let beside = |place: usize| columns.get(place).and_then(|column| column.symbol).unwrap_or(symbol);
        let (left, right) = (beside(place.saturating_sub(1)), beside(place + 1));
        let node = node.clone();
        let on_step = on_step.clone();
        let onkeydown = on_keys(move |key| {
            match key {
                "ArrowUp" => on_step.emit((symbol, 1)),
                "ArrowDown" => on_step.emit((symbol, -1)),
                "PageUp" => on_step.emit((symbol, 10)),
                "PageDown" => on_step.emit((symbol, -10)),
                "ArrowLeft" => focus(&node, left),
                "ArrowRight" => focus(&node, right),
                _ => return false,
            }
            true
        });
        let on_focus = active.setter();
        let on_blur = active.setter();
        let is_idle = active.is_none();
        let hover = |slot: Option<usize>| is_idle.then(|| on_point.reform(move |_: PointerEvent| slot));
        let html = html! {
            <div key={symbol} class={classes!("bar-handle", (*active == Some(symbol)).then_some("active"))}
                style={position(grid, scale, column)} data-handle={symbol.to_string()}
                role="slider" tabindex={if index == tab_stop { "0" } else { "-1" }} aria-orientation="vertical"
                aria-label={format!("Weight of {}", column.label.as_deref().unwrap_or_default())}
                // A weight has no upper bound, but a slider without one is taken to end at 100.
                aria-valuemin="0" aria-valuemax={(2.0 * scale.heaviest).to_string()}
                aria-valuenow={column.weight.to_string()} aria-valuetext={grid.solved.summary.notation.full(column.weight)}
                {onkeydown} onpointerdown={on_press.reform(move |event| (event, symbol))}
                onmousedown={|event: MouseEvent| event.prevent_default()}
                onpointerenter={hover(Some(index))} onpointerleave={hover(None)}
                onfocus={move |_| on_focus.set(Some(symbol))} onblur={move |_| on_blur.set(None)} />
        };
        (symbol, html)
    };
    // The elements keep the order of the input however the columns sort, since one that moved would lose the focus.
    let mut handles: Vec<(usize, Html)> = columns.iter().enumerate().map(handle).collect();
    handles.sort_by_key(|&(symbol, _)| symbol);
    html! {
        <div class="bar-handles" ref={node} role="group" aria-label="Bars: up and down change a weight, left and right choose a symbol">
            {Html::from_iter(handles.into_iter().map(|(_, handle)| handle))}
        </div>
    }
}

/// The columns, and also that of a symbol which has just sorted out of the part on show.
fn with_symbol(grid: &GridHandle, columns: &[Column], symbol: Option<usize>) -> Vec<Column> {
    let mut columns = columns.to_vec();
    if symbol.is_some() && columns.iter().all(|column| column.symbol != symbol) {
        let all = grid.solved.answer_now(&GetColumns((0..grid.layout.symbols).collect()));
        columns.extend(all.into_iter().flatten().find(|column| column.symbol == symbol));
    }
    columns
}

/// Keeps the active symbol's column lit and on show, wherever it sorts to.
#[hook]
fn use_following(grid: &GridHandle, column: Option<usize>, on_point: &Callback<Option<usize>>) {
    let zoom = grid.zoom.clone();
    let on_point = on_point.clone();
    let was_active = use_mut_ref(|| false);
    use_effect_with((column, grid.solved.clone(), grid.layout.clone()), move |(column, _, layout)| {
        if let Some(column) = column.filter(|column| !layout.slots.contains(column)) {
            zoom.emit(layout.zoomed(1.0, column));
        }
        if was_active.replace(column.is_some()) || column.is_some() {
            on_point.emit(*column);
        }
    });
}

/// Where a column's bar is, in pixels, for the style sheet.
fn position(grid: &GridHandle, scale: &BarScale, column: &Column) -> String {
    let layout = &grid.layout;
    let bar = scale.bar(layout, column.weight, layout.x(column.index), layout.slot_width());
    let lengths = [
        ("x", bar.centre().0),
        ("top", bar.y),
        ("bar", bar.width),
        ("slot", layout.slot_width()),
        ("floor", layout.bars.height),
    ];
    lengths.map(|(name, length)| format!("--{name}:{}px", at(length * layout.size.scale))).join(";")
}

fn focus(handles: &NodeRef, symbol: usize) {
    let find = || handles.cast::<HtmlElement>()?.query_selector(&format!("[data-handle='{symbol}']")).ok()?;
    if let Some(handle) = find() {
        // Focusing has no way to fail.
        let _ = handle.unchecked_into::<HtmlElement>().focus();
    }
}
