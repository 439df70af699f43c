//! Chooses the components of the view on show.

use model::link::View;
use model::study::Session;
use yew::prelude::*;

use super::budget::BudgetView;
use super::check::CheckView;
use super::code::CodeView;
use super::coins::{CoinsView, coins_guide};
use super::decomposition::DecompositionView;
use super::packaging::Packaging;
use super::practice::{PracticeView, practice_guide};
use super::props::{PageProps, ViewProps};
use super::tradeoffs::TradeoffsView;

/// A view of the user's problem is blank until there is a session to draw. Only a check can do without one.
pub fn stage_of(page: PageProps, session: Option<Session>) -> Html {
    let solved = session.map(|session| ViewProps {
        session,
        link: page.link.clone(),
        dispatch: page.dispatch.clone(),
    });
    match (page.link.place().view, solved) {
        (View::Coins, _) => html! { <CoinsView ..page /> },
        (View::Practice, _) => html! { <PracticeView ..page /> },
        (View::Check, solved) => html! { <CheckView {page} session={solved.map(|view| view.session)} /> },
        (_, None) => Html::default(),
        (View::Packaging, Some(view)) => html! { <Packaging ..view /> },
        (View::Decomposition, Some(view)) => html! { <DecompositionView ..view /> },
        (View::Code, Some(view)) => html! { <CodeView ..view /> },
        (View::Tradeoffs, Some(view)) => html! { <TradeoffsView ..view /> },
        (View::Budget, Some(view)) => html! { <BudgetView ..view /> },
    }
}

/// What a view with a problem of its own has in place of the side panel.
pub fn guide_beside(page: &PageProps) -> Option<Html> {
    match page.link.place().view {
        View::Coins => Some(coins_guide(page)),
        View::Practice => Some(practice_guide(page)),
        _ => None,
    }
}
