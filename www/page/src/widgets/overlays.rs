//! What is shown over the page: a dialog, and the tooltip.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::controls::{Icon, icon_button};
use super::events::use_listener;
use crate::browser;

#[derive(Properties, PartialEq)]
pub struct DialogProps {
    pub title: &'static str,
    pub on_close: Callback<()>,
    pub children: Html,
}

/// A modal dialog. The browser traps the focus, closes it on Escape and gives the focus back.
#[component]
pub fn Dialog(props: &DialogProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        // Fails only if it is open already.
        drop(node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal()));
    });
    let dialog = node.clone();
    let close = Callback::from(move |()| {
        dialog.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close)
    });
    html! {
        <dialog ref={node} aria-label={props.title} onclose={props.on_close.reform(|_| ())}>
            <div class="dialog-title">
                <h2>{props.title}</h2>
                {icon_button(Icon::Close, "Close", Some(close))}
            </div>
            {props.children.clone()}
        </dialog>
    }
}

const TIP_WIDTH: f64 = 300.0;
const TIP_MARGIN: f64 = 8.0;
/// Nearer the top of the window than this, the tip opens downwards.
const TIP_HEADROOM: f64 = 130.0;

/// The one tooltip, for any element with a `data-tip`. It answers to pointer, touch and focus alike.
#[component]
pub fn Tip() -> Html {
    let shown = use_state_eq(|| None::<(String, String)>);
    let setter = shown.setter();
    use_listener(&["pointerover", "focusin", "click", "keydown"], move |event| {
        let is_key = event.type_() == "keydown";
        setter.set(browser::closest(event, "[data-tip]").filter(|_| !is_key).map(|element| {
            let place = element.get_bounding_client_rect();
            let room =
                browser::window().inner_width().ok().and_then(|width| width.as_f64()).unwrap_or(TIP_WIDTH);
            let left = (place.left() - TIP_WIDTH / 2.0).min(room - TIP_WIDTH - TIP_MARGIN).max(TIP_MARGIN);
            let (top, shift) = if place.top() < TIP_HEADROOM {
                (place.bottom() + TIP_MARGIN, 0)
            } else {
                (place.top() - TIP_MARGIN, -100)
            };
            let style = format!("left:{left:.0}px;top:{top:.0}px;width:{TIP_WIDTH}px;translate:0 {shift}%");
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
