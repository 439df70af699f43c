//! The lesson in a lecture hall: one section to a slide, worked by a clicker.

use model::link::{Chapter, Named};
use model::state::Action;
use model::views::lesson::{Control, Exhibit};
use yew::prelude::*;

use super::article::LessonProps;
use super::section::Section;
use crate::widgets::{Icon, icon_button, use_shortcuts};

#[component]
pub fn Slides(LessonProps { chapter, progress, dispatch }: &LessonProps) -> Html {
    let (chapter, route) = (*chapter, progress.route_of(*chapter));
    let on_figure =
        use_callback(dispatch.clone(), |(_, action): (Chapter, Action), dispatch| dispatch.emit(action));
    use_shortcuts({
        let (dispatch, route) = (dispatch.clone(), route.clone());
        move |key| {
            let exhibit = Exhibit::of(chapter, &route);
            let action = match (key, exhibit) {
                ("ArrowRight" | "PageDown" | " ", exhibit) => {
                    exhibit.and_then(|exhibit| exhibit.next).or(chapter.next().map(Action::ReachChapter))
                }
                (
                    "ArrowLeft" | "PageUp",
                    Some(Exhibit { control: Some(Control::Steps(step @ 1.., _)), .. }),
                ) => Some(Action::GoToStep(step - 1)),
                ("ArrowLeft" | "PageUp", _) if *route != chapter.start() => Some(Action::RestartChapter),
                ("ArrowLeft" | "PageUp", _) => chapter.previous().map(Action::ReachChapter),
                _ => return false,
            };
            action.into_iter().for_each(|action| dispatch.emit(action));
            true
        }
    });
    let turn = |to: Option<Chapter>| to.map(|to| dispatch.reform(move |()| Action::ReachChapter(to)));
    html! {
        <div class="deck">
            <div class="slide">
                <Section key={chapter.name()} {chapter} {route} was_done=false is_slide=true {on_figure} {dispatch} />
            </div>
            <nav aria-label="Slides">
                {icon_button(Icon::Back, "Previous slide", turn(chapter.previous()))}
                <span>{format!("{} of {}", chapter.number(), Chapter::ALL.len())}</span>
                {icon_button(Icon::Forward, "Next slide", turn(chapter.next()))}
            </nav>
        </div>
    }
}
