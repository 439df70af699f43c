//! The forest as a component: its state, what pointer and keys do in it, and the title and tools above it.

use std::rc::Rc;

use bounded_huffman::Width;
use model::figures::forest::{Forest, ForestLayout, ForestWindow, Item, Look, Slice};
use model::figures::geometry::{Area, Room};
use model::figures::pointed::Pointed;
use model::problem::playback::{Phase, Span};
use model::text::width_markup;
use web_sys::Element;
use yew::prelude::*;

use crate::figures::grid::GridHandle;
use crate::figures::on_stage::{Source, use_staged};
use crate::widgets::{
    Explorer, Icon, heights_style, icon_button, prose, shared_callback, svg, use_motion, use_room,
};

/// The factor by which one press of plus or minus zooms.
const ZOOM_STEP: f64 = 3.0;
/// The factor by which a click on an overview zooms in.
const CLICK_ZOOM: f64 = 8.0;

/// How one forest is looked at, which its owner has to know before it can ask for the forest.
#[derive(Clone, PartialEq)]
pub struct ForestHandle {
    pub node: NodeRef,
    pub room: Room,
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
    let (node, room) = use_room();
    let owner = (run, is_to_scale);
    let zoom = use_state_eq(|| (owner.clone(), None));
    ForestHandle {
        node,
        room,
        look: Look {
            is_to_scale,
            width: ForestLayout::plot_width(room),
            zoom: zoom.1.filter(|_| zoom.0 == owner),
        },
        zoom: use_callback((zoom.setter(), owner), |window: Option<ForestWindow>, (setter, owner)| {
            setter.set((owner.clone(), window))
        }),
    }
}

