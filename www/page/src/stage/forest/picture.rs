//! The forest's drawing. It is a component of its own, since in motion it is drawn again on every frame.

use std::rc::Rc;

use model::forest::Drawing;
use model::stage::Pointed;
use yew::prelude::*;

use super::{items, margins};
use crate::widgets::use_motion;

#[derive(Properties, PartialEq)]
pub struct PictureProps {
    pub drawing: Rc<Drawing>,
    pub pointed: Rc<Pointed>,
}

#[component]
pub fn ForestPicture(PictureProps { drawing, pointed }: &PictureProps) -> Html {
    let shown = use_motion(drawing.clone());
    html! {
        <>
            {margins::rows(&shown)}
            {items::overview(&shown, pointed)}
            {items::shapes(&shown, pointed)}
            {margins::ruler(&shown, pointed)}
            {margins::cut(&shown)}
        </>
    }
}
