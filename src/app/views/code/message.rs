//! Two boxes, for a message and for its digits. Typing in either rewrites the other.

use yew::prelude::*;

use super::groups::Groups;
use super::latest::use_latest;
use super::pointed::Shared;
use super::wording::unit;
use crate::app::browser;
use crate::app::engine::Summary;
use crate::app::engine::code::{Draft, Transcript};
use crate::trace::{counted, grouped, significant};

#[component]
pub fn MessageBox(shared: &Shared) -> Html {
    let (summary, source) = (&shared.session.summary, &shared.session.job.source);
    // What was typed outlasts changes to settings and weights, but means nothing for another table.
    let typed = use_state(|| (source.clone(), Draft::Sample));
    let is_kept = typed.0 == *source || typed.0.resembles(source);
    let draft = if is_kept { typed.1.clone() } else { Draft::Sample };
    let latest = use_latest(&shared.session, draft.clone());
    let blank = Transcript::default();
    let transcript = latest.answer().unwrap_or(&blank);

    let field = |name: &'static str,
                 title: &'static str,
                 worked_out: &String,
                 drafted: fn(String) -> Draft| {
        let own = match &draft {
            Draft::Text(text) | Draft::Digits(text) if drafted(text.clone()) == draft => Some(text),
            _ => None,
        };
        let is_invalid = (own.is_some() && transcript.fault.is_some()).then_some("true");
        let (typed, source) = (typed.setter(), source.clone());
        let oninput =
            move |event: InputEvent| typed.set((source.clone(), drafted(browser::value_of(&event))));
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
            {field("message", "Message", &transcript.text, Draft::Text)}
            {field("digits", if summary.radix() == 2 { "Bits" } else { "Digits" }, &transcript.digits, Draft::Digits)}
            <Groups shared={shared.clone()} echo={latest.echo.clone()} />
            <p id="message-verdict" role="status" class={if transcript.fault.is_some() { "fault" } else { "hint" }}>
                {latest.answer().map(|transcript| verdict(summary, transcript))}
            </p>
            {latest.notice("Coding the message…")}
        </div>
    }
}

fn verdict(summary: &Summary, transcript: &Transcript) -> String {
    let (symbols, unit) = (transcript.symbol_count, unit(summary));
    if let Some(fault) = &transcript.fault {
        return fault.message.clone();
    }
    if symbols == 0 {
        return format!("Type symbols from the table to encode them, or {unit}s to decode them.");
    }
    let fixed_length = (summary.symbols - 1).checked_ilog(summary.radix() as usize).map_or(1, |log| log + 1);
    format!(
        "{} in {}, {} each; a fixed-length code takes {}. Edit either box.",
        counted(symbols, "symbol"),
        counted(transcript.digit_count, unit),
        significant(transcript.digit_count as f64 / symbols as f64, 3),
        grouped(symbols * fixed_length.max(summary.settings.min_length) as usize)
    )
}
