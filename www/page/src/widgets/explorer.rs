//! A drawing that pointer, finger and keyboard can all move about in.

use model::figures::geometry::{Size, at};
use yew::prelude::*;

use super::svg;
use crate::browser;

#[derive(Properties, PartialEq)]
pub struct ExplorerProps {
    /// The class of the `svg` element.
    pub name: &'static str,
    /// The drawing's text equivalent.
    pub label: AttrValue,
    pub size: Size,
    /// Hears where the pointer is, in the drawing's units, and `None` when pointer or focus leaves.
    pub on_point: Callback<Option<(f64, f64)>>,
    #[prop_or_default]
    pub on_click: Callback<(f64, f64)>,
    /// Hears keys while the drawing has the focus, and says whether it used them.
    pub on_key: Callback<String, bool>,
    pub children: Html,
}

/// A drawing that pointer, finger and keyboard can all move about in.
#[component]
pub fn Explorer(props: &ExplorerProps) -> Html {
    let node = use_node_ref();
    let Size { width, height, scale } = props.size;
    let locate = {
        let node = node.clone();
        move |event: &MouseEvent| svg::pointer_in(&node, event, scale)
    };
    let onclick = {
        let locate = locate.clone();
        let on_click = props.on_click.clone();
        move |event: MouseEvent| locate(&event).into_iter().for_each(|point| on_click.emit(point))
    };
    let on_pointer = props.on_point.reform(move |event: PointerEvent| locate(&event));
    let on_point = props.on_point.clone();
    // What a finger pointed at stays, since the finger has to lift before the caption can be read.
    let onpointerleave = move |event: PointerEvent| {
        if event.pointer_type() == "mouse" {
            on_point.emit(None);
        }
    };
    let on_key = props.on_key.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if !event.alt_key() && !event.ctrl_key() && !event.meta_key() && on_key.emit(event.key()) {
            event.prevent_default();
        }
    };
    // A click must not take the focus, or the arrow keys would stop stepping the player.
    let onmousedown = |event: MouseEvent| {
        event.prevent_default();
        browser::release_focus();
    };
    html! {
        <div class="explorer" ref={node} tabindex="0" role="application" aria-label={&props.label}
            onpointermove={&on_pointer} onpointerdown={on_pointer} {onpointerleave} {onclick} {onkeydown} {onmousedown}
            onblur={props.on_point.reform(|_| None)}>
            <svg class={props.name} aria-hidden="true" viewBox={format!("0 0 {} {}", at(width), at(height))}
                width={at(width * scale)} height={at(height * scale)}>
                {props.children.clone()}
            </svg>
        </div>
    }
}
