//! The forest that the student builds. Pointing and pressing in it act on the trays, which the keyboard uses.

use std::rc::Rc;

use model::figures::forest::ForestDrawing;
use model::figures::geometry::at;
use model::figures::pointed::Pointed;
use model::views::practice::{Exercises, Task, Tray, chip_of};
use yew::prelude::*;

use crate::figures::forest::ForestPicture;
use crate::widgets::{svg, use_size};

#[derive(Properties, PartialEq)]
pub struct OwnForestProps {
    pub exercises: Rc<Exercises>,
    pub trays: Rc<Vec<Tray>>,
    /// The index of a chip.
    pub pointed: Option<usize>,
    pub on_point: Callback<Option<usize>>,
    pub on_press: Callback<usize>,
}

#[component]
pub fn OwnForest(OwnForestProps { exercises, trays, pointed, on_point, on_press }: &OwnForestProps) -> Html {
    let (node, size) = use_size();
    let forest = Rc::new(exercises.packing.forest(&exercises.assignment, ForestDrawing::plot_width(size)));
    let drawing = Rc::new(ForestDrawing::new(&forest, size, |_| None));
    let chips = trays.iter().flat_map(|tray| &tray.chips);
    let lit = chips.filter(|chip| chip.is_picked == Some(true) || *pointed == Some(chip.index));
    let lit = Pointed { spans: lit.flat_map(|chip| chip.nodes.clone()).collect(), ..Pointed::default() };

    let chip_at = {
        let (node, drawing, trays) = (node.clone(), drawing.clone(), trays.clone());
        Callback::from(move |event: MouseEvent| {
            let shape = drawing.shape_at(svg::pointer_in(&node, &event, size.scale)?)?;
            chip_of(&trays, &shape.item).map(|chip| chip.index)
        })
    };
    let onpointermove = {
        let chip_at = chip_at.clone();
        on_point.reform(move |event: PointerEvent| chip_at.emit(event.into()))
    };
    // While the lengths are read off, a node is only pointed at: a press would count it, chosen or not.
    let can_press = !matches!(exercises.packing.task(), Task::Lengths | Task::Done);
    let on_press = on_press.clone();
    let onclick = move |event| {
        if let Some(index) = chip_at.emit(event).filter(|_| can_press) {
            on_press.emit(index);
        }
    };
    html! {
        <div class={classes!("own-forest", (can_press && pointed.is_some()).then_some("picking"))}
            style={format!("--rows:{}", forest.rows.len())}>
            if forest.cut.is_none() {
                <p class="hint">{"Your lists grow upwards, lightest at the right."}</p>
            }
            <div class="explorer" ref={node} role="img" aria-label={exercises.packing.description()} {onpointermove} {onclick}
                onpointerleave={on_point.reform(|_| None)}>
                if size.width > 0.0 {
                    <svg class="forest" viewBox={format!("0 0 {} {}", at(size.width), at(size.height))}>
                        <ForestPicture {drawing} pointed={Rc::new(lit)} />
                    </svg>
                }
            </div>
        </div>
    }
}
