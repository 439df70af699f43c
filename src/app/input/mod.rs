//! The side panel: the data, how it was read, the settings, and the code's main figures.

mod data_box;
mod failure;
mod figures;
mod reading;
mod settings;
mod sources;

use yew::prelude::*;

use super::engine::{Job, Standing};
use super::examples::EXAMPLES;
use super::link::{Link, View};
use super::state::Action;
use super::widgets::Select;
use data_box::DataBox;
pub use failure::failure_notice;
pub use settings::PENALTIES;
pub use sources::use_dropped_files;

#[derive(Properties, PartialEq)]
pub struct SidePanelProps {
    pub job: Job,
    pub view: View,
    pub standing: Standing,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn SidePanel(SidePanelProps { job, view, standing, dispatch }: &SidePanelProps) -> Html {
    let current = EXAMPLES.iter().position(|example| example.is(job));
    let titles =
        EXAMPLES.iter().enumerate().map(|(index, example)| (index.to_string(), example.title.to_owned()));
    let options: Vec<_> = current
        .is_none()
        .then(|| (String::new(), "Your own data".into()))
        .into_iter()
        .chain(titles)
        .collect();
    let view = *view;
    let open = dispatch.reform(move |index: String| {
        Action::open(Link::to(EXAMPLES[index.parse().unwrap_or(0)].job(), view))
    });
    html! {
        <aside class="side" aria-label="Problem">
            <Select label="Example" {options} value={current.map(|index| index.to_string()).unwrap_or_default()} on_change={open} />
            if let Some(index) = current {
                <p class="hint">{EXAMPLES[index].point}</p>
            }
            <DataBox job={job.clone()} dispatch={dispatch.clone()} />
            {reading::show(&standing.reading, dispatch)}
            {settings::show(&job.settings, standing.session.as_ref().map(|session| &*session.summary), dispatch)}
            if let Some(session) = standing.session.as_ref().filter(|_| standing.failure.is_none()) {
                {figures::show(&session.summary)}
            }
        </aside>
    }
}
