//! The layers of the grid, from the back to the front.

use std::rc::Rc;

use model::figures::grid::{BarScale, GridLayout};
use model::figures::picture::Picture;
use model::problem::solving::{Column, Solved};
use yew::prelude::*;

use super::margins;

/// The layers of the grid, from the back to the front. `head` is drawn by the caller, who can keep it from
/// step to step.
pub fn layers(
    solved: &Solved,
    layout: &Rc<GridLayout>,
    columns: &Rc<Vec<Column>>,
    picture: &Picture,
    head: Html,
) -> Vec<Html> {
    vec![
        margins::levels(&solved.summary, layout, picture),
        head,
        nodes(solved, layout, columns, picture),
        margins::foot(&solved.summary, layout, picture),
        margins::codewords(layout, columns, picture),
        margins::staircase(layout, &picture.outline),
    ]
}

/// The grid as it is printed.
pub fn still_grid(
    solved: &Solved,
    layout: &Rc<GridLayout>,
    columns: &Rc<Vec<Column>>,
    picture: &Picture,
) -> Html {
    let head = margins::head(&solved.summary, layout, columns, &BarScale::new(layout, columns, None));
    Html::from_iter(layers(solved, layout, columns, picture, head))
}
