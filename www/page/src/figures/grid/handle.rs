//! What the grid shares with its neighbours on the stage.

use std::cell::RefCell;
use std::rc::Rc;

use model::figures::grid::{GridLayout, Zoom};
use model::figures::pointed::Pointed;
use model::problem::solving::Solved;
use yew::prelude::*;

use crate::widgets::use_room;

#[derive(Clone, PartialEq)]
pub struct GridHandle {
    pub solved: Solved,
    pub node: NodeRef,
    pub layout: Rc<GridLayout>,
    pub pointed: Rc<Pointed>,
    /// What was last pointed at, even if that is not drawn yet, since keys can come faster than pictures.
    pub latest: Rc<RefCell<Rc<Pointed>>>,
    pub point: Callback<Pointed>,
    pub zoomed: Zoom,
    pub zoom: Callback<Zoom>,
}

/// The state of one grid; hand it to a [`GridView`](super::view::GridView) that is always rendered.
/// What is pointed at is forgotten when the solved job or the `step` changes.
#[hook]
pub fn use_grid(solved: &Solved, step: Option<usize>) -> GridHandle {
    let (node, room) = use_room();
    let zoom = use_state_eq(Zoom::default);
    let layout = use_memo((solved.clone(), room, (*zoom).clone()), |(solved, room, zoom)| {
        GridLayout::new(&*solved.summary, *room, zoom)
    });
    let owner = (solved.clone(), step);
    let pointed = use_state_eq(|| (owner.clone(), Rc::<Pointed>::default()));
    let latest = use_mut_ref(Rc::default);
    latest.replace(if pointed.0 == owner { pointed.1.clone() } else { Rc::default() });
    let noted = latest.clone();
    let point = use_callback((pointed.setter(), owner), move |pointed: Pointed, (setter, owner)| {
        let pointed = Rc::new(pointed);
        noted.replace(pointed.clone());
        setter.set((owner.clone(), pointed));
    });
    let pointed = latest.borrow().clone();
    GridHandle {
        solved: solved.clone(),
        node,
        layout,
        pointed,
        latest,
        point,
        zoomed: (*zoom).clone(),
        zoom: use_callback(zoom.setter(), |zoom: Zoom, setter| setter.set(zoom)),
    }
}
