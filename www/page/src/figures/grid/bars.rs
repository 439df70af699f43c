//! The handles on the symbols' bars: sliders that change a weight by pointer or by key.
//!
//! The user's text stays the only source of the weights, so moving a bar rewrites its number in that text.

use std::cell::LazyCell;
use std::collections::HashMap;

use model::figures::geometry::at;
use model::figures::grid::BarScale;
use model::problem::job::{Job, Source, WeightField, WeightText};
use model::problem::solving::{Column, GetColumns};
use model::state::{Action, Gesture};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::handle::GridHandle;
use crate::browser;
use crate::widgets::{on_keys_with_shift, use_listener};

/// A press that moves fewer pixels than this is a click.
const CLICK_SLACK: i32 = 2;

/// The way to the reducer for a moved bar or bound. It is provided as a context only where the stage shows the user's
/// own problem.
#[derive(Clone, PartialEq)]
pub struct CanReweigh(pub Callback<Action>);

/// The columns whose weight can be changed, and the way to change it.
#[derive(Clone, PartialEq)]
pub struct Editable {
    pub columns: Vec<Column>,
    pub on_reweigh: Callback<(Source, Gesture)>,
}

/// Which symbols have a field in a job's text. Finding one takes a reading of the whole text, so the answers
/// are kept, also through the changes that the handles make.
#[derive(Default)]
struct KnownFields {
    job: Option<Job>,
    /// The answer for each symbol that has been asked about.
    has_field: HashMap<usize, bool>,
}

