//! The room that an element has, so that drawings are laid out in real text sizes instead of stretched.

use model::figures::geometry::Size;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::browser;

/// The font size at which one unit of a drawing is one pixel.
const BASE_FONT_PX: f64 = 15.0;

fn measure(element: &Element) -> Size {
    let style = browser::window().get_computed_style(element).ok().flatten();
    let font = style
        .and_then(|style| style.get_property_value("font-size").ok()?.trim_end_matches("px").parse().ok());
    let scale = font.unwrap_or(BASE_FONT_PX) / BASE_FONT_PX;
    let units = |pixels: i32| (f64::from(pixels) / scale).floor();
    Size { width: units(element.client_width()), height: units(element.client_height()), scale }
}

/// The room that an element has, so that a drawing is laid out in real text sizes instead of stretched.
/// Give the reference to an element that is always rendered. The size is zero until it is mounted.
#[hook]
pub fn use_size() -> (NodeRef, Size) {
    let node = use_node_ref();
    let size = use_state_eq(Size::default);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            setter.set(measure(&element));
            let watched = element.clone();
            let on_resize = Closure::<dyn Fn()>::new(move || {
                let setter = setter.clone();
                let size = measure(&watched);
                // Redrawing inside the observer could resize the element again, which browsers report as an error.
                gloo_timers::callback::Timeout::new(0, move || setter.set(size)).forget();
            });
            let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, on_resize))
        });
        move || watch.into_iter().for_each(|(observer, _)| observer.disconnect())
    });
    (node, *size)
}
