//! A line across a picture with a knob at its end: a slider that moves from level to level, by pointer or by key.

use std::cell::Cell;
use std::ops::RangeInclusive;
use std::rc::Rc;

use model::figures::geometry::{Area, at};
use model::problem::solving::Solved;
use model::state::Gesture;
use model::text::grouped;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::browser;
use crate::widgets::{on_keys, use_shortcuts};

/// However thin the levels are, a drag has to go this far for one.
const SHORTEST_STEP: f64 = 16.0;

#[derive(Properties, PartialEq)]
pub struct LevelHandleProps {
    pub solved: Solved,
    /// The line, in the units of its drawing. Its height is that of one level.
    pub line: Area,
    /// The drawing's pixels to a unit.
    pub scale: f64,
    /// The level at which the line is drawn.
    pub edge: u32,
    /// The level that is set, which may lie below the picture. With `None` there is no limit.
    pub value: Option<u32>,
    /// The levels that it can go to.
    pub range: RangeInclusive<u32>,
    /// "upper" or "lower": the side of the line on which the knob hangs.
    pub side: &'static str,
    /// What is written on the knob, before the level.
    pub name: Html,
    /// The slider's accessible name.
    pub label: &'static str,
    pub hint: &'static str,
    /// The keys that move it up and down, wherever the focus is.
    pub keys: [&'static str; 2],
    pub on_move: Callback<(u32, Gesture)>,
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
pub fn LevelHandle(props: &LevelHandleProps) -> Html {
    let LevelHandleProps { line, scale, edge, value, keys, .. } = *props;
    let (highest, deepest) = props.range.clone().into_inner();
    let is_local = props.solved.is_local();
    // Keys can come faster than pictures, and each has to build on the one before.
    let asked = use_memo((props.solved.clone(), value), |_| Cell::new(None::<u32>));
    // A small problem is solved at once, so its picture shows whether the value was refused.
    if is_local {
        asked.set(None);
    }
    let redraw = use_force_update();
    let gesture = use_memo((), |()| Cell::new(Gesture::Starts));
    let step = {
        let gesture = gesture.clone();
        let on_move = props.on_move.clone();
        Callback::from(move |levels: i32| {
            let next =
                asked.get().or(value).unwrap_or(edge).saturating_add_signed(levels).clamp(highest, deepest);
            asked.set(Some(next));
            on_move.emit((next, gesture.replace(Gesture::Continues)));
            redraw.force_update();
        })
    };
    let end_gesture = Callback::from(move |()| gesture.set(Gesture::Starts));
    use_shortcuts({
        let step = step.clone();
        let end_gesture = end_gesture.clone();
        move |key| {
            let Some(index) = keys.iter().position(|&own| own == key) else { return false };
            step.emit(if index == 0 { -1 } else { 1 });
            end_gesture.emit(());
            true
        }
    });
    // The line goes the way of the arrow, so down is the longer length.
    let onkeydown = on_keys(move |key| {
        match key {
            "ArrowUp" | "ArrowLeft" => step.emit(-1),
            "ArrowDown" | "ArrowRight" => step.emit(1),
            _ => return false,
        }
        true
    });

    let drag = use_state(|| None::<Drag>);
    let pointer = follow_pointer(props, &drag);
    let shown = drag.filter(|_| !is_local).map(|drag| drag.level).or(value);
    let lengths = [("x", line.x), ("y", line.y), ("width", line.width)];
    let style = lengths.map(|(name, length)| format!("--{name}:{}px", at(length * scale))).join(";");
    let told = shown.map_or("no limit".into(), |length| grouped(length as usize));
    html! {
        <div class={classes!("bound-handle", props.side, drag.is_some().then_some("active"))} {style}
            onpointerdown={&pointer} onpointermove={&pointer} onpointerup={&pointer} onpointercancel={pointer}
            onmousedown={|event: MouseEvent| event.prevent_default()}>
            <span class="knob" role="slider" tabindex="0" aria-orientation="vertical" aria-label={props.label} title={props.hint}
                aria-valuemin={highest.to_string()} aria-valuemax={deepest.min(2 * value.unwrap_or(edge) + 2).to_string()}
                aria-valuenow={value.unwrap_or(edge).to_string()} aria-valuetext={told}
                {onkeydown} onblur={end_gesture.reform(|_| ())}>
                <span class="bound-name">{props.name.clone()}</span>
                <b>{shown.map_or("∞".into(), |length| if length < 100 { length.to_string() } else { "…".into() })}</b>
            </span>
        </div>
    }
}

/// The handler of every pointer event on a handle.
fn follow_pointer(props: &LevelHandleProps, drag: &UseStateHandle<Option<Drag>>) -> Callback<PointerEvent> {
    let edge = props.edge;
    let (highest, deepest) = props.range.clone().into_inner();
    let pixels_to_a_level = props.line.height.max(SHORTEST_STEP) * props.scale;
    // A large problem takes a while to solve, so it waits for the end of the drag.
    let is_live = props.solved.is_local();
    let latest = Rc::new(Cell::new(**drag));
    let drag = drag.setter();
    let on_move = props.on_move.clone();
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
                let level = old.start_level.saturating_add_signed(levels).clamp(highest, deepest);
                if level == old.level {
                    return;
                }
                if is_live {
                    on_move.emit((level, old.gesture));
                }
                Some(Drag { level, gesture: Gesture::Continues, ..old })
            }
            ("pointerup", Some(old)) if !is_live && old.level != old.start_level => {
                on_move.emit((old.level, Gesture::Starts));
                None
            }
            ("pointerup" | "pointercancel", Some(_)) => None,
            _ => return,
        };
        latest.set(next);
        drag.set(next);
    })
}
