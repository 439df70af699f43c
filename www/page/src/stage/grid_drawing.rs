//! The layers of the grid, from the back to the front.

use std::rc::Rc;

use model::stage::{BarScale, GridLayout, Picture};
use model::study::{Column, Session};
use yew::prelude::*;

use super::{grid_cells, grid_margins};

/// `head` is drawn by the caller, who can keep it from step to step.
pub fn layers(
    session: &Session,
    layout: &Rc<GridLayout>,
    columns: &Rc<Vec<Column>>,
    picture: &Picture,
    head: Html,
) -> Vec<Html> {
    vec![
        grid_margins::levels(&session.summary, layout, picture),
        head,
        grid_cells::nodes(session, layout, columns, picture),
        grid_margins::foot(&session.summary, layout, picture),
        grid_margins::codewords(layout, columns, picture),
        grid_margins::staircase(layout, &picture.outline),
    ]
}

/// The grid as it is printed.
pub fn still_grid(
    session: &Session,
    layout: &Rc<GridLayout>,
    columns: &Rc<Vec<Column>>,
    picture: &Picture,
) -> Html {
    let head = grid_margins::head(&session.summary, layout, columns, &BarScale::new(layout, columns, None));
    Html::from_iter(layers(session, layout, columns, picture, head))
}
