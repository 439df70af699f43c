//! How one forest is looked at, which its view has to know before it can ask for the forest.

use model::figures::forest::{ForestDrawing, ForestWindow, Look};
use model::figures::geometry::Size;
use yew::prelude::*;

use crate::widgets::use_size;

/// How one forest is looked at, which its owner has to know before it can ask for the forest.
#[derive(Clone, PartialEq)]
pub struct ForestHandle {
    pub node: NodeRef,
    pub size: Size,
    pub look: Look,
    pub zoom: Callback<Option<ForestWindow>>,
}

/// The state of one forest; hand it to a [`ForestView`] that is always rendered.
/// A zoom is forgotten when the scale or the `run` changes, since positions then mean something else.
#[hook]
pub fn use_forest<Run>(run: Run, is_to_scale: bool) -> ForestHandle
where
    Run: Clone + PartialEq + 'static,
{
    let (node, size) = use_size();
    let owner = (run, is_to_scale);
    let zoom = use_state_eq(|| (owner.clone(), None));
    ForestHandle {
        node,
        size,
        look: Look {
            is_to_scale,
            width: ForestDrawing::plot_width(size),
            zoom: zoom.1.filter(|_| zoom.0 == owner),
        },
        zoom: use_callback((zoom.setter(), owner), |window: Option<ForestWindow>, (setter, owner)| {
            setter.set((owner.clone(), window))
        }),
    }
}