/// The bars on show that stand for a number in the user's text, and so can be moved. `None` if there are none.
#[hook]
pub fn use_editable(grid: &GridHandle, columns: &[Column]) -> Option<Editable> {
    let memory = use_mut_ref(KnownFields::default);
    let CanReweigh(dispatch) = use_context::<Option<CanReweigh>>().flatten()?;
    if !grid.layout.has_handles() || !grid.solved.is_local() {
        return None;
    }
    let job = &*grid.solved.job;
    let mut known = memory.borrow_mut();
    if !known.job.as_ref().is_some_and(|known| known.has_table_of(job)) {
        *known = KnownFields { job: Some(job.clone()), has_field: HashMap::new() };
    }
    let text = LazyCell::new(|| WeightText::new(job));
    let mut has_field = |symbol: usize| {
        let find = || text.as_ref().is_some_and(|text| text.field(symbol).is_some());
        *known.has_field.entry(symbol).or_insert_with(find)
    };
    let columns: Vec<Column> =
        columns.iter().filter(|column| column.symbol.is_some_and(&mut has_field)).cloned().collect();

    let memory = memory.clone();
    let on_reweigh = dispatch.reform(move |(source, gesture): (Source, Gesture)| {
        if let Some(job) = &mut memory.borrow_mut().job {
            job.source = source.clone();
        }
        Action::Reweigh(source, gesture)
    });
    (!columns.is_empty()).then_some(Editable { columns, on_reweigh })
}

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
        let onkeydown = on_keys_with_shift(move |key, is_shifted| {
            let steps = if is_shifted { 10 } else { 1 };
            match key {
                "ArrowUp" => on_step.emit((symbol, steps)),
                "ArrowDown" => on_step.emit((symbol, -steps)),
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
    lengths.map(|(name, length)| format!("--{name}:{}px", at(length * layout.room.scale))).join(";")
}

fn focus(handles: &NodeRef, symbol: usize) {
    let find = || handles.cast::<HtmlElement>()?.query_selector(&format!("[data-handle='{symbol}']")).ok()?;
    if let Some(handle) = find() {
        // Focusing has no way to fail.
        let _ = handle.unchecked_into::<HtmlElement>().focus();
    }
}

/// What the pointer has done with a symbol's bar, apart from moving it.
enum Grip {
    Taken(usize),
    /// The pointer let go without having moved.
    Clicked(usize),
    Released,
}

/// A drag is measured from its start and on the scale of that moment, so it has no way to run away.
struct Drag {
    pointer: i32,
    symbol: usize,
    field: WeightField,
    scale: BarScale,
    start_y: i32,
    has_moved: bool,
    /// The text as the drag last left it, which the picture may not show yet.
    written: Source,
    gesture: Gesture,
}

impl Drag {
    /// The text for a pointer at this height, if it differs from the last.
    fn follow(&mut self, y: i32, pixels_per_unit: f64) -> Option<(Source, Gesture)> {
        let rise = self.start_y - y;
        self.has_moved |= rise.abs() >= CLICK_SLACK;
        let change = self.scale.weight_of(f64::from(rise) / pixels_per_unit);
        let source = self.has_moved.then(|| self.field.moved(change, self.scale.heaviest))??;
        let is_new = std::mem::replace(&mut self.written, source.clone()) != source;
        is_new.then(|| (source, std::mem::replace(&mut self.gesture, Gesture::Continues)))
    }
}

/// Follows a mouse, a pen or a finger that has taken hold of a bar. Returns the callback for a press
/// on a symbol's handle.
#[hook]
fn use_bar_drag(
    grid: &GridHandle,
    scale: BarScale,
    on_reweigh: &Callback<(Source, Gesture)>,
    on_grip: Callback<Grip>,
) -> Callback<(PointerEvent, usize)> {
    let drag = use_mut_ref(|| None::<Drag>);
    use_listener(&["pointermove", "pointerup", "pointercancel"], {
        let drag = drag.clone();
        let on_reweigh = on_reweigh.clone();
        let on_grip = on_grip.clone();
        let pixels_per_unit = grid.layout.room.scale;
        move |event| {
            let Some(event) = event.dyn_ref::<PointerEvent>() else { return };
            let own = drag.borrow_mut().take_if(|drag| drag.pointer == event.pointer_id());
            let Some(mut own) = own else { return };
            match event.type_().as_str() {
                "pointermove" => {
                    let change = own.follow(event.client_y(), pixels_per_unit);
                    drag.replace(Some(own));
                    if let Some(change) = change {
                        on_reweigh.emit(change);
                    }
                }
                "pointerup" if !own.has_moved => on_grip.emit(Grip::Clicked(own.symbol)),
                _ => on_grip.emit(Grip::Released),
            }
        }
    });

    let job = grid.solved.job.clone();
    Callback::from(move |(event, symbol): (PointerEvent, usize)| {
        if event.button() != 0 || !event.is_primary() {
            return;
        }
        let Some(field) = WeightText::new(&job).and_then(|text| text.field(symbol)) else { return };
        let pointer = event.pointer_id();
        let start_y = event.client_y();
        // With the capture, the drag goes on outside the window. Without it, it still works inside.
        let _ = event.target_unchecked_into::<HtmlElement>().set_pointer_capture(pointer);
        let written = job.source.clone();
        let gesture = Gesture::Starts;
        drag.replace(Some(Drag {
            pointer,
            symbol,
            field,
            scale,
            start_y,
            has_moved: false,
            written,
            gesture,
        }));
        on_grip.emit(Grip::Taken(symbol));
    })
}

/// The key presses on one bar. They are one gesture, until the focus leaves the bar or something else changes
/// the text.
#[derive(Default)]
struct Presses {
    /// The symbol whose gesture is under way.
    symbol: Option<usize>,
    /// The texts that the presses made, from the one on show onwards. Keys can come faster than pictures, and each
    /// has to build on the one before.
    written: Vec<Source>,
}

/// Returns the callback that moves a symbol's weight by so many steps. `active` is the symbol with the focus.
#[hook]
fn use_steps(
    grid: &GridHandle,
    on_reweigh: &Callback<(Source, Gesture)>,
    active: Option<usize>,
) -> Callback<(usize, i32)> {
    let presses = use_mut_ref(Presses::default);
    let job = grid.solved.job.clone();
    let on_reweigh = on_reweigh.clone();
    if active.is_none() {
        presses.borrow_mut().symbol = None;
    }
    use_memo(job.source.clone(), |on_show| {
        let mut presses = presses.borrow_mut();
        match presses.written.iter().position(|source| source == on_show) {
            Some(outdated) => drop(presses.written.drain(..outdated)),
            None => *presses = Presses::default(),
        }
    });
    Callback::from(move |(symbol, steps)| {
        let source = presses.borrow().written.last().unwrap_or(&job.source).clone();
        let latest = Job { source, ..(*job).clone() };
        let stepped = WeightText::new(&latest).and_then(|text| text.field(symbol)?.stepped(steps));
        let Some(source) = stepped.filter(|source| *source != latest.source) else { return };
        presses.borrow_mut().written.push(source.clone());
        let is_under_way = presses.borrow_mut().symbol.replace(symbol) == Some(symbol);
        on_reweigh.emit((source, if is_under_way { Gesture::Continues } else { Gesture::Starts }));
    })
}
