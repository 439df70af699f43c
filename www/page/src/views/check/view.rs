//! The view that answers "Is my code right, and is it optimal?", and the side panel's short form of its verdict.

use std::rc::Rc;

use bounded_huffman::input::OptionKey;
use model::link::{CodeText, View};
use model::problem::job::{Example, Job};
use model::problem::solving::Solved;
use model::state::{Action, TextBox};
use model::text::literal;
use model::views::check::{CheckResult, Checked, Doubt, GetJudgement, Judgement, SAMPLES};
use yew::prelude::*;

use super::code_box::{CodeBox, LoadedCode, use_code_text};
use super::keep::KeepButton;
use super::overlay::OverlayPanel;
use crate::problem::remote::{Fetch, ask};
use crate::views::side_panel::{ReadingPanel, remedy_buttons};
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
        Some(GetJudgement { text: text.clone(), options: code.options.clone() })
    } else {
        None
    };
    let outcome = use_judgement(job, solved.as_ref(), query);
    let checked = outcome.as_deref().and_then(Option::as_ref);
    let has_no_code = outcome.as_deref().is_some_and(Option::is_none);
    html! {
        <section class="stage check-view" aria-label="Check">
            <div class="check-top">
                <CodeBox code={code.clone()} {dispatch} />
                <div class="check-answer">
                    if let Some(outcome) = &outcome {
                        {verdict(outcome, code, dispatch)}
                    } else if loaded == LoadedCode::Gone {
                        {verdict_box("invalid", GONE, &[], "", Html::default())}
                    } else {
                        <div class="judgement"><progress class="working" aria-label="Checking" /></div>
                    }
                    if let Some(checked) = checked.filter(|_| !code.is_blank()) {
                        <ReadingPanel text_box={TextBox::Code} source={code.source.clone()} options={code.options.clone()}
                            interpretation={&checked.interpretation} {dispatch} />
                    }
                </div>
            </div>
            if code.is_blank() && Example::first().is(job) {
                {samples(dispatch)}
            }
            if let Some(solved) = solved.clone().filter(|_| has_no_code) {
                <p class="check-samples keep">
                    {"To see what the page’s code for these weights costs on other data:"}
                    <KeepButton {solved} {dispatch} />
                </p>
            }
            if let Some((solved, outcome)) = solved.as_ref().zip(outcome.clone()) {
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

fn verdict(outcome: &CheckResult, code: &CodeText, dispatch: &Callback<Action>) -> Html {
    match outcome.as_ref().map(|checked| &checked.result) {
        None => verdict_box("", INVITATION, &[], "", Html::default()),
        Some(Err(failure)) => {
            let sentence = format!("{{*Not checked.}} {}", literal(&failure.message));
            verdict_box(
                "invalid",
                &sentence,
                &[],
                "",
                remedy_buttons(&failure.rereadings, TextBox::Code, dispatch),
            )
        }
        Some(Ok(judgement @ Judgement { reading, sentence, remarks, doubts, .. })) => {
            let kept = if code.source.file().is_some() { NOT_IN_LINK } else { "" };
            let reading = format!("{reading} {kept}");
            verdict_box(
                judgement.class(),
                sentence,
                remarks,
                reading.trim_end(),
                confirmation(doubts, dispatch),
            )
        }
    }
}

/// A menu cannot be set to the value that it has, so this button says that the reader has guessed rightly.
fn confirmation(doubts: &[Doubt], dispatch: &Callback<Action>) -> Html {
    let confirm =
        |doubt: &Doubt| Some(doubt.text_box.set_option(OptionKey::named(&doubt.key)?, doubt.taken.clone()));
    let actions: Vec<Action> = doubts.iter().filter_map(confirm).collect();
    let dispatch = dispatch.clone();
    let onclick = move |_| actions.iter().for_each(|action| dispatch.emit(action.clone()));
    html! { if !doubts.is_empty() { <button {onclick}>{"It is read rightly"}</button> } }
}

fn verdict_box(
    class: &'static str,
    sentence: &str,
    remarks: &[String],
    reading: &str,
    buttons: Html,
) -> Html {
    html! {
        <div class={classes!("judgement", class)}>
            <div role="status">
                <p class="sentence">{prose(sentence)}</p>
                <p class="remarks">{prose(&remarks.join(" "))}</p>
            </div>
            <div class="judgement-foot">
                <p class="hint">{reading}</p>
                {buttons}
            </div>
        </div>
    }
}

/// The side panel's short verdict on a code that came as a column of the weights.
#[component]
pub fn ColumnVerdict(CheckProps { job, solved, code, dispatch }: &CheckProps) -> Html {
    let query = Some(GetJudgement { text: Rc::default(), options: code.options.clone() });
    let outcome = use_judgement(job, solved.as_ref(), query);
    let (class, title) = match outcome.as_deref() {
        Some(Some(Checked { result: Ok(judgement), .. })) => (judgement.class(), judgement.title()),
        Some(Some(_)) => ("invalid", "Not checked"),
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
            Fetch::Failed(failure) => {
                let checked = Checked { interpretation: Rc::default(), result: Err(failure) };
                setter.set(Some((owner.clone(), Rc::new(Some(checked)))));
            }
            Fetch::Working(_) => {}
        };
        let ticket = (!solved.is_local()).then(|| ask(&solved.job, query.clone(), listener));
        (solved.answer_now(query).map(Rc::new), ticket)
    });
    let remote = fetched.as_ref().filter(|(owner, _)| Some(owner) == solved && query.is_some());
    asked.0.as_ref().or(remote.map(|(_, outcome)| outcome)).cloned()
}
