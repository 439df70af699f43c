//! Chooses the components of a figure.

use model::link::Route;
use model::state::Action;
use model::views::lesson::{Exhibit, Figure};
use yew::prelude::*;

use super::coin_figure::coin_figure;
use super::hand_figure::hand_figure;
use super::run_figures::{PartsFigure, RunFigure};
use super::tree_figure::TreeFigure;
use crate::views::practice::PackagesExercise;
use crate::views::props::ViewProps;

pub fn figure(exhibit: &Exhibit, route: &Route, dispatch: &Callback<Action>) -> Html {
    let view = ViewProps { solved: exhibit.solved.clone(), state: route.player, dispatch: dispatch.clone() };
    let call = route.decomposition.call.clone();
    match &exhibit.figure {
        Figure::Tree(tree) => html! { <TreeFigure {tree} /> },
        Figure::ByHand(kind, grid, chosen) => hand_figure(*kind, grid, chosen, &exhibit.solved, dispatch),
        Figure::Coins(payment) => coin_figure(payment, dispatch),
        Figure::Run => html! { <RunFigure {view} {call} has_forest=true /> },
        Figure::Grid => html! { <RunFigure {view} {call} has_forest=false /> },
        Figure::Parts => html! { <PartsFigure ..view /> },
        Figure::Exercise => html! { <PackagesExercise state={route.practice.clone()} {dispatch} /> },
    }
}
