//! The handles on the grid's upper and lower edge: sliders that move lmin and lmax by pointer or by key.

use std::cell::Cell;
use std::rc::Rc;

use bounded_huffman::settings_text::Setting;
use model::figures::geometry::at;
use model::problem::solving::Summary;
use model::state::{Action, Gesture};
use model::text::grouped;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::handle::GridHandle;
use crate::browser;
use crate::widgets::{on_keys, use_shortcuts};

/// However thin the rows are, a drag has to go this far for a level.
const SHORTEST_STEP: f64 = 16.0;

#[derive(Properties, PartialEq)]
pub struct BoundHandleProps {
    pub grid: GridHandle,
    /// `Setting::Min` or `Setting::Max`.
    pub bound: Setting,
    pub dispatch: Callback<Action>,
}

/// Under a fringe limit the grid's edges are those of the best window, and not the bounds.
pub fn has_bound_handles(summary: &Summary) -> bool {
    summary.settings.max_fringe.is_none()
}

/// A drag is measured from its start and by the rows of that moment, since the rows change under it.
#[derive(Clone, Copy)]
struct Drag {
    start_y: i32,
    start_level: u32,
    pixels_to_a_level: f64,
    level: u32,
    gesture: Gesture,
}

#[component]
pub fn BoundHandle(BoundHandleProps { grid, bound, dispatch }: &BoundHandleProps) -> Html {
    let layout = &grid.layout;
    let bound = *bound;
    let is_upper = bound == Setting::Min;
    let value = if is_upper { Some(layout.top) } else { grid.solved.summary.max_length };
    let edge = if is_upper { layout.top } else { layout.bottom };

    // Keys can come faster than pictures, and each has to build on the one before.
    let asked = use_memo(grid.solved.clone(), |_| Cell::new(None::<u32>));
    let gesture = use_memo((), |()| Cell::new(Gesture::Starts));
    let step = {
        let gesture = gesture.clone();
        let dispatch = dispatch.clone();
        let is_local = grid.solved.is_local();
        Callback::from(move |levels: i32| {
            let next = asked.get().or(value).unwrap_or(edge).saturating_add_signed(levels);
            // A small problem is solved at once, so a value that it refused must not be built on.
            asked.set(Some(next).filter(|_| !is_local));
            dispatch.emit(Action::MoveBound(bound, next, gesture.replace(Gesture::Continues)));
        })
    };
    let end_gesture = Callback::from(move |()| gesture.set(Gesture::Starts));
    use_shortcuts({
        let step = step.clone();
        let end_gesture = end_gesture.clone();
        let keys = if is_upper { ["{", "}"] } else { ["[", "]"] };
        move |key| {
            let Some(index) = keys.iter().position(|&own| own == key) else { return false };
            step.emit(if index == 0 { -1 } else { 1 });
            end_gesture.emit(());
            true
        }
    });
    // The edge goes the way of the arrow, so down is the longer length.
    let onkeydown = on_keys(move |key| {
        match key {
            "ArrowUp" | "ArrowLeft" => step.emit(-1),
            "ArrowDown" | "ArrowRight" => step.emit(1),
            _ => return false,
        }
        true
    });

    let drag = use_state(|| None::<Drag>);
    let pointer = follow_pointer(grid, bound, edge, &drag, dispatch);
    let shown = drag.filter(|_| !grid.solved.is_local()).map(|drag| drag.level).or(value);
    let y = if is_upper { layout.nodes.y } else { layout.nodes.bottom() };
    let lengths = [("x", layout.nodes.x), ("y", y), ("width", layout.nodes.width)];
    let style =
        lengths.map(|(name, length)| format!("--{name}:{}px", at(length * layout.room.scale))).join(";");
    let (name, subscript) = if is_upper { ("Upper edge, lmin", "min") } else { ("Lower edge, lmax", "max") };
    let told = shown.map_or("no limit".into(), |length| grouped(length as usize));
    html! {
        <div class={classes!("bound-handle", if is_upper { "upper" } else { "lower" }, drag.is_some().then_some("active"))} {style}
            onpointerdown={&pointer} onpointermove={&pointer} onpointerup={&pointer} onpointercancel={pointer}
            onmousedown={|event: MouseEvent| event.prevent_default()}>
            <span class="knob" role="slider" tabindex="0" aria-orientation="vertical" aria-label={name}
                title={format!("Drag to change l{subscript}")}
                aria-valuemin="0" aria-valuemax={(2 * value.unwrap_or(edge) + 2).to_string()}
                aria-valuenow={value.unwrap_or(edge).to_string()} aria-valuetext={told}
                {onkeydown} onblur={end_gesture.reform(|_| ())}>
                <span class="bound-name"><i>{"l"}</i><sub>{subscript}</sub></span>
                <b>{shown.map_or("∞".into(), |length| if length < 100 { length.to_string() } else { "…".into() })}</b>
            </span>
        </div>
    }
}

/// The handler of every pointer event on a handle whose edge lies under the level `edge`.
fn follow_pointer(
    grid: &GridHandle,
    bound: Setting,
    edge: u32,
    drag: &UseStateHandle<Option<Drag>>,
    dispatch: &Callback<Action>,
) -> Callback<PointerEvent> {
    let pixels_to_a_level = grid.layout.row_height.max(SHORTEST_STEP) * grid.layout.room.scale;
    // A large problem takes a while to solve, so it waits for the end of the drag.
    let is_live = grid.solved.is_local();
    let latest = Rc::new(Cell::new(**drag));
    let drag = drag.setter();
    let dispatch = dispatch.clone();
    Callback::from(move |event: PointerEvent| {
        let y = event.client_y();
        let next = match (event.type_().as_str(), latest.get()) {
            ("pointerdown", _) if event.button() == 0 && event.is_primary() => {
                // After a drag the arrow keys go on stepping the player.
                browser::release_focus();
                // With the capture, the drag goes on outside the handle.
                let _ = event.target_unchecked_into::<HtmlElement>().set_pointer_capture(event.pointer_id());
                Some(Drag {
                    start_y: y,
                    start_level: edge,
                    pixels_to_a_level,
                    level: edge,
                    gesture: Gesture::Starts,
                })
            }
            ("pointermove", Some(old)) => {
                let levels = (f64::from(y - old.start_y) / old.pixels_to_a_level).round() as i32;
                let level = old.start_level.saturating_add_signed(levels);
                if level == old.level {
                    return;
                }
                if is_live {
                    dispatch.emit(Action::MoveBound(bound, level, old.gesture));
                }
                Some(Drag { level, gesture: Gesture::Continues, ..old })
            }
            ("pointerup", Some(old)) if !is_live && old.level != old.start_level => {
                dispatch.emit(Action::MoveBound(bound, old.level, Gesture::Starts));
                None
            }
            ("pointerup" | "pointercancel", Some(_)) => None,
            _ => return,
        };
        latest.set(next);
        drag.set(next);
    })
}
