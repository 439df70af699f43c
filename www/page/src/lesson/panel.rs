//! The guided lesson. It stands in place of the side panel, and works the live views beside it.

use model::lesson::{ChapterText, chapter_text};
use model::link::{Chapter, Named};
use model::state::Action;
use model::study::Session;
use model::text::with_whole_formulas;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::controls::chapter_control;
use crate::views::PageProps;
use crate::widgets::{Icon, Select, icon_button, named_options, prose};

#[derive(Properties, PartialEq)]
pub struct LessonProps {
    pub page: PageProps,
    pub chapter: Chapter,
    /// `None` if the chapter's problem has no code, as after a mistake in a typed link.
    pub session: Option<Session>,
}

#[component]
pub fn Lesson(LessonProps { page, chapter, session }: &LessonProps) -> Html {
    let (chapter, dispatch, place) = (*chapter, &page.dispatch, page.link.place());
    let heading = use_node_ref();
    let is_turned_by_button = use_mut_ref(|| false);
    use_effect_with(chapter, {
        let (heading, is_turned) = (heading.clone(), is_turned_by_button.clone());
        // After Next or Previous the heading takes the focus, so that the new chapter is read from its top.
        move |_| {
            drop(heading.cast::<HtmlElement>().filter(|_| is_turned.take()).map(|heading| heading.focus()))
        }
    });
    let open = dispatch.reform(Action::OpenChapter);
    let turn_to = |chapter: Chapter| {
        let is_turned = is_turned_by_button.clone();
        open.reform(move |_: MouseEvent| {
            is_turned.replace(true);
            chapter
        })
    };
    let numbered = |chapter: Chapter| format!("{}. {}", chapter.number(), chapter.title());
    let (options, on_change) = named_options(Chapter::ALL.iter().copied(), numbered, open.clone());
    let own_view = chapter.start().view;
    html! {
        <aside class="side lesson" aria-label="Lesson" data-chapter={chapter.name()}>
            <div class="lesson-bar">
                <Select label="Chapter" class="inline" {options} value={chapter.name()} {on_change} />
                {icon_button(Icon::Close, "Leave the lesson", Some(dispatch.reform(|()| Action::LeaveLesson)))}
            </div>
            <h2 ref={heading} tabindex="-1">{chapter.title()}</h2>
            if let Some(text) = session.as_ref().and_then(|session| chapter_text(chapter, session, place)) {
                {show(&text, page)}
                if place.view != own_view {
                    <button onclick={dispatch.reform(move |_| Action::ShowView(own_view))}>{"Back to this chapter’s picture"}</button>
                }
            } else {
                <p>{"This chapter is about an example of its own, and the page now shows something else."}</p>
                <button onclick={turn_to(chapter)}>{"Bring the example back"}</button>
            }
            <nav class="lesson-turns" aria-label="Chapters">
                if let Some(previous) = chapter.previous() {
                    <button onclick={turn_to(previous)}>{"Previous"}</button>
                }
                <span class="hint">{format!("{} of {}", chapter.number(), Chapter::ALL.len())}</span>
                if let Some(next) = chapter.next() {
                    <button class="primary" onclick={turn_to(next)}>{"Next chapter"}</button>
                } else {
                    <button class="primary" onclick={dispatch.reform(|_| Action::Practise)}>{"On to the exercises"}</button>
                }
            </nav>
        </aside>
    }
}

fn show(text: &ChapterText, page: &PageProps) -> Html {
    html! {
        <>
            for paragraph in &text.idea {
                <p>{prose(&with_whole_formulas(paragraph))}</p>
            }
            <div class={classes!("task", text.is_done.then_some("done"))}>
                <h3>{if text.is_done { "Done" } else { "Try it" }}</h3>
                <p>{prose(&text.task)}</p>
                <div class="controls">
                    {text.controls.iter().map(|&control| chapter_control(control, page)).collect::<Html>()}
                </div>
                <p class="outcome" role="status">{prose(&text.outcome)}</p>
            </div>
        </>
    }
}