#[derive(Properties, PartialEq)]
pub struct ForestProps {
    pub handle: ForestHandle,
    /// `None` while the worker is at it.
    pub forest: Option<Rc<Forest>>,
    /// The forest for the Export dialog.
    pub source: Source,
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
    let layout = use_memo((forest.clone(), handle.room, grid_layout), |(forest, room, grid_layout)| {
        let offset = grid.as_ref().and_then(|grid| offset_between(&grid.node, &handle.node, room.scale));
        let cell = |span: &Span| {
            let area = grid_layout.as_ref().filter(|layout| layout.room.width > 0.0)?.area(span);
            let (across, down) = offset?;
            Some(Area { x: area.x + across, y: area.y + down, ..area })
        };
        forest
            .as_ref()
            .filter(|_| room.width > 0.0)
            .map(|forest| Rc::new(ForestLayout::new(forest, *room, cell)))
    });
    let shown = Rc::new(layout.as_ref().clone().map(|layout| ShownForest {
        layout,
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
    let is_drawn = forest.as_ref().is_some_and(|forest| forest.phase != Phase::Start);
    use_staged("forest", is_drawn.then(|| props.source.clone()));
    let heights = forest.as_ref().map(|forest| heights_style(forest.heights(handle.room)));
    let label = forest.as_ref().map_or("Forest".into(), |forest| forest.description());
    let is_overview = forest.as_ref().is_some_and(|forest| !forest.slices.is_empty());
    html! {
        <>
            {title_bar(handle, forest.as_deref(), props.owed.as_ref(), &props.on_scale, opening.is_some())}
            <div class={classes!("forest-area", is_overview.then_some("overview"), opening.is_some().then_some("opening"))}
                style={heights} ref={&handle.node}>
                <Explorer name="forest" {label} room={handle.room} {on_point} {on_click} {on_key}>
                    if let Some(layout) = &*layout {
                        <ForestPicture layout={layout.clone()} pointed={pointed.clone()} />
                    }
                </Explorer>
                {opening}
            </div>
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct ForestPictureProps {
    pub layout: Rc<ForestLayout>,
    pub pointed: Rc<Pointed>,
}

/// A component of its own, since a forest in motion is drawn again on every frame.
#[component]
pub fn ForestPicture(ForestPictureProps { layout, pointed }: &ForestPictureProps) -> Html {
    let shown = use_motion(layout.clone());
    svg::contents(&shown.draw(pointed))
}

/// Where one element's corner is as seen from another's, in units of `scale` pixels.
fn offset_between(element: &NodeRef, origin: &NodeRef, scale: f64) -> Option<(f64, f64)> {
    let [element, origin] =
        [element.cast::<Element>()?, origin.cast()?].map(|element| element.get_bounding_client_rect());
    Some(((element.left() - origin.left()) / scale, (element.top() - origin.top()) / scale))
}

/// The forest as one render shows it, and what pointer and keys do there.
struct ShownForest {
    layout: Rc<ForestLayout>,
    pointed: Rc<Pointed>,
    on_point: Callback<Pointed>,
    on_zoom: Callback<Option<ForestWindow>>,
}

impl ShownForest {
    fn point_at(&self, point: Option<(f64, f64)>) {
        let item = point.and_then(|point| self.layout.shape_at(point)).map(|shape| &*shape.item);
        let slice = point.and_then(|point| self.layout.slice_at(point));
        self.on_point.emit(self.pointing(item, slice).unwrap_or_default());
    }

    fn click(&self, point: (f64, f64)) {
        if self.layout.slice_at(point).is_some() {
            self.zoom_in(CLICK_ZOOM, self.layout.position_at(point.0));
        }
    }

    fn press(&self, key: &str) -> bool {
        let forest = &self.layout.forest;
        let item = forest.items.iter().map(|item| &**item).find(|item| item.contents == self.pointed.spans);
        let slice = forest.slices.iter().find(|slice| slice.contents == self.pointed.spans);
        let middle =
            item.map(Item::middle).or(slice.map(Slice::middle)).unwrap_or(forest.centre_of_interest());
        match key {
            "+" | "=" | "Enter" => self.zoom_in(ZOOM_STEP, middle),
            "-" => self.on_zoom.emit(forest.zoomed(ZOOM_STEP, middle)),
            "ArrowLeft" | "ArrowRight" | "ArrowUp" | "ArrowDown" => {
                let next = forest.neighbour(item, key).map(|item| &**item);
                match (self.pointing(next, forest.neighbouring_slice(slice, key)), key) {
                    (Some(pointed), _) => self.on_point.emit(pointed),
                    (None, "ArrowLeft" | "ArrowRight") => {
                        forest
                            .panned(key == "ArrowLeft")
                            .into_iter()
                            .for_each(|window| self.on_zoom.emit(Some(window)));
                    }
                    (None, _) => {}
                }
            }
            _ => return false,
        }
        true
    }

    fn pointing(&self, item: Option<&Item>, slice: Option<&Slice>) -> Option<Pointed> {
        let forest = &self.layout.forest;
        item.map(|item| forest.pointed_item(item)).or_else(|| slice.map(|slice| forest.pointed_slice(slice)))
    }

    fn zoom_in(&self, factor: f64, middle: f64) {
        let forest = &self.layout.forest;
        if forest.can_zoom_in(self.layout.plot.width) {
            self.on_zoom.emit(forest.zoomed(factor.recip(), middle));
        }
    }
}

/// The line above the forest: how to read it, what is owed, the switch and the zoom.
fn title_bar(
    handle: &ForestHandle,
    forest: Option<&Forest>,
    owed: Option<&Width>,
    on_scale: &Callback<bool>,
    is_opening: bool,
) -> Html {
    let is_to_scale = handle.look.is_to_scale;
    let title = forest.map(|forest| if is_opening { forest.opening_title() } else { forest.title() });
    let owed = owed.map(|owed| format!("Still to pay {}", width_markup(owed)));
    html! {
        <div class="forest-title">
            <p>{prose(&title.unwrap_or_default())}</p>
            <span class="owed">{prose(&owed.unwrap_or_default())}</span>
            <button class="switch" role="switch" aria-checked={is_to_scale.to_string()}
                onclick={on_scale.reform(move |_| !is_to_scale)}>{"To scale"}</button>
            {forest.map(|forest| zoom_tools(handle, forest))}
        </div>
    }
}

fn zoom_tools(handle: &ForestHandle, forest: &Forest) -> Html {
    let show = |window: Option<ForestWindow>| handle.zoom.reform(move |()| window);
    let pan = |is_to_heavier: bool| forest.panned(is_to_heavier).map(|window| show(Some(window)));
    let wider = forest.is_zoomed().then(|| show(forest.zoomed(ZOOM_STEP, forest.window.middle())));
    let closer = forest
        .can_zoom_in(handle.look.width)
        .then(|| show(forest.zoomed(ZOOM_STEP.recip(), forest.centre_of_interest())));
    html! {
        <span class="tools" role="group" aria-label="Zoom of the forest">
            if forest.is_zoomed() {
                <button class="quiet" onclick={handle.zoom.reform(|_| None)}>{"Whole forest"}</button>
                {icon_button(Icon::Back, "Heavier items", pan(true))}
                {icon_button(Icon::Forward, "Lighter items", pan(false))}
            }
            {icon_button(Icon::Minus, "See more of the forest", wider)}
            {icon_button(Icon::Plus, "See the forest closer", closer)}
        </span>
    }
}
