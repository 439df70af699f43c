//! The grid, on which nodes are chosen by pointer, finger or keyboard.

use model::figures::by_hand::{GridSpot, NodeGridLayout, lengths_in_words};
use web_sys::Element;
use yew::prelude::*;

use super::panel_style::panel_style;
use super::scene::HandPanelProps;
use crate::widgets::{Explorer, use_size};

#[component]
pub fn GridPanel(props: &HandPanelProps) -> Html {
    let HandPanelProps { choice, pose, spot, .. } = props;
    let (scroller, room) = use_size();
    let layout = NodeGridLayout::new(&choice.grid, room);
    // The cells stay as they are during a motion, so they are not drawn again on each frame.
    let still = use_memo((choice.clone(), layout, pose.awaited.clone()), |(choice, layout, awaited)| {
        still_shapes(choice, layout, awaited)
    });
    let on_key = {
        let props = props.clone();
        let scroller = scroller.clone();
        move |key: String| {
            if key == "Enter" || key == " " {
                props.on_press.emit(props.latest_spot());
                return true;
            }
            let Some(next) = props.latest_spot().after_key(&props.choice.grid, &key) else { return false };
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
        if choice.is_editable() { ", and Enter chooses a node or gives it back" } else { "" },
        lengths_in_words(&choice.grid, &choice.spending)
    );
    let class = classes!("hand-grid", (choice.is_editable() && spot.level.is_some()).then_some("picking"));
    html! {
        <div {class} style={panel_style(NodeGridLayout::heights(&choice.grid))} ref={scroller}>
            if room.width > 0.0 {
                <Explorer name="grid" {label} size={layout.size} {on_point} {on_click} {on_key}>
                    {(*still).clone()}
                    {moving_shapes(&layout, pose, *spot)}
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
