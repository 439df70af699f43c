//! The grid, on which nodes are chosen by pointer, finger or keyboard.

use model::figures::by_hand::{ChoiceOnGrid, GridSpot, lengths_in_words};
use model::figures::geometry::Point;
use model::figures::grid::GridLayout;
use web_sys::Element;
use yew::prelude::*;

use super::panel::HandPanelProps;
use crate::figures::on_stage::{Source, use_staged};
use crate::widgets::{Explorer, heights_style, svg, use_room};

#[component]
pub fn GridPanel(props: &HandPanelProps) -> Html {
    let HandPanelProps { choice, pose, spot, .. } = props;
    let (scroller, room) = use_room();
    let layout = use_memo((choice.grid.clone(), room), |(grid, room)| grid.layout(*room));
    // The cells stay as they are during a motion, so they are not drawn again on each frame.
    let still =
        use_memo((choice.clone(), layout.clone(), pose.awaited.clone()), |(choice, layout, awaited)| {
            choice.draw_grid(layout, awaited)
        });
    let source = use_memo(choice.clone(), |choice| Source::of(ChoiceOnGrid(choice.clone())));
    use_staged("grid", Some((*source).clone()));
    let on_key = {
        let props = props.clone();
        let scroller = scroller.clone();
        let layout = layout.clone();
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
    let spot_at = {
        let layout = layout.clone();
        move |point: Point| {
            let (column, level) = layout.place_at(point);
            GridSpot { column, level }
        }
    };
    let on_click = props.on_press.reform(spot_at.clone());
    let on_point = props.on_point.reform(move |point: Option<Point>| point.map(&spot_at).unwrap_or_default());
    let label = format!(
        "Grid of nodes. Arrow keys move{}. {}",
        if choice.is_editable() { ", and Enter chooses a node or gives it back" } else { "" },
        lengths_in_words(&choice.grid, &choice.spending)
    );
    let class = classes!("hand-grid", (choice.is_editable() && spot.level.is_some()).then_some("picking"));
    html! {
        <div {class} style={heights_style(layout.heights)} ref={scroller}>
            if room.width > 0.0 {
                <Explorer name="grid" {label} room={layout.room} {on_point} {on_click} {on_key}>
                    {svg::contents(&(*still).clone().under(choice.draw_moving(&layout, pose, *spot)))}
                </Explorer>
            }
        </div>
    }
}

/// Centres a column of a grid that is wider than its room.
fn bring_into_sight(scroller: &NodeRef, layout: &GridLayout, spot: GridSpot) {
    if let Some(scroller) = scroller.cast::<Element>() {
        let middle = spot.column.map_or(0.0, |column| layout.strip(column).centre().0) * layout.room.scale;
        scroller.set_scroll_left(middle as i32 - scroller.client_width() / 2);
    }
}
