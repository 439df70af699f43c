//! One component for each view of the stage.

mod code;
mod coins;
mod decomposition;
mod packaging;
mod practice;
mod tradeoffs;

use std::rc::Rc;

use yew::prelude::*;

use super::engine::Session;
use super::link::{Link, View};
use super::state::Action;
use decomposition::Decomposition;
use packaging::Packaging;

/// What every view is given.
#[derive(Clone, Properties, PartialEq)]
pub struct ViewProps {
    pub session: Session,
    pub link: Rc<Link>,
    pub dispatch: Callback<Action>,
}

impl ViewProps {
    /// The step of the link, held to the range of an embedded page.
    fn step(&self) -> Option<usize> {
        let range = self.link.step_range();
        let is_held = range != (0..=usize::MAX);
        self.link
            .step
            .or(is_held.then_some(*range.start()))
            .map(|step| step.min(*range.end()).max(*range.start()))
    }
}

/// Whether a link asks for more than the lean build of the page has.
pub fn needs_full_page(link: &Link) -> bool {
    !matches!(link.view, View::Packaging | View::Decomposition) || link.extras.get("lesson").is_some()
}

/// The stage of the lean build.
pub fn show(props: ViewProps) -> Html {
    match props.link.view {
        View::Decomposition => html! { <Decomposition ..props /> },
        _ => html! { <Packaging view={props} /> },
    }
}

/// The ways into everything else. Only the full build makes one, so the linker leaves the rest out of the lean one.
#[derive(Clone, Copy)]
pub struct FullViews {
    pub stage: fn(ViewProps) -> Html,
    /// What stands in place of the side panel, if anything does.
    pub side: fn(&ViewProps) -> Option<Html>,
}

impl PartialEq for FullViews {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl FullViews {
    pub fn new() -> Self {
        Self { stage, side }
    }
}

fn stage(props: ViewProps) -> Html {
    match props.link.view {
        View::Packaging | View::Decomposition => show(props),
        View::Code => html! { <code::CodeView ..props /> },
        View::Tradeoffs => html! { <tradeoffs::TradeoffsView ..props /> },
        View::Coins => html! { <coins::CoinsView ..props /> },
        View::Practice => html! { <practice::PracticeView ..props /> },
    }
}

fn side(props: &ViewProps) -> Option<Html> {
    match props.link.view {
        View::Coins => Some(coins::side(props)),
        View::Practice => Some(practice::side(props)),
        _ => None,
    }
}
