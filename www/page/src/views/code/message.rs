//! Two boxes, for a message and for its digits. Typing in either rewrites the other.

use model::problem::job::is_edit_of;
use model::views::code::{Message, Transcript, transcript_in_words};
use yew::prelude::*;

use super::groups::Groups;
use super::props::CodeProps;
use crate::browser;
use crate::problem::answers::use_latest;

#[component]
pub fn MessageBox(props: &CodeProps) -> Html {
    let (summary, job) = (&props.solved.summary, &props.solved.job);
    let source = &job.source;
    // What was typed outlasts changes to settings and weights, but means nothing for another table.
    let typed = use_state(|| (source.clone(), Message::Sample));
    let is_kept = typed.0 == *source
        || typed
            .0
            .text(&job.options)
            .zip(source.text(&job.options))
            .is_some_and(|(old, new)| is_edit_of(&old, &new));
    let message = if is_kept { typed.1.clone() } else { Message::Sample };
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
        let (typed, source) = (typed.setter(), source.clone());
        let oninput =
            move |event: InputEvent| typed.set((source.clone(), as_message(browser::value_of(&event))));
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
