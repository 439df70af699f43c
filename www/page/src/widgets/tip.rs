//! The one tooltip, for any element with a `data-tip`. It answers to pointer, touch and focus alike.

use yew::prelude::*;

use super::listen::use_listener;
use crate::browser;

const WIDTH: f64 = 300.0;
const MARGIN: f64 = 8.0;
/// Nearer the top of the window than this, the tip opens downwards.
const HEADROOM: f64 = 130.0;

#[component]
pub fn Tip() -> Html {
    let shown = use_state_eq(|| None::<(String, String)>);
    let setter = shown.setter();
    use_listener(&["pointerover", "focusin", "click", "keydown"], move |event| {
        let is_key = event.type_() == "keydown";
        setter.set(browser::closest(event, "[data-tip]").filter(|_| !is_key).map(|element| {
            let place = element.get_bounding_client_rect();
            let room = browser::window().inner_width().ok().and_then(|width| width.as_f64()).unwrap_or(WIDTH);
            let left = (place.left() - WIDTH / 2.0).min(room - WIDTH - MARGIN).max(MARGIN);
            let (top, shift) = if place.top() < HEADROOM {
                (place.bottom() + MARGIN, 0)
            } else {
                (place.top() - MARGIN, -100)
            };
            let style = format!("left:{left:.0}px;top:{top:.0}px;width:{WIDTH}px;translate:0 {shift}%");
            (element.get_attribute("data-tip").unwrap_or_default(), style)
        }));
    });
    html! {
        <div role="status">
            if let Some((text, style)) = (*shown).clone() {
                <p class="tip" {style}>{text}</p>
            }
        </div>
    }
}
