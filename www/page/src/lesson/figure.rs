//! Chooses the components of a figure.

use model::lesson::{Exhibit, Figure};
use yew::prelude::*;

use super::coin_figure::coin_figure;
use super::hand_figure::hand_figure;
use super::run_figures::{PartsFigure, RunFigure};
use super::tree_figure::TreeFigure;
use crate::views::{PackagesExercise, PageProps, ViewProps};

pub fn figure(exhibit: &Exhibit, page: &PageProps) -> Html {
    let view = ViewProps {
        session: exhibit.session.clone(),
        link: page.link.clone(),
        dispatch: page.dispatch.clone(),
    };
    match &exhibit.figure {
        Figure::Tree(tree) => html! { <TreeFigure {tree} /> },
        Figure::ByHand(kind, grid, chosen) => hand_figure(*kind, grid, chosen, &view),
        Figure::Coins(payment) => coin_figure(payment, &page.dispatch),
        Figure::Run => html! { <RunFigure {view} has_forest=true /> },
        Figure::Grid => html! { <RunFigure {view} has_forest=false /> },
        Figure::Parts => html! { <PartsFigure ..view /> },
        Figure::Exercise => html! { <PackagesExercise ..page.clone() /> },
    }
}
