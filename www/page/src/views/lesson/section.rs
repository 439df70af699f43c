//! One chapter: its text, its figure with the task and the control, and what follows from it.

use std::rc::Rc;

use model::link::{Chapter, Link, Named, OpenChapter, Route};
use model::state::Action;
use model::text::with_whole_formulas;
use model::views::lesson::{Exhibit, SectionText, script_of};
use yew::prelude::*;

use super::controls::controls;
use super::figure::figure;
use super::linked_view::LinkedView;
use super::reading_place::section_id;
use crate::browser;
use crate::state::store::{store_done, store_figure};
use crate::views::props::PageProps;
use crate::widgets::prose;

#[derive(Properties, PartialEq)]
pub struct SectionProps {
    pub chapter: Chapter,
    pub route: Rc<Route>,
    /// Whether the task has been done at some time.
    pub was_done: bool,
    #[prop_or_default]
    pub is_slide: bool,
    pub on_figure: Callback<(Chapter, Action)>,
    pub dispatch: Callback<Action>,
}

pub fn paragraphs(texts: &[String]) -> Html {
    texts.iter().map(|text| html! { <p>{prose(&with_whole_formulas(text))}</p> }).collect()
}

#[component]
pub fn Section(props: &SectionProps) -> Html {
    let SectionProps { chapter, ref route, was_done, is_slide, .. } = *props;
    let text = use_memo(chapter, |&chapter| SectionText::new(chapter));
    let exhibit = use_memo((chapter, route.clone()), |(chapter, route)| Exhibit::of(*chapter, route));
    let exhibit = exhibit.as_ref().as_ref();
    use_keeping(props, exhibit);

    let lesson = Some(OpenChapter { chapter, route: (**route).clone() });
    let page = PageProps {
        link: Rc::new(Link { lesson, ..Link::default() }),
        dispatch: props.on_figure.reform(move |action| (chapter, action)),
    };
    let is_done = was_done || exhibit.is_some_and(|exhibit| exhibit.is_done);
    let live = exhibit.map(|exhibit| {
        // It opens in a new tab, so that the reader's own problem stays as it is.
        let href = browser::url_with(&Link::from(exhibit.in_explorer(route)).encode());
        html! {
            <div class={classes!("exhibit", is_done.then_some("done"))} role="group" aria-label={format!("Figure {}", chapter.number())}>
                <p class="task"><b>{if is_done { "Done" } else { "Try it" }}</b>{" "}{prose(&text.task)}</p>
                <div class="figure">{figure(exhibit, route, &page.dispatch)}</div>
                {controls(exhibit, &route.job, **route != chapter.start(), &page.dispatch)}
                <p class="outcome" role="status">{prose(&with_whole_formulas(&exhibit.outcome(chapter)))}</p>
                <a class="to-explorer" {href} target="_blank" rel="noopener">{"Open in the explorer"}<span class="unseen">{" (new tab)"}</span></a>
            </div>
        }
    });
    html! {
        <section id={section_id(chapter)} data-chapter={chapter.name()}>
            <h3 tabindex="-1" aria-level={is_slide.then_some("2")}>
                <span class="number">{chapter.number()}</span>{" "}{script_of(chapter).title()}
            </h3>
            {paragraphs(if is_slide { std::slice::from_ref(&text.slide) } else { &text.lead })}
            {live.unwrap_or_else(|| html! { <LinkedView ..page /> })}
            {paragraphs(if is_slide { &[] } else { &text.conclusion })}
        </section>
    }
}

/// Stores each change that the reader makes, and that the task is done. Merely opening a link stores no figure.
#[hook]
fn use_keeping(props: &SectionProps, exhibit: Option<&Exhibit>) {
    let (chapter, fits) = (props.chapter, exhibit.is_some());
    let is_first = use_mut_ref(|| true);
    use_effect_with(props.route.clone(), move |route| {
        if !is_first.take() && fits {
            store_figure(chapter, route);
        }
    });
    let dispatch = props.dispatch.clone();
    use_effect_with(
        !props.was_done && exhibit.is_some_and(|exhibit| exhibit.is_done),
        move |&is_newly_done| {
            if is_newly_done {
                store_done(chapter);
                dispatch.emit(Action::FinishChapter(chapter));
            }
        },
    );
}
