//! One component for each view of the stage.

mod budget;
mod code;
mod coins;
mod decomposition;
mod feedback;
mod packaging;
mod practice;
mod tradeoffs;

use std::rc::Rc;

use yew::prelude::*;

use super::engine::Session;
use super::link::{Link, View};
use super::state::Action;
pub use budget::Spending;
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

/// The stage of the lean build.
pub fn lean_stage(props: ViewProps) -> Html {
    match props.link.view {
        View::Decomposition => html! { <Decomposition ..props /> },
        _ => html! { <Packaging view={props} /> },
    }
}

/// The stage of the full build.
pub fn any_stage(props: ViewProps) -> Html {
    match props.link.view {
        View::Packaging | View::Decomposition => lean_stage(props),
        View::Budget => html! { <budget::BudgetView ..props /> },
        View::Code => html! { <code::CodeView ..props /> },
        View::Tradeoffs => html! { <tradeoffs::TradeoffsView ..props /> },
        View::Coins => html! { <coins::CoinsView ..props /> },
        View::Practice => html! { <practice::PracticeView ..props /> },
    }
}

/// The side panel of a view that has its own.
pub fn own_side(props: &ViewProps) -> Option<Html> {
    match props.link.view {
        View::Coins => Some(coins::side(props)),
        View::Practice => Some(practice::side(props)),
        _ => None,
    }
}
