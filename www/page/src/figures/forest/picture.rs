//! The forest's drawing. It is a component of its own, since in motion it is drawn again on every frame.

use std::rc::Rc;

use model::figures::forest::ForestDrawing;
use model::figures::pointed::Pointed;
use yew::prelude::*;

use crate::widgets::use_motion;

#[derive(Properties, PartialEq)]
pub struct ForestPictureProps {
    pub drawing: Rc<ForestDrawing>,
    pub pointed: Rc<Pointed>,
}

/// A component of its own, since a forest in motion is drawn again on every frame.
#[component]
pub fn ForestPicture(ForestPictureProps { drawing, pointed }: &ForestPictureProps) -> Html {
    let shown = use_motion(drawing.clone());
    draw(&shown, pointed)
}

/// The forest as it is printed.
pub fn still_forest(drawing: &ForestDrawing) -> Html {
    draw(drawing, &Pointed::default())
}

fn draw(drawing: &ForestDrawing, pointed: &Pointed) -> Html {
    Html::from_iter([
        rows(drawing),
        overview(drawing, pointed),
        shapes(drawing, pointed),
        ruler(drawing, pointed),
        cut(drawing),
    ])
}
