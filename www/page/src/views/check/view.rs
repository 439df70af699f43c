//! The view that answers "Is my code right, and is it optimal?", and the side panel's short form of its verdict.

use std::rc::Rc;

use model::link::{CodeText, View};
use model::problem::job::{Example, Job};
use model::problem::solving::Solved;
use model::state::Action;
use model::text::literal;
use model::views::check::{CheckResult, GetJudgement, Judgement, SAMPLES};
use yew::prelude::*;

use super::code_box::{LoadedCode, code_box, use_code_text};
use super::overlay::OverlayPanel;
use crate::problem::remote::{Fetch, ask};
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
    let query = if let LoadedCode::Text(text) = &loaded {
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
                } else if loaded == LoadedCode::Gone {
                    {verdict_box("invalid", GONE, &[], "")}
                } else {
                    <div class="judgement"><progress class="working" aria-label="Checking" /></div>
                }
            </div>
            if code.is_blank() && Example::first().is(job) {
                {samples(dispatch)}
            }
            if let Some((solved, outcome)) = solved.as_ref().zip(outcome) {
                <OverlayPanel summary={&solved.summary} {outcome} />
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

fn verdict(outcome: &CheckResult, code: &CodeText) -> Html {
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

/// The side panel's short verdict on a code that came as a column of the weights.
#[component]
pub fn ColumnVerdict(CheckProps { job, solved, code, dispatch }: &CheckProps) -> Html {
    let query = Some(GetJudgement { text: Rc::default(), form: code.form });
    let outcome = use_judgement(job, solved.as_ref(), query);
    let (class, title) = match outcome.as_deref() {
        Some(Some(Ok(judgement))) => (judgement.standing.class(), judgement.standing.title()),
        Some(Some(Err(_))) => ("invalid", "Not checked"),
        _ => return Html::default(),
    };
    html! {
        <p class={classes!("judgement", "brief", class)}>
            <span>{"Your column: "}<strong>{title}</strong></span>
            <button onclick={dispatch.reform(|_| Action::Explore(View::Check))}>{"See why"}</button>
        </p>
    }
}

/// Checks a code, on whichever thread holds the weights.
///
/// Unlike `use_answer`, it works without a solved job too, and then judges validity under the job's settings.
/// While the worker is at it, it gives the solved job's last outcome, so that the picture stays during typing.
#[hook]
fn use_judgement(job: &Job, solved: Option<&Solved>, query: Option<GetJudgement>) -> Option<Rc<CheckResult>> {
    let fetched = use_state(|| None::<(Solved, Rc<CheckResult>)>);
    let setter = fetched.setter();
    // The memo holds the ticket, so the request is cancelled when the question changes.
    let asked = use_memo((job.clone(), solved.cloned(), query.clone()), |(job, solved, query)| {
        let Some(query) = query else { return (None, None) };
        let Some(solved) = solved else { return (Some(Rc::new(query.answer_without_weights(job))), None) };
        let owner = solved.clone();
        let listener = move |fetch| match fetch {
            Fetch::Done(outcome) => setter.set(Some((owner.clone(), Rc::new(outcome)))),
            Fetch::Failed(failure) => setter.set(Some((owner.clone(), Rc::new(Some(Err(failure)))))),
            Fetch::Working(_) => {}
        };
        let ticket = (!solved.is_local()).then(|| ask(&solved.job, query.clone(), listener));
        (solved.answer_now(query).map(Rc::new), ticket)
    });
    let remote = fetched.as_ref().filter(|(owner, _)| Some(owner) == solved && query.is_some());
    asked.0.as_ref().or(remote.map(|(_, outcome)| outcome)).cloned()
}
