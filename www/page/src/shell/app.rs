//! The page: one state, the jobs that follow from it, and what is shown of them.

use std::rc::Rc;

use model::check::has_no_weights;
use model::job::Example;
use model::link::View;
use model::state::{Action, State};
use model::study::{Failure, JobStatus, Session};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::header::Header;
use super::history::{first_fragment, use_history};
use super::introduction::introduction;
use super::notices::notices;
use crate::browser;
use crate::dialogs::dialog_of;
use crate::engine::{OnLostAnswer, Solving, use_solving};
use crate::input::{SidePanel, use_dropped_files};
use crate::lesson::{Article, Slides, load_progress};
use crate::stage::{CanReweigh, StepRange};
use crate::storage::{abandon_opening, list_kept_files};
use crate::views::{ColumnVerdict, PageProps, guide_beside, stage_of};
use crate::widgets::{Tip, use_listener};

/// The model's state, as Yew keeps it.
#[derive(Clone)]
struct Store(State);

impl Reducible for Store {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::make_mut(&mut self).0.apply(action);
        self
    }
}

/// Replaces the loading notice with the page.
pub fn start() {
    browser::report_panics();
    let root = browser::document().get_element_by_id("app").expect("index.html has this element");
    yew::Renderer::<App>::with_root(root).render();
}

#[component]
fn App() -> Html {
    let store = use_reducer(|| Store(State::new(&first_fragment(), load_progress())));
    let dispatch = use_callback(store.dispatcher(), |action: Action, dispatcher| {
        if action.changes_data() {
            abandon_opening();
        }
        dispatcher.dispatch(action);
    });
    let (state, link) = (&store.0, store.0.link.clone());
    use_history(state, &dispatch);
    use_dropped_files(dispatch.clone());
    use_kept_files(&dispatch);

    // An embedded chapter is only its view, without the text.
    let (embedded_chapter, chapter) = match &link.lesson {
        Some(open) if link.framing.is_embedded => (Some(&open.place.job), None),
        open => (None, open.as_ref().map(|open| open.chapter)),
    };
    // The user's job stays solved during the lesson, and neither ever stands in for the other.
    let own = use_own_solving(state, &dispatch);
    let solving = use_solving(embedded_chapter).unwrap_or(own);
    // A link that fails at once has no last good picture to fall back on.
    let stand_in = use_memo(solving.last_good.is_none() && solving.status.failure.is_some(), |&is_needed| {
        is_needed.then(|| Session::local(Example::first().job()))?
    });
    let on_lost = use_callback(dispatch.clone(), |failure: Failure, dispatch| {
        dispatch.emit(Action::Warn(Some(failure.message)))
    });

    let (place, framing) = (link.place(), link.framing);
    // A code is never judged by weights or settings that have failed, and without any weights nothing has failed.
    let is_checked_alone = place.view == View::Check && solving.status.failure.is_some();
    let session = solving.last_good.clone().or_else(|| (*stand_in).clone()).filter(|_| !is_checked_alone);
    let is_in_sight = chapter.is_none()
        && !place.view.has_own_problem()
        && !(is_checked_alone && has_no_weights(&place.job));
    let is_stale = is_in_sight && !is_checked_alone && solving.status.session.is_none();
    let is_own_page = link.lesson.is_none() && !framing.is_embedded;
    let is_introduced = is_own_page && !framing.is_presenting && place.view == View::Packaging;
    // The bars of an outdated picture are not the numbers in the text box.
    let can_reweigh = is_own_page && !is_stale && matches!(place.view, View::Packaging | View::Decomposition);
    let shown_instead = match (&solving.last_good, &*stand_in) {
        _ if is_checked_alone => "",
        (Some(_), _) => "The picture is out of date: it shows the last input that worked.",
        (None, Some(_)) => "The picture is out of date: it shows the first example.",
        (None, None) => "",
    };
    let class = classes!(
        "page",
        framing.is_embedded.then_some("embedded"),
        framing.is_presenting.then_some("presenting"),
        chapter.map(|_| "learning"),
        is_stale.then_some("stale")
    );
    let page = PageProps { link: link.clone(), dispatch: dispatch.clone() };
    let contents = match (chapter, state.progress.clone()) {
        (Some(chapter), progress) if framing.is_presenting => {
            html! { <Slides {chapter} {progress} dispatch={&dispatch} /> }
        }
        (Some(chapter), progress) => html! { <Article {chapter} {progress} dispatch={&dispatch} /> },
        (None, _) => stage_of(page.clone(), session),
    };
    html! {
        <div {class}>
            <Header ..page.clone() />
            if is_own_page && !framing.is_presenting {
                if let Some(guide) = guide_beside(&page) {
                    {guide}
                } else {
                    <SidePanel solving={solving.clone()} kept_files={state.kept_files.clone().unwrap_or_default()} dispatch={&dispatch}>
                        <ColumnVerdict page={page.clone()} session={solving.status.session.clone()} />
                    </SidePanel>
                }
            }
            <main>
                if is_introduced {
                    {introduction(&dispatch)}
                }
                {notices(state, is_in_sight.then_some(&solving.status), shown_instead, &dispatch)}
                <ContextProvider<OnLostAnswer> context={OnLostAnswer(on_lost)}>
                    <ContextProvider<StepRange> context={StepRange(framing.steps())}>
                        <ContextProvider<Option<CanReweigh>> context={can_reweigh.then(|| CanReweigh(dispatch.clone()))}>
                            {contents}
                        </ContextProvider<Option<CanReweigh>>>
                    </ContextProvider<StepRange>>
                </ContextProvider<OnLostAnswer>>
            </main>
            if let Some(popup) = state.popup {
                {dialog_of(popup, page, solving.status.session.clone())}
            }
            <Tip />
        </div>
    }
}

/// Solves the user's job, and passes what was found in its data to the reducer, which may adjust the
/// settings.
#[hook]
fn use_own_solving(state: &State, dispatch: &Callback<Action>) -> Solving {
    let solving = use_solving(Some(&state.link.own.job)).expect("there is a job to solve");
    let JobStatus { job, findings, .. } = solving.status.clone();
    let is_about_to_change = findings.as_ref().is_some_and(|findings| state.would_adjust(findings));
    let dispatch = dispatch.clone();
    // `intake` is a dependency because opening the same export twice changes neither the job nor the
    // findings, yet its settings have to be taken again.
    use_effect_with((job.clone(), findings, state.intake.clone()), move |(job, findings, _)| {
        if let Some(findings) = findings {
            dispatch.emit(Action::ApplyFindings(job.clone(), findings.clone()));
        }
    });
    if is_about_to_change { Solving { status: JobStatus::working(&job, 0.9), ..solving } } else { solving }
}

/// Lists the stored files at the start, and again on coming back from another tab, which may have cleared them.
#[hook]
fn use_kept_files(dispatch: &Callback<Action>) {
    let dispatch = dispatch.clone();
    let list = move || spawn_local(list_kept_files(dispatch.clone()));
    use_memo((), |()| list());
    use_listener(&["focus"], move |_| list());
}
