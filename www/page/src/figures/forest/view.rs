//! The forest with its title, its tools and its handlers.

use std::rc::Rc;

use bounded_huffman::Width;
use model::figures::forest::{Forest, ForestDrawing};
use model::figures::geometry::Area;
use model::figures::pointed::Pointed;
use model::problem::playback::{Phase, Span};
use web_sys::Element;
use yew::prelude::*;

use super::handle::ForestHandle;
use super::picture::ForestPicture;
use super::scene::ShownForest;
use super::tools::title_bar;
use crate::figures::grid::GridHandle;
use crate::widgets::{Explorer, shared_callback};

#[derive(Properties, PartialEq)]
pub struct ForestProps {
    pub handle: ForestHandle,
    /// `None` while the worker is at it.
    pub forest: Option<Rc<Forest>>,
    /// The width that is still to be paid.
    pub owed: Option<Width>,
    /// The grid that nodes come from; coins have none.
    #[prop_or_default]
    pub grid: Option<GridHandle>,
    pub pointed: Rc<Pointed>,
    pub on_point: Callback<Pointed>,
    pub on_scale: Callback<bool>,
    /// What the first step shows, when the forest is still empty.
    #[prop_or_default]
    pub opening: Option<Html>,
}

#[component]
pub fn ForestView(props: &ForestProps) -> Html {
    let ForestProps { handle, forest, grid, pointed, .. } = props;
    let grid_layout = grid.as_ref().map(|grid| grid.layout.clone());
    let drawing = use_memo((forest.clone(), handle.size, grid_layout), |(forest, size, layout)| {
        let offset = grid.as_ref().and_then(|grid| offset_between(&grid.node, &handle.node, size.scale));
        let cell = |span: &Span| {
            let layout = layout.as_ref()?;
            let (across, down) = offset?;
            // When presenting, the forest has larger units than the grid.
            let area = layout.area(span);
            let ratio = layout.size.scale / size.scale;
            let [x, y, width, height] =
                [area.x, area.y, area.width, area.height].map(|length| length * ratio);
            Some(Area { x: x + across, y: y + down, width, height })
        };
        forest
            .as_ref()
            .filter(|_| size.width > 0.0)
            .map(|forest| Rc::new(ForestDrawing::new(forest, *size, cell)))
    });
    let shown = Rc::new(drawing.as_ref().clone().map(|drawing| ShownForest {
        drawing,
        pointed: pointed.clone(),
        on_point: props.on_point.clone(),
        on_zoom: handle.zoom.clone(),
    }));
    let on_point =
        shared_callback(&shown, |shown, point| shown.iter().for_each(|shown| shown.point_at(point)));
    let on_click = shared_callback(&shown, |shown, point| shown.iter().for_each(|shown| shown.click(point)));
    let on_key =
        shared_callback(&shown, |shown, key: String| shown.as_ref().is_some_and(|shown| shown.press(&key)));

    let opening =
        props.opening.clone().filter(|_| forest.as_ref().is_some_and(|forest| forest.phase == Phase::Start));
    let label = forest.as_ref().map_or("Forest".into(), |forest| forest.description());
    let is_overview = forest.as_ref().is_some_and(|forest| !forest.slices.is_empty());
    html! {
        <>
            {title_bar(handle, forest.as_deref(), props.owed.as_ref(), &props.on_scale, opening.is_some())}
            <div class={classes!("forest-area", is_overview.then_some("overview"), opening.is_some().then_some("opening"))} ref={&handle.node}>
                <Explorer name="forest" {label} size={handle.size} {on_point} {on_click} {on_key}>
                    if let Some(drawing) = &*drawing {
                        <ForestPicture drawing={drawing.clone()} pointed={pointed.clone()} />
                    }
                </Explorer>
                {opening}
            </div>
        </>
    }
}

/// Where one element's corner is as seen from another's, in units of `scale` pixels.
fn offset_between(element: &NodeRef, origin: &NodeRef, scale: f64) -> Option<(f64, f64)> {
    let [element, origin] =
        [element.cast::<Element>()?, origin.cast()?].map(|element| element.get_bounding_client_rect());
    Some(((element.left() - origin.left()) / scale, (element.top() - origin.top()) / scale))
}
