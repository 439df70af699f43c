//! Two boxes, for a message and for its digits, over the message codeword by codeword. Typing in either box rewrites
//! the other.

use std::cell::RefCell;
use std::rc::Rc;

use model::figures::tree::{Entry, Highlight, words};
use model::text::grouped;
use model::views::code::{Message, MessageFault, Transcript, TypedMessage, moved, transcript_in_words};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::props::{CodeProps, on_mouse_leave};
use crate::browser;
use crate::problem::answers::use_latest;
use crate::widgets::on_keys;

/// What was typed last. The page provides it as a context, so that it outlasts the view.
#[derive(Clone, Default)]
pub struct KeptMessage(Rc<RefCell<Option<TypedMessage>>>);

impl PartialEq for KeptMessage {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[component]
pub fn MessageBox(props: &CodeProps) -> Html {
    let summary = &props.solved.summary;
    let job = &props.solved.job;
    let source = &job.source;
    let KeptMessage(typed) = use_context().unwrap_or_default();
    let redraw = use_force_update();
    let message = typed.borrow().as_ref().and_then(|typed| typed.for_job(job)).unwrap_or_default();
    let latest = use_latest(&props.solved, message.clone());
    let blank = Transcript::default();
    let transcript = latest.answer().unwrap_or(&blank);

    let field = |name: &'static str,
                 title: &'static str,
                 worked_out: &String,
                 as_message: fn(String) -> Message| {
        let own = match &message {
            Message::Text(text) | Message::Digits(text) if as_message(text.clone()) == message => Some(text),
            _ => None,
        };
        let is_invalid = (own.is_some() && transcript.fault.is_some()).then_some("true");
        let typed = typed.clone();
        let source = source.clone();
        let redraw = redraw.clone();
        let oninput = move |event: InputEvent| {
            let message = as_message(browser::value_of(&event));
            typed.replace(Some(TypedMessage { source: source.clone(), message }));
            redraw.force_update();
        };
        html! {
            <label class="field inline">
                <span>{title}</span>
                <textarea {name} aria-label={title} rows="1" spellcheck="false" autocapitalize="off" autocomplete="off"
                    aria-invalid={is_invalid} aria-describedby="message-verdict"
                    value={own.unwrap_or(worked_out).clone()} {oninput} />
            </label>
        }
    };
    html! {
        <div class="code-message">
            {field("message", "Message", &transcript.text, Message::Text)}
            {field("digits", if summary.radix() == 2 { "Bits" } else { "Digits" }, &transcript.digits, Message::Digits)}
            <Groups code={props.clone()} echo={latest.echo.clone()} />
            <p id="message-verdict" role="status" class={if transcript.fault.is_some() { "fault" } else { "hint" }}>
                {latest.answer().map(|transcript| transcript_in_words(summary, transcript))}
            </p>
            {latest.notice("Coding the message…")}
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct GroupsProps {
    code: CodeProps,
    echo: Option<Rc<(Message, Transcript)>>,
}

/// A message group by group: each symbol over its codeword, and then whatever could not be read.
#[component]
fn Groups(GroupsProps { code, echo }: &GroupsProps) -> Html {
    let node = use_node_ref();
    let echo = echo.clone().unwrap_or_default();
    let transcript = &echo.1;
    // The index of the group that the arrow keys have reached.
    let cursor = use_state_eq(|| None::<usize>);
    let list = node.clone();
    use_effect_with((*cursor, echo.clone()), move |_| {
        scroll_to_marked(&list);
    });

    let onkeydown = {
        let code = code.clone();
        let echo = echo.clone();
        let cursor = cursor.clone();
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
    let class = classes!("groups", transcript.is_of_bytes.then_some("of-bytes"));
    html! {
        <ol {class} ref={node} tabindex="0" {onkeydown} {onblur} onpointerleave={on_mouse_leave(&code.point)}
            aria-label="The message, codeword by codeword; arrow keys move between them">
            {left_out(transcript.passed, "before")}
            {Html::from_iter(transcript.groups.iter().enumerate().map(group))}
            {left_out(transcript.symbol_count - transcript.passed - transcript.groups.len(), "more")}
            {transcript.fault.as_ref().map(|fault| culprit(&echo.0, fault))}
        </ol>
    }
}

/// What could not be read, with a question mark where its counterpart would be.
fn culprit(message: &Message, fault: &MessageFault) -> Html {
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
