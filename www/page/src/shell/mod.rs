//! The page around the stage: header, side panel, notices, history and dialogs.

mod full;
mod handover;
mod header;
mod history;

use std::rc::Rc;

use yew::prelude::*;

use super::engine::{ANSWER_LOST, Failure, JobStatus, use_session};
use super::examples;
use super::input::{SidePanel, failure_notice, use_dropped_files};
use super::stage::StepRange;
use super::state::{Action, State};
use super::views::{self, ViewProps};
use super::widgets::{Icon, Tip, icon_button, use_listener};
pub use full::FullPage;
pub use handover::start;
use header::Header;

#[derive(Properties, PartialEq)]
pub struct AppProps {
    initial: Rc<State>,
    /// `None` in the lean build.
    full_page: Option<FullPage>,
    /// The name of the header's button that had the focus in the build that came before.
    focused: Option<String>,
}

#[component]
pub fn App(AppProps { initial, full_page, focused }: &AppProps) -> Html {
    let state = use_reducer(|| State::clone(initial));
    let dispatch = use_callback(state.dispatcher(), |action: Action, dispatcher| dispatcher.dispatch(action));
    let link = state.link.clone();
    history::use_history(&state, &dispatch);
    use_dropped_files(dispatch.clone());
    let notify = dispatch.reform(|()| Action::Notify(Some(Failure::lost_worker().message)));
    use_listener(&[ANSWER_LOST], move |_| notify.emit(()));
    let awaits_full_page = full_page.is_none() && FullPage::is_needed(&state);
    handover::use_handover(&state, awaits_full_page, focused.as_deref(), &dispatch);

    let standing = use_session(&link.job);
    let adopt = dispatch.reform(Action::AdoptSettings);
    use_effect_with(standing.saved_settings.clone().filter(|_| state.adopts_settings), move |saved| {
        saved.iter().for_each(|settings| adopt.emit(settings.clone()));
    });
    // A link that fails at once has no last good picture to fall back on.
    let stand_in = use_memo(standing.session.is_none() && standing.failure.is_some(), |&is_needed| {
        is_needed.then(|| JobStatus::local(&Rc::new(examples::first().job()))?.session)?
    });
    let meanwhile = match *stand_in {
        Some(_) => "The picture is out of date: it shows the first example.",
        None => "The picture is out of date: it shows the last input that worked.",
    };

    let (is_embedded, is_presenting) = (link.framing.is_embedded, link.framing.is_presenting);
    let is_in_sight = !link.view.has_own_problem();
    let failure = standing.failure.as_ref().filter(|_| is_in_sight);
    let is_stale = failure.is_some() || standing.progress.is_some() && is_in_sight;
    let class = classes!(
        "page",
        is_embedded.then_some("embedded"),
        is_presenting.then_some("presenting"),
        is_stale.then_some("stale")
    );
    let session = standing.session.clone().or_else(|| (*stand_in).clone());
    let view = session.map(|session| ViewProps { session, link: link.clone(), dispatch: dispatch.clone() });
    let side = full_page.zip(view.as_ref()).and_then(|(full, view)| (full.side)(view));
    let dialog =
        full_page.zip(state.popup).zip(view.clone()).map(|((full, popup), view)| (full.dialog)(popup, view));
    let is_drawable = !awaits_full_page || state.popup.is_some();
    html! {
        <div {class}>
            <Header link={link.clone()} dispatch={dispatch.clone()} />
            if !is_embedded && !is_presenting {
                if let Some(side) = side {
                    {side}
                } else {
                    <SidePanel job={link.job.clone()} view={link.view} standing={standing.clone()} dispatch={dispatch.clone()} />
                }
            }
            <main>
                <div class="notices">
                    if let Some(notice) = &state.notice {
                        <div class="notice" role="alert">
                            <p>{notice}</p>
                            {icon_button(Icon::Close, "Dismiss", Some(dispatch.reform(|()| Action::Notify(None))))}
                        </div>
                    }
                    if let Some(failure) = failure {
                        {failure_notice(failure, meanwhile, &dispatch)}
                    }
                    if let Some(done) = standing.progress {
                        <p class="working" role="status">{"Reading and solving…"}<progress aria-label="Progress" value={done.to_string()} /></p>
                    }
                    if awaits_full_page && state.notice.is_none() {
                        <p class="working" role="status">{"Loading…"}</p>
                    }
                </div>
                if let Some(view) = view.filter(|_| is_drawable) {
                    <ContextProvider<StepRange> context={StepRange(link.step_range())}>
                        {full_page.map_or(views::lean_stage as fn(_) -> _, |full| full.stage)(view)}
                    </ContextProvider<StepRange>>
                }
            </main>
            if let Some(dialog) = dialog {
                {dialog}
            }
            <Tip />
        </div>
    }
}
