//! The view that answers "Is my code right, and is it optimal?"

use model::link::CodeText;
use model::problem::job::{Example, Job};
use model::problem::solving::Solved;
use model::state::Action;
use model::text::literal;
use model::views::check::{GetJudgement, Judgement, Outcome, SAMPLES};
use yew::prelude::*;

use super::code_box::code_box;
use super::comparison::Comparison;
use super::judging::use_judgement;
use super::loading::{Loaded, use_code_text};
use crate::widgets::prose;

const INVITATION: &str = "{*Is your code right, and is it optimal?} Give its lengths or its codewords, in the order of \
                          the weights or with their labels. With no weights, only its validity is judged.";
const GONE: &str = "This code was too large for a link to hold, and this browser has no copy of it: remove it, and \
                    paste it again.";
const NOT_IN_LINK: &str =
    "This code is too large for a link, so the address only names this browser’s copy of it.";

#[derive(Properties, PartialEq)]
pub struct CheckProps {
    pub job: Job,
    /// `None` if there are no weights, or they have no code.
    pub solved: Option<Solved>,
    pub code: CodeText,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn CheckView(CheckProps { job, solved, code, dispatch }: &CheckProps) -> Html {
    let loaded = use_code_text(&code.source);
    let query = if let Loaded::Text(text) = &loaded {
        Some(GetJudgement { text: text.clone(), form: code.form })
    } else {
        None
    };
    let outcome = use_judgement(job, solved.as_ref(), query);
    html! {
        <section class="stage check-view" aria-label="Check">
            <div class="check-top">
                {code_box(code, dispatch)}
                if let Some(outcome) = &outcome {
                    {verdict(outcome, code)}
                } else if loaded == Loaded::Gone {
                    {verdict_box("invalid", GONE, &[], "")}
                } else {
                    <div class="judgement"><progress class="working" aria-label="Checking" /></div>
                }
            </div>
            if code.is_blank() && Example::first().is(job) {
                {samples(dispatch)}
            }
            if let Some((solved, outcome)) = solved.as_ref().zip(outcome) {
                <Comparison summary={&solved.summary} {outcome} />
            }
        </section>
    }
}

/// Codes for the first example, so that a newcomer can see a check before typing one.
fn samples(dispatch: &Callback<Action>) -> Html {
    html! {
        <p class="check-samples">
            {"Or try one for these weights:"}
            for (title, code) in SAMPLES {
                <button onclick={dispatch.reform(move |_| Action::EditCode(code.into()))}>{title}</button>
            }
        </p>
    }
}

fn verdict(outcome: &Outcome, code: &CodeText) -> Html {
    match outcome {
        None => verdict_box("", INVITATION, &[], ""),
        Some(Err(failure)) => {
            verdict_box("invalid", &format!("{{*Not checked.}} {}", literal(&failure.message)), &[], "")
        }
        Some(Ok(Judgement { reading, standing, sentence, remarks, .. })) => {
            let kept = if code.source.file().is_some() { NOT_IN_LINK } else { "" };
            verdict_box(standing.class(), sentence, remarks, format!("{reading} {kept}").trim_end())
        }
    }
}

fn verdict_box(class: &'static str, sentence: &str, remarks: &[String], reading: &str) -> Html {
    html! {
        <div class={classes!("judgement", class)}>
            <div role="status">
                <p class="sentence">{prose(sentence)}</p>
                <p class="remarks">{prose(&remarks.join(" "))}</p>
            </div>
            <p class="hint">{reading}</p>
        </div>
    }
}
