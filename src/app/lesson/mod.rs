//! The guided lesson. It stands in place of the side panel, and works the live views beside it.

mod basics;
mod controls;
mod telling;
mod variations;

use web_sys::HtmlElement;
use yew::prelude::*;

use super::chapters::CHAPTERS;
use super::link::{Link, View};
use super::state::Action;
use super::views::ViewProps;
use super::widgets::{Icon, Select, icon_button, prose};
use telling::Telling;

#[derive(Properties, PartialEq)]
pub struct LessonProps {
    pub view: ViewProps,
    pub chapter: usize,
}

#[component]
pub fn Lesson(LessonProps { view, chapter }: &LessonProps) -> Html {
    let (index, dispatch) = (*chapter, &view.dispatch);
    let heading = use_node_ref();
    let is_turned_by_button = use_mut_ref(|| false);
    use_effect_with(index, {
        let (heading, is_turned) = (heading.clone(), is_turned_by_button.clone());
        // A new chapter is read from its top, by eye or by screen reader.
        move |_| {
            drop(heading.cast::<HtmlElement>().filter(|_| is_turned.take()).map(|heading| heading.focus()))
        }
    });
    let open = dispatch.reform(|index: usize| Action::open(CHAPTERS[index].start()));
    let turn_to = |index: usize| {
        let is_turned = is_turned_by_button.clone();
        open.reform(move |_: MouseEvent| {
            is_turned.replace(true);
            index
        })
    };
    let practise = {
        let job = view.link.job.clone();
        dispatch.reform(move |_| Action::open(Link::to(job.clone(), View::Practice)))
    };
    let titles = CHAPTERS
        .iter()
        .enumerate()
        .map(|(at, chapter)| (at.to_string(), format!("{}. {}", at + 1, chapter.title)));
    html! {
        <aside class="side lesson" aria-label="Lesson" data-chapter={CHAPTERS[index].name}>
            <div class="lesson-bar">
                <Select label="Chapter" class="inline" options={titles.collect::<Vec<_>>()} value={index.to_string()}
                    on_change={open.reform(|index: String| index.parse().unwrap_or(0))} />
                {icon_button(Icon::Close, "Leave the lesson", Some(dispatch.reform(|()| Action::LeaveLesson)))}
            </div>
            <h2 ref={heading} tabindex="-1">{CHAPTERS[index].title}</h2>
            if let Some(telling) = telling::tell(&CHAPTERS[index], &view.session, &view.link) {
                {show(&telling, view)}
                if view.link.view != CHAPTERS[index].view {
                    <button onclick={dispatch.reform(move |_| Action::ShowView(CHAPTERS[index].view))}>{"Back to this chapter’s picture"}</button>
                }
            } else {
                <p>{"This chapter is about an example of its own, and the page now shows something else."}</p>
                <button onclick={turn_to(index)}>{"Bring the example back"}</button>
            }
            <nav class="lesson-turns" aria-label="Chapters">
                if index > 0 {
                    <button onclick={turn_to(index - 1)}>{"Previous"}</button>
                }
                <span class="hint">{format!("{} of {}", index + 1, CHAPTERS.len())}</span>
                if index + 1 < CHAPTERS.len() {
                    <button class="primary" onclick={turn_to(index + 1)}>{"Next chapter"}</button>
                } else {
                    <button class="primary" onclick={practise}>{"On to the exercises"}</button>
                }
            </nav>
        </aside>
    }
}

fn show(telling: &Telling, view: &ViewProps) -> Html {
    html! {
        <>
            for paragraph in &telling.idea {
                <p>{prose(&with_whole_formulas(paragraph))}</p>
            }
            <div class={classes!("task", telling.is_done.then_some("done"))}>
                <h3>{if telling.is_done { "Done" } else { "Try it" }}</h3>
                <p>{prose(&telling.task)}</p>
                <div class="controls">
                    {telling.controls.iter().map(|control| control.show(view)).collect::<Html>()}
                </div>
                <p class="outcome" role="status">{prose(&telling.outcome)}</p>
            </div>
        </>
    }
}

/// In a column this narrow, lines would otherwise break in the middle of them.
fn with_whole_formulas(text: &str) -> String {
    ["−", "=", "/"]
        .iter()
        .fold(text.into(), |text, sign| text.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}")))
}

#[cfg(test)]
mod tests;
