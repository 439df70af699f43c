//! A modal dialog. The browser traps the focus, closes it on Escape and gives the focus back.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::icon::{Icon, icon_button};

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
