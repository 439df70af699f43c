//! Follows a mouse, a pen or a finger that has taken hold of a bar.

use model::figures::grid::BarScale;
use model::problem::job::{Source, WeightField, WeightText};
use model::state::Gesture;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::handle::GridHandle;
use crate::widgets::use_listener;

/// A press that moves fewer pixels than this is a click.
const CLICK_SLACK: i32 = 2;

/// What the pointer has done with a symbol's bar, apart from moving it.
enum Grip {
    Taken(usize),
    /// It let go without having moved.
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
        let pixels_per_unit = grid.layout.size.scale;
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
