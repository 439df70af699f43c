//! The grid, on which nodes are chosen by pointer, finger or keyboard.

use model::figures::by_hand::{GridSpot, NodeGridLayout, lengths_in_words};
use web_sys::Element;
use yew::prelude::*;

use super::grid_drawing;
use super::panel_style::panel_style;
use super::scene::PanelProps;
use crate::widgets::{Explorer, use_size};

#[component]
pub fn GridPanel(props: &PanelProps) -> Html {
    let PanelProps { scene, pose, spot, .. } = props;
    let (scroller, room) = use_size();
    let layout = NodeGridLayout::new(&scene.grid, room);
    // The cells stay as they are during a motion, so they are not drawn again on each frame.
    let still = use_memo((scene.clone(), layout, pose.awaited.clone()), |(scene, layout, awaited)| {
        grid_drawing::still(scene, layout, awaited)
    });
    let on_key = {
        let (props, scroller) = (props.clone(), scroller.clone());
        move |key: String| {
            if key == "Enter" || key == " " {
                props.on_press.emit(props.latest_spot());
                return true;
            }
            let Some(next) = props.latest_spot().after_key(&props.scene.grid, &key) else { return false };
            props.on_point.emit(next);
            bring_into_sight(&scroller, &layout, next);
            true
        }
    };
    let on_point = props
        .on_point
        .reform(move |point: Option<_>| point.map_or(GridSpot::default(), |point| layout.spot_at(point)));
    let on_click = props.on_press.reform(move |point| layout.spot_at(point));
    let label = format!(
        "Grid of nodes. Arrow keys move{}. {}",
        if scene.is_editable() { ", and Enter chooses a node or gives it back" } else { "" },
        lengths_in_words(&scene.grid, &scene.spending)
    );
    let class = classes!("hand-grid", (scene.is_editable() && spot.level.is_some()).then_some("picking"));
    html! {
        <div {class} style={panel_style(NodeGridLayout::heights(&scene.grid))} ref={scroller}>
            if room.width > 0.0 {
                <Explorer name="grid" {label} size={layout.size} {on_point} {on_click} {on_key}>
                    {(*still).clone()}
                    {grid_drawing::moving(&layout, pose, *spot)}
                </Explorer>
            }
        </div>
    }
}

/// Centres a column of a grid that is wider than its room.
fn bring_into_sight(scroller: &NodeRef, layout: &NodeGridLayout, spot: GridSpot) {
    if let Some(scroller) = scroller.cast::<Element>() {
        let middle = spot.column.map_or(0.0, |column| layout.column(column).centre().0) * layout.size.scale;
        scroller.set_scroll_left(middle as i32 - scroller.client_width() / 2);
    }
}
