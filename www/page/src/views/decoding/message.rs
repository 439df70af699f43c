//! Two boxes, for a message and for its digits. Typing in either rewrites the other.

use model::problem::message::{Message, Transcript, transcript_in_words};
use model::state::Action;
use yew::prelude::*;

use crate::browser;
use crate::problem::answers::use_latest;
use crate::views::props::ViewProps;

#[component]
pub fn MessageBoxes(ViewProps { solved, state: message, dispatch }: &ViewProps<Message>) -> Html {
    let summary = &solved.summary;
    let latest = use_latest(solved, message.clone());
    let blank = Transcript::default();
    let transcript = latest.answer().unwrap_or(&blank);

    let field = |name: &'static str,
                 title: &'static str,
                 worked_out: &String,
                 as_message: fn(String) -> Message| {
        let own = match message {
            Message::Text(text) | Message::Digits(text) if as_message(text.clone()) == *message => Some(text),
            _ => None,
        };
        let is_invalid = (own.is_some() && transcript.fault.is_some()).then_some("true");
        let oninput = dispatch
            .reform(move |event: InputEvent| Action::EditMessage(as_message(browser::value_of(&event))));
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
        <div class="message-boxes">
            {field("message", "Message", &transcript.text, Message::Text)}
            {field("digits", if summary.radix() == 2 { "Bits" } else { "Digits" }, &transcript.digits, Message::Digits)}
            <p id="message-verdict" role="status" class={if transcript.fault.is_some() { "fault" } else { "hint" }}>
                if let Some(fault) = &transcript.fault {
                    <code class="culprit">{&fault.culprit}</code>{" "}
                }
                {latest.answer().map(|transcript| transcript_in_words(summary, transcript))}
            </p>
        </div>
    }
}
