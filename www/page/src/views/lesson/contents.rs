//! The table of contents: a list beside the text where there is room, and otherwise a menu above it.

use model::link::{Chapter, Named};
use model::state::{Action, Progress};
use model::views::lesson::{ADDITIONS, script_of};
use yew::prelude::*;

use crate::widgets::{Icon, Select, icon_button, named_options};

pub fn contents(
    current: Chapter,
    progress: &Progress,
    on_open: &Callback<Chapter>,
    dispatch: &Callback<Action>,
) -> Html {
    let is_done = |chapter: Chapter| progress.is_done(chapter);
    let entry = |&chapter: &Chapter| {
        html! {
            <li class={is_done(chapter).then_some("done")}>
                if chapter == Chapter::FIRST_ADDITION {
                    <b>{ADDITIONS.title()}</b>
                }
                <button aria-current={(chapter == current).then_some("step")} onclick={on_open.reform(move |_| chapter)}>
                    <span class="number">{chapter.number()}</span>
                    {script_of(chapter).title()}
                    <span class="unseen">{is_done(chapter).then_some(", done")}</span>
                </button>
            </li>
        }
    };
    let title = |chapter: Chapter| {
        format!(
            "{}. {}{}",
            chapter.number(),
            script_of(chapter).title(),
            if is_done(chapter) { " (done)" } else { "" }
        )
    };
    let (options, on_change) =
        named_options(Chapter::ALL.iter().copied(), title, dispatch.reform(Action::OpenChapter));
    html! {
        <nav class="contents" aria-label="Contents">
            <ol>{Html::from_iter(Chapter::ALL.iter().map(entry))}</ol>
            <Select label="Section" class="inline" {options} value={current.name()} {on_change} />
            {icon_button(Icon::Close, "Leave the lesson", Some(dispatch.reform(|()| Action::LeaveLesson)))}
        </nav>
    }
}
