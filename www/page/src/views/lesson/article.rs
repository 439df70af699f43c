//! The lesson as one text.

use model::link::{Chapter, Named, View};
use model::state::{Action, Progress};
use model::views::lesson::{ADDITIONS, CLOSING, OPENING, Script};
use yew::prelude::*;

use super::contents::contents;
use super::reading_place::use_reading_place;
use super::section::{Section, paragraphs};

#[derive(Properties, PartialEq)]
pub struct LessonProps {
    /// The one that the address names.
    pub chapter: Chapter,
    pub progress: Progress,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Article(LessonProps { chapter, progress, dispatch }: &LessonProps) -> Html {
    let (on_figure, on_open) = use_reading_place(*chapter, dispatch);
    let section = |&chapter: &Chapter| {
        html! {
            <Section {chapter} route={progress.route_of(chapter)} was_done={progress.is_done(chapter)}
                on_figure={&on_figure} {dispatch} />
        }
    };
    let (basics, additions) = Chapter::ALL.split_at(Chapter::FIRST_ADDITION as usize);
    let explore = |view: View| dispatch.reform(move |_: MouseEvent| Action::Explore(view));
    html! {
        <div class="lesson">
            {contents(*chapter, progress, &on_open, dispatch)}
            <article>
                {interlude("opening", OPENING, Html::default())}
                {Html::from_iter(basics.iter().map(section))}
                {interlude("additions", ADDITIONS, Html::default())}
                {Html::from_iter(additions.iter().map(section))}
                {interlude("closing", CLOSING, html! {
                    <p class="actions">
                        <button class="primary" onclick={explore(View::Practice)}>{"On to the exercises"}</button>
                        <button onclick={explore(View::Packaging)}>{"Try your own numbers"}</button>
                    </p>
                })}
            </article>
        </div>
    }
}

/// Text without a figure.
fn interlude(class: &'static str, script: Script, ending: Html) -> Html {
    html! {
        <div class={classes!("interlude", class)}>
            <h2>{script.title()}</h2>
            {paragraphs(&script.lead(&[]))}
            {ending}
        </div>
    }
}
