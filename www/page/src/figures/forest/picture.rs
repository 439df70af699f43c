//! The forest's drawing. It is a component of its own, since in motion it is drawn again on every frame.

use std::rc::Rc;

use model::figures::forest::ForestDrawing;
use model::figures::pointed::Pointed;
use yew::prelude::*;

use super::{items, margins};
use crate::widgets::use_motion;

#[derive(Properties, PartialEq)]
pub struct PictureProps {
    pub drawing: Rc<ForestDrawing>,
    pub pointed: Rc<Pointed>,
}

#[component]
pub fn ForestPicture(PictureProps { drawing, pointed }: &PictureProps) -> Html {
    let shown = use_motion(drawing.clone());
    draw(&shown, pointed)
}

/// The forest as it is printed.
pub fn still_forest(drawing: &ForestDrawing) -> Html {
    draw(drawing, &Pointed::default())
}

fn draw(drawing: &ForestDrawing, pointed: &Pointed) -> Html {
    Html::from_iter([
        margins::rows(drawing),
        items::overview(drawing, pointed),
        items::shapes(drawing, pointed),
        margins::ruler(drawing, pointed),
        margins::cut(drawing),
    ])
}
