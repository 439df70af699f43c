//! A message group by group: each symbol over its codeword, and then whatever could not be read.

use std::rc::Rc;

use model::figures::tree::{Entry, Highlight, words};
use model::text::grouped;
use model::views::code::{Fault, Message, Transcript, moved};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::props::{CodeProps, on_mouse_leave};
use crate::widgets::on_keys;

#[derive(Properties, PartialEq)]
pub struct GroupsProps {
    pub code: CodeProps,
    pub echo: Option<Rc<(Message, Transcript)>>,
}

#[component]
pub fn Groups(GroupsProps { code, echo }: &GroupsProps) -> Html {
    let (node, echo) = (use_node_ref(), echo.clone().unwrap_or_default());
    let transcript = &echo.1;
    // The index of the group that the arrow keys have reached.
    let cursor = use_state_eq(|| None::<usize>);
    let list = node.clone();
    use_effect_with((*cursor, echo.clone()), move |_| {
        scroll_to_marked(&list);
    });

    let onkeydown = {
        let (code, echo, cursor) = (code.clone(), echo.clone(), cursor.clone());
        on_keys(move |key| {
            let groups = &echo.1.groups;
            if key == "Enter" {
                return cursor
                    .and_then(|at| groups.get(at))
                    .map(|entry| code.pick.emit(entry.clone()))
                    .is_some();
            }
            moved(key, *cursor, &(0..groups.len()), groups.len()).is_some_and(|at| {
                cursor.set(Some(at));
                code.point.emit(Highlight::Symbol(groups[at].clone()));
                true
            })
        })
    };
    let setter = cursor.setter();
    let onblur = code.point.reform(move |_| {
        setter.set(None);
        Highlight::Nothing
    });
    let group = |(at, entry): (usize, &Entry)| {
        let class = classes!("group", code.pointed.lights(entry).then_some("lit"));
        let (onpointermove, onclick) = code.listeners(entry);
        html! {
            <li {class} aria-current={(*cursor == Some(at)).then_some("true")} {onpointermove} {onclick}>
                <b>{&entry.label}</b>{" "}<code>{words::abridged(words::codeword(entry))}</code>
            </li>
        }
    };
    let left_out = |count: usize, side: &str| {
        html! { if count > 0 { <li class="hint">{format!("{} {side}", grouped(count))}</li> } }
    };
    html! {
        <ol class="groups" ref={node} tabindex="0" {onkeydown} {onblur} onpointerleave={on_mouse_leave(&code.point)}
            aria-label="The message, codeword by codeword; arrow keys move between them">
            {left_out(transcript.passed, "before")}
            {Html::from_iter(transcript.groups.iter().enumerate().map(group))}
            {left_out(transcript.symbol_count - transcript.passed - transcript.groups.len(), "more")}
            {transcript.fault.as_ref().map(|fault| culprit(&echo.0, fault))}
        </ol>
    }
}

/// What could not be read, with a question mark where its counterpart would be.
fn culprit(message: &Message, fault: &Fault) -> Html {
    let (label, digits) =
        if matches!(message, Message::Digits(_)) { ("?", &*fault.culprit) } else { (&*fault.culprit, "?") };
    html! { <li class="group culprit"><b>{label}</b>{" "}<code>{digits}</code></li> }
}

fn scroll_to_marked(list: &NodeRef) -> Option<()> {
    let list = list.cast::<Element>()?;
    let marked: HtmlElement = list.query_selector("[aria-current], .culprit").ok()??.dyn_into().ok()?;
    list.set_scroll_top(marked.offset_top() + (marked.offset_height() - list.client_height()) / 2);
    Some(())
}
